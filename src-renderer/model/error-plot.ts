import { BOTTOM_AXIS_HEIGHT, bottomAxis, linearScale } from '@shared/figures/axes';
import { labelWidth, text } from '@shared/figures/labels';
import { mix } from '@shared/figures/palette';
import { line, rect } from '@shared/figures/svg';
import type { Figure, FigureOptions } from '@shared/figures/svg';
import { MODEL_LABELS } from '@shared/wording/models';
import type { ModelReport } from '@shared/results/models';

const PITCH = 30;

/** A bar for each model's held-out error, with one standard error to either side. */
export function errorPlot({ models }: ModelReport, { width, theme }: FigureOptions): Figure {
  const labels = models.map(({ model }) => MODEL_LABELS[model].label);
  const frame = {
    left: labelWidth(labels, Infinity) + 12,
    right: width - 20,
    top: 0,
    bottom: PITCH * models.length + 4,
  };
  const reaches = models.map((model) => model.meanSquaredError + model.standardError);
  const scale = linearScale([0, ...reaches], [frame.left, frame.right]);
  const bars = models.flatMap(({ model, meanSquaredError: error, standardError }, row) => {
    const y = (row + 0.5) * PITCH;
    const [from, to] = [scale(Math.max(0, error - standardError)), scale(error + standardError)];
    const fill = mix(theme.background, model === 'mean' ? theme.axis : theme.accent, 0.6);
    return [
      text(frame.left - 10, y, labels[row], theme.text, { anchor: 'end' }),
      rect(frame.left, y - 9, scale(error) - frame.left, 18, fill, { rx: 2 }),
      line(from, y, to, y, theme.text),
      ...[from, to].map((x) => line(x, y - 4, x, y + 4, theme.text)),
    ];
  });
  return {
    width,
    height: frame.bottom + BOTTOM_AXIS_HEIGHT,
    description: 'The held-out mean squared error of each model, with its standard error.',
    nodes: [...bottomAxis(scale, frame, theme, { label: 'Mean squared error on held-out rows' }), ...bars],
  };
}
