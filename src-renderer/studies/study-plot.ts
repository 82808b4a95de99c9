import { scaleLog } from 'd3-scale';
import { BOTTOM_AXIS_HEIGHT, bottomAxis, linearScale } from '@shared/figures/axes';
import { labelWidth, SMALL_FONT_SIZE, text } from '@shared/figures/labels';
import { element, line, round, title } from '@shared/figures/svg';
import type { Figure, FigureOptions, SvgNode } from '@shared/figures/svg';
import type { FigureTheme } from '@shared/figures/theme';
import type { StudyRow } from '@shared/results/studies';
import { arrangePanels } from './panels';
import type { Panel } from './panels';
import { formatMeasure, formatTime, rowsBySeries } from '@shared/wording/studies';

const PITCH = 24;
const KEY_HEIGHT = 26;
const TIME_TICKS = [0.01, 0.1, 1, 10, 100, 1000, 10_000, 60_000, 600_000];

/** Two Monte Carlo errors to either side, within what the unit allows. */
function whisker({ measured, standardError, unit }: StudyRow): [number, number] {
  const [low, high] = [measured - 2 * standardError, measured + 2 * standardError];
  if (unit === 'share') return [Math.max(0, low), Math.min(1, high)];
  return unit === 'value' ? [low, high] : [Math.max(low, measured / 10, 0.001), Math.max(high, 0.001)];
}

const dot = (x: number, y: number, theme: FigureTheme): SvgNode =>
  element('circle', { cx: x, cy: y, r: 3.5, fill: theme.accent });

const diamond = (x: number, y: number, theme: FigureTheme): SvgNode =>
  element('path', { d: `M${round(x)} ${round(y - 7)}l7 7l-7 7l-7 -7z`, fill: 'none', stroke: theme.text });

function seriesPanel(rows: StudyRow[], all: readonly StudyRow[], theme: FigureTheme): Panel {
  const { unit, series } = rows[0];
  // Shares have one scale for all panels, and so do times; a value with a published figure has its own.
  const peers = unit === 'value' && rows[0].published !== null ? rows : all.filter((row) => row.unit === unit);
  const extent = peers.flatMap((row) => [...whisker(row), row.published ?? whisker(row)[0]]);
  const label = unit === 'share' ? 'Share' : undefined;
  const bottom = PITCH * rows.length;
  const draw = (width: number): SvgNode[] => {
    const maxWidth = labelWidth(
      rows.map((row) => row.condition),
      width / 2,
      SMALL_FONT_SIZE,
    );
    const frame = { left: maxWidth + 18, right: width - 14, top: 0, bottom };
    const range: [number, number] = [frame.left, frame.right];
    const [low, high] = [Math.min(...extent), Math.max(...extent)];
    const scale =
      unit === 'milliseconds'
        ? scaleLog([low / 2, high * 2], range)
        : linearScale(unit === 'share' ? [Math.min(low, 0.8), 1] : extent, range);
    const timeAxis = { ticks: TIME_TICKS.filter((tick) => tick >= low / 2 && tick <= high * 2), format: formatTime };
    const marks = rows.map((row, at) => {
      const y = (at + 0.5) * PITCH;
      const [from, to] = whisker(row).map(scale);
      return element(
        'g',
        {},
        title(
          `${row.label}: measured ${formatMeasure(row.measured, unit)}${row.published === null ? '' : `, published ${formatMeasure(row.published, unit)}`}`,
        ),
        text(maxWidth, y, row.condition, theme.muted, { anchor: 'end', size: SMALL_FONT_SIZE, maxWidth }),
        line(frame.left, y, frame.right, y, theme.grid),
        row.published !== null && diamond(scale(row.published), y, theme),
        line(from, y, to, y, theme.accent, { 'stroke-width': 2 }),
        dot(scale(Math.max(row.measured, whisker(row)[0])), y, theme),
      );
    });
    return [...bottomAxis(scale, frame, theme, unit === 'milliseconds' ? timeAxis : { label }), ...marks];
  };
  return { title: series, height: bottom + (label ? BOTTOM_AXIS_HEIGHT : 24), draw };
}

/** A panel for each thing measured, with the published figure beside the measured one under each condition. */
export function studyPlot(rows: readonly StudyRow[], options: FigureOptions): Figure {
  const { width, theme } = options;
  const series = rowsBySeries(rows);
  const longest =
    labelWidth(
      rows.map((row) => row.series),
      Infinity,
    ) * 1.05;
  const leastWidth = Math.max(
    longest,
    190 +
      labelWidth(
        rows.map((row) => row.condition),
        200,
        SMALL_FONT_SIZE,
      ),
  );
  const { nodes, height } = arrangePanels(
    series.map((own) => seriesPanel(own, rows, theme)),
    leastWidth,
    options,
  );
  const y = height + KEY_HEIGHT - 9;
  const caption = (x: number, content: string): SvgNode => text(x, y, content, theme.muted, { size: SMALL_FONT_SIZE });
  const published = rows.some((row) => row.published !== null);
  return {
    width,
    height: height + KEY_HEIGHT,
    description: 'The measured figures of the study, beside any published ones. The table holds the same numbers.',
    nodes: [
      ...nodes,
      line(0, y, 22, y, theme.accent, { 'stroke-width': 2 }),
      dot(11, y, theme),
      caption(28, 'Measured, ± 2 Monte Carlo errors'),
      ...(published ? [diamond(238, y, theme), caption(251, 'Published')] : []),
    ],
  };
}
