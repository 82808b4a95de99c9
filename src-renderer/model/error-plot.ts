import { BOTTOM_AXIS_HEIGHT, bottomAxis, linearScale } from '@shared/figures/axes';
import { labelWidth, text } from '@shared/figures/labels';
import { element, line } from '@shared/figures/svg';
import type { Figure, FigureOptions } from '@shared/figures/svg';
import { judge } from '@shared/results/models';
import type { ModelReport } from '@shared/results/models';
import { MEASURE_LABELS, modelLabel } from '@shared/wording/models';

const PITCH = 26;

/** A dot for each model's held-out measure, with one standard error to either side. */
export function errorPlot(report: ModelReport, covariates: string[] | undefined, options: FigureOptions): Figure {
  const { width, theme } = options;
  const rows = report.models.map((model) => {
    const { value } = judge(report, model);
    const ends = [Math.max(0, value - model.standardError), value + model.standardError];
    const colour = model.model === 'mean' ? theme.axis : theme.accent;
    return { label: modelLabel(model.model, covariates).label, value, ends, colour };
  });
  const left =
    labelWidth(
      rows.map(({ label }) => label),
      Infinity,
    ) + 16;
  const frame = { left, right: width - 20, top: 0, bottom: PITCH * rows.length + 4 };
  const isLoss = report.measure !== 'concordance';
  const x = linearScale(
    rows.flatMap(({ ends }) => ends),
    [frame.left, frame.right],
  );
  const label = `${MEASURE_LABELS[report.measure].label}: ${isLoss ? 'lower' : 'higher'} is better`;
  const marks = rows.flatMap(({ label, value, ends, colour }, row) => {
    const y = (row + 0.5) * PITCH;
    return [
      text(frame.left - 14, y, label, theme.text, { anchor: 'end' }),
      line(x(ends[0]), y, x(ends[1]), y, colour, { 'stroke-width': 2, 'stroke-linecap': 'round' }),
      element('circle', { cx: x(value), cy: y, r: 4.5, fill: colour }),
    ];
  });
  return {
    width,
    height: frame.bottom + BOTTOM_AXIS_HEIGHT,
    description: `Each model on held-out rows, with its standard error. ${label}.`,
    nodes: [...bottomAxis(x, frame, theme, { label }), ...marks],
  };
}
