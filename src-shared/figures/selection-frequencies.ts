import { scaleLinear } from 'd3-scale';
import type { Analysis } from '../results/analysis';
import { counted, exactShare, formatShare } from '../words';
import { BOTTOM_AXIS_HEIGHT, bottomAxis } from './axes';
import { SMALL_FONT_SIZE, text, textWidth } from './labels';
import { groupColour, mix } from './palette';
import { leadingPredictors, predictorRows } from './rows';
import { line, rect } from './svg';
import type { Figure, FigureOptions } from './svg';

/** A short list is filled up to this many rows with the next most often selected predictors. */
const LEAST_ROWS = 12;

/** A pale bar for the splits that selected a predictor, and over it a solid one for those that also grouped it. */
export function selectionFrequencies(analysis: Analysis, threshold: number, options: FigureOptions): Figure {
  const { width, theme } = options;
  const leading = leadingPredictors(analysis);
  const named = new Set(analysis.pairs.names);
  const others = analysis.predictors
    .filter(({ name }) => !named.has(name))
    .slice(0, Math.max(0, LEAST_ROWS - leading.length));
  // The findings of a pooled run do not depend on the splits, so no threshold applies.
  const hasRule = !analysis.search;
  const top = hasRule ? 18 : 0;
  const rows = predictorRows(
    [...leading, ...others],
    top + 2,
    options,
    hasRule && others.length ? 'Not stable' : undefined,
  );
  const frame = { left: rows.left, right: width - 48, top, bottom: rows.bottom };
  const x = scaleLinear([0, 1], [frame.left, frame.right]);
  const bars = rows.draw(({ selectedShare, groupedShare, group }, y) => [
    rect(x(0), y - 5, x(selectedShare) - x(0), 10, mix(theme.background, groupColour(group), 0.35), { rx: 2 }),
    rect(x(0), y - 5, x(groupedShare) - x(0), 10, groupColour(group), { rx: 2 }),
    text(width - 6, y, formatShare(selectedShare), theme.muted, { anchor: 'end', size: SMALL_FONT_SIZE }),
  ]);
  const rule = `Stable above ${exactShare(threshold)}`;
  const half = textWidth(rule, SMALL_FONT_SIZE) / 2;
  const ruleMarks = [
    line(x(threshold), frame.top, x(threshold), frame.bottom, theme.text, { 'stroke-dasharray': '3 3' }),
    text(Math.min(x(threshold), width - half), 8, rule, theme.muted, { anchor: 'middle', size: SMALL_FONT_SIZE }),
  ];
  const label = `Share of the ${counted(analysis.splitCount, 'split')}`;
  return {
    width,
    height: frame.bottom + BOTTOM_AXIS_HEIGHT,
    description: `Bar chart of how often each of ${counted(rows.shown.length, 'predictor')} was selected.${hasRule ? ` ${rule}.` : ''}`,
    nodes: [
      ...rows.highlight,
      ...bottomAxis(x, frame, theme, { label, ticks: [0, 0.25, 0.5, 0.75, 1], format: formatShare }),
      ...bars,
      ...(hasRule ? ruleMarks : []),
    ],
    probe: (_, y) => {
      const row = rows.shown[rows.rowAt(y)];
      if (!row) return null;
      const [selected, grouped] = [row.selectedShare, row.groupedShare].map(formatShare);
      return { text: `${row.name}: selected in ${selected} of splits, grouped in ${grouped}` };
    },
  };
}
