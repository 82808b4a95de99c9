import { scaleLinear } from 'd3-scale';
import { bottomAxis, leftAxis, linearScale } from '@shared/figures/axes';
import { SMALL_FONT_SIZE, text } from '@shared/figures/labels';
import { mix } from '@shared/figures/palette';
import { line, rect } from '@shared/figures/svg';
import type { Figure, FigureOptions } from '@shared/figures/svg';
import type { FigureTheme } from '@shared/figures/theme';
import type { StudyHistogram } from '@shared/results/studies';
import { formatNumber } from '@shared/words';
import { arrangePanels } from './panels';
import type { Panel } from './panels';

const PLOT_BOTTOM = 150;

function histogramPanel({ label, edges, counts, truth }: StudyHistogram, theme: FigureTheme): Panel {
  return {
    title: label,
    height: PLOT_BOTTOM + 24,
    draw(width) {
      const frame = { left: 36, right: width - 14, top: 18, bottom: PLOT_BOTTOM };
      const x = linearScale([...edges, truth], [frame.left, frame.right]);
      const y = scaleLinear([0, Math.max(...counts)], [frame.bottom, frame.top]).nice(3);
      const fill = mix(theme.background, theme.accent, 0.6);
      return [
        ...leftAxis(y, frame, theme, { ticks: y.ticks(3).filter(Number.isInteger) }),
        ...counts.map((count, bin) =>
          rect(x(edges[bin]), y(count), x(edges[bin + 1]) - x(edges[bin]) - 1, frame.bottom - y(count), fill),
        ),
        ...bottomAxis(x, frame, theme, { grid: false }),
        line(x(truth), frame.top - 4, x(truth), frame.bottom, theme.text, { 'stroke-dasharray': '4 3' }),
        text(x(truth), 6, `True: ${formatNumber(truth)}`, theme.muted, { anchor: 'middle', size: SMALL_FONT_SIZE }),
      ];
    },
  };
}

/** The spread of each estimate over the replicates, with its true value marked. */
export function histograms(all: readonly StudyHistogram[], options: FigureOptions): Figure {
  return {
    width: options.width,
    description: `Histograms over the replicates: ${all.map(({ label }) => label).join('; ')}.`,
    ...arrangePanels(
      all.map((histogram) => histogramPanel(histogram, options.theme)),
      380,
      options,
    ),
  };
}
