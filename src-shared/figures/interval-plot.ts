import type { Analysis } from '../results/analysis';
import { counted } from '../words';
import { BOTTOM_AXIS_HEIGHT, bottomAxis, linearScale } from './axes';
import { labelWidth, SMALL_FONT_SIZE, text } from './labels';
import { formatFor } from './numbers';
import { groupColour } from './palette';
import { leadingPredictors, predictorRows } from './rows';
import { element, line } from './svg';
import type { Figure, FigureOptions } from './svg';

/** With more rows than this, the axis at the foot is often out of sight. */
const SHORT_PLOT = 10;

/** Each stable predictor's estimate and 95% interval, then those of the near misses as open circles. */
export function intervalPlot(analysis: Analysis, estimateLabel: string, options: FigureOptions): Figure {
  const { width, theme } = options;
  const repeated = analysis.pairs.names.length > SHORT_PLOT;
  const top = repeated ? 18 : 0;
  const rows = predictorRows(leadingPredictors(analysis), top + 2, options);
  const format = formatFor(analysis);
  const valueWidth = labelWidth(
    rows.shown.map(({ estimate }) => format(estimate)),
    120,
    SMALL_FONT_SIZE,
  );
  const frame = { left: rows.left + 8, right: width - valueWidth - 24, top, bottom: rows.bottom };
  const x = linearScale([0, ...rows.shown.flatMap(({ lower, upper }) => [lower, upper])], [frame.left, frame.right]);
  const label = `${estimateLabel}, with 95% interval${analysis.splitCount > 1 && !analysis.search ? ' (medians across splits)' : ''}`;
  const marks = rows.draw(({ estimate, lower, upper, group, stable }, y) => {
    const colour = groupColour(group);
    const fill = stable ? colour : theme.background;
    return [
      line(x(lower), y, x(upper), y, colour, { 'stroke-width': 2, 'stroke-linecap': 'round' }),
      element('circle', { cx: x(estimate), cy: y, r: 3.75, fill, stroke: colour, 'stroke-width': 1.5 }),
      text(width - 6, y, format(estimate), theme.muted, { anchor: 'end', size: SMALL_FONT_SIZE }),
    ];
  });
  return {
    width,
    height: frame.bottom + BOTTOM_AXIS_HEIGHT,
    description: `Interval plot of ${counted(rows.shown.length, 'predictor')}. ${label}.`,
    nodes: [
      ...rows.highlight,
      ...bottomAxis(x, frame, theme, { label, repeated }),
      line(x(0), frame.top, x(0), frame.bottom, theme.axis),
      ...marks,
    ],
    probe: (_, y) => {
      const row = rows.shown[rows.rowAt(y)];
      if (!row) return null;
      const [estimate, lower, upper] = [row.estimate, row.lower, row.upper].map(format);
      return { text: `${row.name}: ${estimate} (${lower} to ${upper})` };
    },
  };
}
