import type { Diagnostics, EffectView, TermDiagnostics } from '../results/diagnostics';
import { familyOf } from '../settings/variants';
import { effectWords, formatValue } from '../wording/regression';
import { formatShare } from '../words';
import type { Frame } from './axes';
import { shorten, SMALL_FONT_SIZE, text } from './labels';
import type { Subject } from './network-scene';
import { groupColour, mix } from './palette';
import { binMarks, cloud, curveLine, jitter, panel } from './scatter';
import type { Axis } from './scatter';
import type { Figure, FigureOptions } from './svg';

const VIEWS = ['plain', 'adjusted'] as const;
const HEADING_HEIGHT = 20;
const GAP = 24;
/** Narrower than this, the two plots stand one above the other. */
const ABREAST = 520;
/** The room at the top and the foot for the rows with and without an event. */
const STRIP = 18;
/** A relative hazard beyond this, or its inverse, is drawn at the edge. */
const MOST_HAZARD = 1000;

const fittedLevels = ({ bins, curve }: EffectView): number[] => [...bins.map(({ y }) => y), ...curve.map(([, y]) => y)];

/** The response against one term: plain, and with the other terms held fixed. */
export function effectPlot(
  run: Subject,
  diagnostics: Diagnostics,
  term: TermDiagnostics,
  options: FigureOptions,
): Figure {
  const { width, theme } = options;
  const predictor = run.analysis.predictors.find(({ name }) => name === term.name)!;
  const kind = familyOf(run.settings).response;
  const words = effectWords(predictor, run.analysis, run.settings);
  const views = VIEWS.map((view) => term[view]);
  const hasStrips = kind === 'class' || kind === 'time';
  const hazards = (): number[] =>
    views
      .flatMap((view) => [
        ...fittedLevels(view),
        ...view.bins.flatMap(({ lower, upper, y }) => [Math.max(lower, y / 2), Math.min(upper, 2 * y)]),
      ])
      .flatMap((value) => (value > 0 ? Math.max(1 / MOST_HAZARD, Math.min(MOST_HAZARD, value)) : []));
  const up = (view: EffectView): Axis => ({
    label: view === term.adjusted && !hasStrips ? words.adjusted(words.response) : words.response,
    values: [...view.y, ...fittedLevels(view)],
    ...(kind === 'class' && { values: [0, 1], ticks: [0, 0.5, 1], format: formatShare, inset: STRIP }),
    ...(kind === 'time' && { values: [0.8, 1.25, ...hazards()], logarithmic: true, inset: STRIP }),
  });

  const abreast = width >= ABREAST;
  const [across, down] = abreast ? [(width - GAP) / 2, 236] : [width, 196];
  const colour = groupColour(predictor.group);
  const panels = views.map((view, at) => {
    const [left, top] = abreast ? [at * (across + GAP), 0] : [0, at * (down + GAP / 2)];
    const room: Frame = { left, right: left + across, top: top + HEADING_HEIGHT, bottom: top + down };
    const distinct = [...new Set(view.x)].sort((a, b) => a - b);
    const isPair = distinct.length === 2;
    const level = (value: number): string =>
      shorten(words.levels?.[value] ?? formatValue(value), 0.4 * across, SMALL_FONT_SIZE);
    const bottom: Axis = isPair
      ? { label: words.column, values: distinct, ticks: distinct, format: level, inset: 0.16 * across }
      : { label: kind === 'number' && at > 0 ? words.adjusted(term.name) : term.name, values: view.x };
    const area = panel(room, bottom, up(view), theme);
    const { x, y, frame } = area;
    const points = diagnostics.rows.map((row, point) => ({
      x: x(view.x[point]) + (isPair ? 0.07 * across * jitter(row) : 0),
      y: hasStrips ? (view.y[point] ? frame.top + 6 : frame.bottom - 7) + 4 * jitter(row * row) : y(view.y[point]),
    }));
    const describe = (point: number): string =>
      words.point(term.plain.x[point], diagnostics.response[point], term.plain.y[point]);
    const { dots, rings, probe } = cloud(diagnostics, points, { colour, frame, theme }, describe);
    const [low, high] = y.domain();
    const curve = view.curve.filter(([, value]) => value >= low && value <= high);
    return {
      probe,
      nodes: [
        text(left, top + 7, words.headings[at], theme.text, { size: SMALL_FONT_SIZE, weight: 600, maxWidth: across }),
        ...area.axes,
        dots,
        curveLine(area, curve, mix(colour, theme.text, 0.45)),
        ...binMarks(area, view.bins, theme),
        ...rings,
      ],
    };
  });
  return {
    width,
    height: abreast ? down : 2 * down + GAP / 2,
    description: `Plots of ${words.response} against ${term.name}: plain, and with the other terms held fixed.`,
    nodes: panels.flatMap(({ nodes }) => nodes),
    probe: (x, y) => panels[0].probe(x, y) ?? panels[1].probe(x, y),
  };
}
