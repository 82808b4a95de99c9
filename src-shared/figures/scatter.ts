import { extent, least, range } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { ScaleContinuousNumeric } from 'd3-scale';
import type { Bin, Curve, Diagnostics } from '../results/diagnostics';
import { formatCount } from '../words';
import { BOTTOM_AXIS_HEIGHT, bottomAxis, formatTick, leftAxis } from './axes';
import type { AxisOptions, Frame } from './axes';
import { labelWidth, SMALL_FONT_SIZE, text, textWidth } from './labels';
import { overlap } from './network-layout';
import type { Box, Point } from './network-layout';
import { mix } from './palette';
import { element, line, polyline, round } from './svg';
import type { Probe, SvgNode } from './svg';
import type { FigureTheme } from './theme';

export interface Axis extends Pick<AxisOptions, 'label' | 'ticks' | 'format'> {
  /** What it must cover. */
  values: readonly number[];
  logarithmic?: boolean;
  /** The room at each end, in pixels. */
  inset?: number;
}

type Scale = ScaleContinuousNumeric<number, number>;

/** A plotting area with its axes. */
export interface Panel {
  x: Scale;
  y: Scale;
  frame: Frame;
  axes: SvgNode[];
}

const INSET = 7;
const REACH = 9;
const WIDTH_PER_NUMBER = 80;
/** One path is evenly coloured, so it takes several for crowded points to look darker. */
const LAYERS = 12;

function scaleOf({ values, logarithmic, inset = INSET }: Axis, from: number, to: number): Scale {
  const [low = 0, high = 1] = extent(values);
  const pad = low === high ? Math.abs(low) / 10 || 1 : 0;
  const inward = Math.sign(to - from) * inset;
  return (logarithmic ? scaleLog : scaleLinear)([low - pad, high + pad], [from + inward, to - inward]);
}

/** Powers of the smallest base that does not crowd them. */
function ratioTicks(scale: Scale): number[] {
  const [low, high] = scale.domain();
  const base = high / low > 1000 ? 10 : high / low > 25 ? 5 : 2;
  const ticks = range(-9, 10).map((power) => base ** power);
  return high / low < 3
    ? ticksOf(scaleLinear([low, high], []), 3)
    : ticks.filter((tick) => tick >= low && tick <= high);
}

/** About `count`, but never one alone, which gives no scale. */
function ticksOf(scale: Scale, count: number): number[] {
  const ticks = scale.ticks(Math.max(3, count));
  return ticks.length > 1 ? ticks : scale.ticks(6);
}

/** Enough digits to distinguish neighbouring ticks, as for latitudes or timestamps. */
function tickFormat(ticks: readonly number[]): (value: number) => string {
  return new Set(ticks.map(formatTick)).size === ticks.length ? formatTick : (value) => String(value).replace('-', '−');
}

export function panel(room: Frame, across: Axis, up: Axis, theme: FigureTheme): Panel {
  const [top, bottom] = [room.top, room.bottom - BOTTOM_AXIS_HEIGHT];
  const y = scaleOf(up, bottom, top);
  const levels = up.ticks ?? (up.logarithmic ? ratioTicks(y) : ticksOf(y, (bottom - top) / 45));
  const format = up.format ?? tickFormat(levels);
  const width = labelWidth(levels.map(format), 110, SMALL_FONT_SIZE) + (up.label ? 28 : 9);
  const frame = { left: room.left + width, right: room.right - 8, top, bottom };
  const x = scaleOf(across, frame.left, frame.right);
  const ticks = across.ticks ?? ticksOf(x, (frame.right - frame.left) / 70);
  const axes = [
    ...leftAxis(y, frame, theme, { label: up.label, ticks: levels, format, width }),
    ...bottomAxis(x, frame, theme, {
      label: across.label,
      ticks,
      format: across.format ?? tickFormat(ticks),
      grid: false,
    }),
  ];
  return { x, y, frame, axes };
}

