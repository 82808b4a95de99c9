import type { Analysis } from '../results/analysis';
import { counted, formatShare } from '../words';
import { cellPaths } from './cells';
import { groupMark, labelWidth, legend, SMALL_FONT_SIZE, text } from './labels';
import { groupColour, inkOn, mix } from './palette';
import { leadingPredictors, sectionOf } from './rows';
import { element, rect } from './svg';
import type { Figure, FigureOptions, Probe, SvgNode } from './svg';
import type { FigureTheme } from './theme';

/** Below this a row cannot hold its label, so the map leaves out its last predictors instead of shrinking. */
const LEAST_STEP = 10;
const MARK_WIDTH = 22;

/** Shaded in twentieths, and in no group's colour. */
function shade(agreement: number | null, theme: FigureTheme): string {
  if (agreement === null) return theme.background;
  return mix(theme.grid, theme.name === 'dark' ? '#c5c9ff' : '#2f348f', Math.round(agreement * 20) / 20);
}

/** How often each pair of predictors shared a group, with the run's groups marked along the side. */
export function agreementMap(analysis: Analysis, options: FigureOptions): Figure {
  const { width, theme, selected } = options;
  const all = leadingPredictors(analysis);
  const names = all.map(({ name }) => name);
  const room = (size: number): number => labelWidth(names, Math.min(200, width * 0.24), size);
  const fitting = (width - room(SMALL_FONT_SIZE) - MARK_WIDTH - 14) / Math.max(1, all.length);
  const step = Math.max(LEAST_STEP, Math.min(30, Math.floor(fitting)));
  const size = Math.min(SMALL_FONT_SIZE, step - 1);
  const maxWidth = room(size);
  const left = maxWidth + MARK_WIDTH + 10;
  const shown = all.slice(0, Math.floor((width - left) / step));
  const side = step * shown.length;
  const valueAt = (i: number, j: number): number | null => (i === j ? null : analysis.pairs.agreement[i][j]);

  const cells = shown.flatMap((_, i) =>
    shown.map((_, j) => {
      const value = valueAt(i, j);
      return { value, x: left + j * step, y: i * step, colour: shade(value, theme) };
    }),
  );
  const numbers = (step >= 24 ? cells : []).flatMap(({ value, x, y, colour }) => {
    if (value === null) return [];
    const centre = (step - 1) / 2;
    return [
      text(x + centre, y + centre, String(Math.round(value * 100)), inkOn(colour), { anchor: 'middle', size: 10 }),
    ];
  });

  const labels = shown.flatMap(({ name, stable }, index): SvgNode[] => {
    const centre = index * step + step / 2;
    const chosen = name === selected;
    const fill = chosen ? theme.accent : stable ? theme.text : theme.muted;
    const style = { anchor: 'end', size, maxWidth } as const;
    const attributes = { transform: `rotate(-90 ${left + centre} ${side + 6})` };
    const outline = { stroke: theme.accent, 'stroke-width': 1.5 };
    const pair = element(
      'g',
      { 'data-predictor': name },
      text(left - MARK_WIDTH - 4, centre, name, fill, style),
      text(left + centre, side + 6, name, fill, { ...style, attributes }),
    );
    if (!chosen) return [pair];
    return [
      pair,
      rect(left - 0.5, index * step - 0.5, side, step, 'none', outline),
      rect(left + index * step - 0.5, -0.5, step, side, 'none', outline),
    ];
  });

  const brackets = shown.flatMap((predictor, index): SvgNode[] => {
    const { group } = predictor;
    if (group === null || (index > 0 && sectionOf(shown[index - 1]) === group)) return [];
    const height = step * shown.filter((other) => other.group === group).length;
    const x = left - MARK_WIDTH / 2;
    return [
      rect(x - 1.5, index * step + 1, 3, height - 3, groupColour(group), { rx: 1.5 }),
      groupMark(x, index * step + (height - 1) / 2, group, Math.min(8, height / 2 + 1)),
    ];
  });

  function probe(x: number, y: number): Probe | null {
    const [i, j] = [Math.floor(y / step), Math.floor((x - left) / step)];
    if (!shown[i] || !shown[j] || i === j) return null;
    const value = valueAt(i, j);
    const verdict =
      value === null ? 'no split held both' : `together in ${formatShare(value)} of the splits holding both`;
    return { text: `${names[i]} and ${names[j]}: ${verdict}`, predictor: names[i] };
  }

  const entries = [0, 0.25, 0.5, 0.75, 1].map((value) => ({ label: formatShare(value), colour: shade(value, theme) }));
  const keyTop = side + maxWidth + 14;
  const key = legend(entries, { x: left, y: keyTop, width: width - left }, theme);
  const cut = shown.length < all.length;
  const footnote = `The first ${shown.length} of ${all.length} predictors fit at this width.`;
  return {
    width,
    height: keyTop + key.height + (cut ? 18 : 0),
    description: `Heat map of the agreement between each pair of ${counted(shown.length, 'predictor')}.`,
    nodes: [
      ...cellPaths(cells, step - 1, step - 1),
      ...numbers,
      ...brackets,
      ...labels,
      ...key.nodes,
      ...(cut ? [text(left, keyTop + key.height + 9, footnote, theme.muted, { size: SMALL_FONT_SIZE })] : []),
    ],
    probe,
  };
}
