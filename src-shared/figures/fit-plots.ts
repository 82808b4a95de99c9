import { least } from 'd3-array';
import type { Curve, Diagnostics, SurvivalCurve } from '../results/diagnostics';
import { familyOf } from '../settings/variants';
import type { Caption } from '../wording/captions';
import { fitPlotWords, formatValue } from '../wording/regression';
import { capitalised, counted, formatCount, formatShare } from '../words';
import { legend } from './labels';
import type { Subject } from './network-scene';
import { mix } from './palette';
import { cloud, curveLine, panel } from './scatter';
import type { Axis, Panel } from './scatter';
import type { Figure, FigureOptions } from './svg';

const HEIGHT = 270;
const GUIDE = { 'stroke-width': 1, 'stroke-dasharray': '4 3' };
const SHARES: Omit<Axis, 'label'> = { values: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1], format: formatShare };

type Words = ReturnType<typeof fitPlotWords>;

const areaOf = ({ width, theme }: FigureOptions, across: Axis, up: Axis, top = 2): Panel =>
  panel({ left: 0, right: width, top, bottom: HEIGHT }, across, up, theme);

/** The rows as points, over a dashed line that a perfect model would follow. */
function rowPlot(
  diagnostics: Diagnostics,
  axes: { across: Axis; up: Axis; ideal: (x: number) => number; trend: Curve },
  words: Words,
  options: FigureOptions,
): Figure {
  const { width, theme } = options;
  const { across, up, ideal, trend } = axes;
  const guide: Curve = [Math.min, Math.max].map((end) => end(...across.values)).map((x) => [x, ideal(x)]);
  const area = areaOf(options, across, { ...up, values: [...up.values, ...[...guide, ...trend].map(([, y]) => y)] });
  const points = across.values.map((value, at) => ({ x: area.x(value), y: area.y(up.values[at]) }));
  const paint = { colour: theme.accent, frame: area.frame, theme };
  const { dots, rings, probe } = cloud(diagnostics, points, paint, words.point);
  return {
    width,
    height: HEIGHT,
    description: `Scatter plot of ${counted(points.length, 'row')}: ${up.label} against ${across.label}.`,
    nodes: [
      ...area.axes,
      dots,
      curveLine(area, guide, theme.muted, GUIDE),
      curveLine(area, trend, theme.text),
      ...rings,
    ],
    probe,
  };
}

function rocPlot(roc: Curve, words: Words, options: FigureOptions): Figure {
  const { width, theme } = options;
  const area = areaOf(options, { ...SHARES, label: 'False positive rate' }, { ...SHARES, label: 'True positive rate' });
  const fill = { fill: theme.accent, 'fill-opacity': 0.08 };
  // prettier-ignore
  const guess: Curve = [[0, 0], [1, 1]];
  return {
    width,
    height: HEIGHT,
    description: `${words.roc.title}.`,
    nodes: [
      ...area.axes,
      curveLine(area, [...roc, [1, 0]], 'none', fill),
      curveLine(area, guess, theme.muted, GUIDE),
      curveLine(area, roc, theme.accent),
    ],
    probe(x, y) {
      const [falsely, truly] = least(roc, ([across, up]) => Math.hypot(area.x(across) - x, area.y(up) - y))!;
      return {
        text: `A cut-off that finds ${formatShare(truly)} of the cases also flags ${formatShare(falsely)} of the others.`,
      };
    },
  };
}

function survivalPlot(curves: SurvivalCurve[], words: Words, options: FigureOptions): Figure {
  const { width, theme } = options;
  // Shades of one hue, since the thirds are ordered and are no groups.
  const colours = { low: mix(theme.background, theme.accent, 0.5), middle: theme.accent, high: theme.text };
  const entries = curves.map(({ third, rows, events }) => ({
    label: `${capitalised(third)} (${formatCount(events)} of ${formatCount(rows)})`,
    colour: colours[third],
  }));
  const key = legend(entries, { x: 0, y: 0, width }, theme);
  const times = curves.flatMap(({ steps }) => steps.map(([time]) => time));
  const area = areaOf(
    options,
    { label: words.time, values: times },
    { ...SHARES, label: 'Without an event' },
    key.height + 4,
  );
  const stairs = (steps: Curve): Curve =>
    steps.flatMap(([time, share], at): Curve => [
      [time, steps[at - 1]?.[1] ?? 1],
      [time, share],
    ]);
  return {
    width,
    height: HEIGHT,
    description: `Kaplan–Meier curves by score: ${entries.map(({ label }) => label).join(', ')}.`,
    nodes: [
      ...key.nodes,
      ...area.axes,
      ...curves.map(({ third, steps }) => curveLine(area, stairs(steps), colours[third])),
    ],
    probe(x) {
      const time = area.x.invert(x);
      const shares = curves.flatMap(({ third, steps }) => {
        const next = steps.findIndex(([at]) => at > time);
        return next > 0 ? `${third} ${formatShare(steps[next - 1][1])}` : [];
      });
      return shares.length > 0 ? { text: `Without an event at ${formatValue(time)}: ${shares.join(', ')}` } : null;
    },
  };
}

/** How well the regression predicts, in the way that suits its response, and then its residuals. */
export function fitPlots(
  run: Subject,
  diagnostics: Diagnostics,
): (Caption & { draw: (options: FigureOptions) => Figure })[] {
  const { roc, survival, linear, fitted, response, residuals, trend } = diagnostics;
  const words = fitPlotWords(run.analysis, familyOf(run.settings).response, diagnostics);
  const observed = {
    across: { label: words.fitted, values: fitted },
    up: { label: run.analysis.response, values: response },
    ideal: (x: number) => x,
    trend: [],
  };
  const left = {
    across: { label: words.linear, values: linear },
    up: { label: words.residual, values: residuals },
    ideal: () => 0,
    trend,
  };
  const main = (options: FigureOptions): Figure => {
    if (survival) return survivalPlot(survival, words, options);
    return roc ? rocPlot(roc, words, options) : rowPlot(diagnostics, observed, words, options);
  };
  return [
    { ...(survival ? words.survival : roc ? words.roc : words.observed), draw: main },
    { ...words.residuals, draw: (options) => rowPlot(diagnostics, left, words, options) },
  ];
}