/** From −1 to 1, and the same for a row in every plot. */
export const jitter = (row: number): number => 2 * (((row + 1) * 0.618034) % 1) - 1;

export function curveLine({ x, y }: Panel, curve: Curve, colour: string, more = {}): SvgNode {
  const points = curve.map(([across, up]) => [x(across), y(up)] as const);
  return polyline(points, colour, { 'stroke-width': 2, 'stroke-linecap': 'round', ...more });
}

/** An interval that leaves the plot ends at its edge. */
export function binMarks({ x, y }: Panel, bins: readonly Bin[], theme: FigureTheme): SvgNode[] {
  const [low, high] = y.domain();
  const level = (value: number): number => y(Math.max(low, Math.min(high, value)));
  return bins.flatMap((bin) => [
    line(x(bin.x), level(bin.lower), x(bin.x), level(bin.upper), theme.text, { opacity: 0.6 }),
    element('circle', { cx: x(bin.x), cy: level(bin.y), r: 2.75, fill: theme.text, stroke: theme.background }),
  ]);
}

/** The drawn rows as points, of which the influential are ringed and, where there is room, numbered. */
export function cloud(
  { rows, influential }: Diagnostics,
  points: readonly Point[],
  { colour, frame, theme }: { colour: string; frame: Frame; theme: FigureTheme },
  describe: (point: number) => string,
): { dots: SvgNode; rings: SvgNode[]; probe: (x: number, y: number) => Probe | null } {
  const crowding = points.length / ((frame.right - frame.left) * (frame.bottom - frame.top));
  const paint = {
    stroke: theme.name === 'dark' ? mix(colour, theme.text, 0.25) : colour,
    'stroke-width': crowding > 0.01 ? 3 : crowding > 0.003 ? 4 : 5,
    'stroke-linecap': 'round',
    'stroke-opacity': crowding > 0.01 ? 0.3 : 0.42,
  };
  const paths = range(Math.min(LAYERS, points.length)).map((layer) => {
    const own = points.filter((_, at) => at % LAYERS === layer);
    return element('path', { d: own.map(({ x, y }) => `M${round(x)} ${round(y)}h.01`).join('') });
  });

  const taken: Box[] = influential.map(({ point }) => ({ ...points[point], width: 8, height: 8 }));
  const rings = influential.flatMap(({ point }, rank) => {
    const { x, y } = points[point];
    const ring = element('circle', { cx: x, cy: y, r: 4, fill: 'none', stroke: theme.warning, 'stroke-width': 1.5 });
    const label = formatCount(rows[point] + 1);
    const width = textWidth(label, 10);
    const box = [1, -1]
      .map((side) => ({ x: x + side * (7 + width / 2), y, width, height: 10 }))
      .find(
        (own) =>
          own.x + width / 2 <= frame.right &&
          own.x - width / 2 >= frame.left &&
          !taken.some((other) => overlap(own, other, 2)),
      );
    if (!box || rank >= (frame.right - frame.left) / WIDTH_PER_NUMBER) return [ring];
    taken.push(box);
    const attributes = { stroke: theme.background, 'stroke-width': 3, 'paint-order': 'stroke' };
    return [ring, text(box.x, y, label, theme.warning, { anchor: 'middle', size: 10, weight: 600, attributes })];
  });

  function probe(x: number, y: number): Probe | null {
    const distance = (at: number): number => Math.hypot(points[at].x - x, points[at].y - y);
    // A ringed point wins over its neighbours.
    const ringed = influential.map(({ point }) => point).filter((at) => distance(at) <= 5);
    const nearest = least(ringed.length > 0 ? ringed : points.keys(), distance);
    if (nearest === undefined || distance(nearest) > REACH) return null;
    const row = rows[nearest];
    return { text: `Row ${formatCount(row + 1)}: ${describe(nearest)}`, point: { row, ...points[nearest] } };
  }
  return { dots: element('g', paint, ...paths), rings, probe };
}
