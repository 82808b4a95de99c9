import { scaleLinear } from 'd3-scale';
import { matchedSplitLabels, otherGroup } from '../compare/matched-splits';
import type { Label } from '../compare/matched-splits';
import type { Analysis } from '../results/analysis';
import { counted, formatCount, formatShare } from '../words';
import { BOTTOM_AXIS_HEIGHT, bottomAxis } from './axes';
import { cellPaths } from './cells';
import { legend, SMALL_FONT_SIZE, text } from './labels';
import { groupColour, inkOn } from './palette';
import { leadingPredictors, predictorRows } from './rows';
import { rect } from './svg';
import type { Figure, FigureOptions, Probe, SvgNode } from './svg';
import type { FigureTheme } from './theme';

const CELL_HEIGHT = 16;
export const SPLITS_PER_PAGE = 100;
const TOTAL_WIDTH = 72;

const labelColour = (label: Label, theme: FigureTheme): string => (label === null ? theme.grid : groupColour(label));

export function describeLabel(label: Label, analysis: Analysis): string {
  if (!label) return label === null ? 'Not selected' : 'In no group';
  if (label !== otherGroup(analysis)) return `In group ${label}`;
  return analysis.groups.length ? 'In another group' : 'In a group';
}

/** The share of the splits with each label: the groups in order, then no group, then not selected. */
export function labelShares(labels: readonly Label[]): { label: Label; share: number }[] {
  const counts = new Map<Label, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const rank = (label: Label): number => (label === null ? 2e9 : label || 1e9);
  return [...counts].sort(([a], [b]) => rank(a) - rank(b)).map(([label, n]) => ({ label, share: n / labels.length }));
}

/**
 * A row for each predictor, a column for each split, and a bar that sums up all the splits. It shows a hundred splits
 * to a page, and pages count from 0.
 */
export function splitMap(analysis: Analysis, options: FigureOptions & { page?: number }): Figure {
  const { width, theme, page = 0 } = options;
  const { splitCount } = analysis;
  const splitLabels = matchedSplitLabels(analysis);
  const describe = (label: Label): string => describeLabel(label, analysis).toLowerCase();
  const rows = predictorRows(leadingPredictors(analysis), 20, options);
  const first = page * SPLITS_PER_PAGE;
  const count = Math.min(splitCount - first, SPLITS_PER_PAGE);
  const step = Math.min(28, (width - rows.left - TOTAL_WIDTH - 22) / Math.min(splitCount, SPLITS_PER_PAGE));
  const frame = { left: rows.left, right: rows.left + step * count, top: 20, bottom: rows.bottom };
  const totalLeft = frame.left + step * Math.min(splitCount, SPLITS_PER_PAGE) + 16;
  const leftOf = (index: number): number => frame.left + (index - first) * step;
  const shares = rows.shown.map((_, row) => labelShares(splitLabels[row]));

  function drawCells(row: number, y: number): SvgNode[] {
    const cells = splitLabels[row].slice(first, first + count).map((label, at) => {
      return { label, x: leftOf(first + at), y: y - CELL_HEIGHT / 2, colour: labelColour(label, theme) };
    });
    const style = { anchor: 'middle', size: 9 } as const;
    const numbers = (step >= 14 ? cells : []).flatMap(({ label, x, colour }) =>
      label && label !== otherGroup(analysis) ? [text(x + step / 2 - 0.5, y, String(label), inkOn(colour), style)] : [],
    );
    let before = 0;
    const total = shares[row].map(({ label, share }) => {
      const left = totalLeft + TOTAL_WIDTH * before;
      before += share;
      return rect(left, y - 5, TOTAL_WIDTH * share, 10, labelColour(label, theme));
    });
    return [...cellPaths(cells, step >= 4 ? step - 1 : step, CELL_HEIGHT), ...numbers, ...total];
  }

  function probe(x: number, y: number): Probe | null {
    const row = rows.rowAt(y);
    if (row < 0 || x < frame.left) return null;
    const { name } = rows.shown[row];
    if (x >= frame.right) {
      const parts = shares[row].map(({ label, share }) => `${describe(label)} ${formatShare(share)}`);
      return { text: `${name}: ${parts.join('; ')}` };
    }
    const index = first + Math.floor((x - frame.left) / step);
    return {
      text: `${name} in split ${formatCount(index + 1)}: ${describe(splitLabels[row][index])}`,
      split: index,
    };
  }

  const x = scaleLinear([first + 0.5, first + count + 0.5], [frame.left, frame.right]);
  const ticks = x.ticks(Math.max(2, (step * count) / 70)).filter(Number.isInteger);
  const range = `Splits ${formatCount(first + 1)} to ${formatCount(first + count)} of ${formatCount(splitCount)}`;
  const entries = labelShares(shares.flatMap((row) => row.map(({ label }) => label))).map(({ label }) => ({
    label: describeLabel(label, analysis),
    colour: labelColour(label, theme),
  }));
  const keyTop = frame.bottom + BOTTOM_AXIS_HEIGHT + 2;
  const key = legend(entries, { x: 4, y: keyTop, width: width - 4 }, theme);
  return {
    width,
    height: keyTop + key.height,
    description: `Map of the group of each of ${counted(rows.shown.length, 'predictor')} in each split. ${range}.`,
    nodes: [
      ...rows.highlight,
      ...bottomAxis(x, frame, theme, {
        label: count < splitCount && count > 50 ? range : 'Split',
        ticks,
        format: formatCount,
        grid: false,
      }),
      text(totalLeft + TOTAL_WIDTH / 2, 10, 'All splits', theme.muted, { anchor: 'middle', size: SMALL_FONT_SIZE }),
      ...rows.draw((_, y, row) => drawCells(row, y)),
      ...key.nodes,
    ],
    probe,
  };
}
