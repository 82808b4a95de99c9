import { scaleLinear } from 'd3-scale';
import type { ScaleContinuousNumeric, ScaleLinear } from 'd3-scale';
import { SMALL_FONT_SIZE, text, textWidth } from './labels';
import { line } from './svg';
import type { SvgNode } from './svg';
import type { FigureTheme } from './theme';

/** The plotting area. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface AxisOptions {
  label?: string;
  ticks?: number[];
  format?: (value: number) => string;
  grid?: boolean;
  /** The room to the left of the frame, if it is not the usual. */
  width?: number;
  /** Writes the values of a bottom axis above the frame too. */
  repeated?: boolean;
}

type Scale = ScaleContinuousNumeric<number, number>;

/** The room that a labelled axis needs below and to the left of its frame. */
export const BOTTOM_AXIS_HEIGHT = 42;
export const LEFT_AXIS_WIDTH = 64;

/** A scale with round ends that covers `values`, even when they are all the same or there are none. */
export function linearScale(values: readonly number[], range: [number, number]): ScaleLinear<number, number> {
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const high = values.reduce((a, b) => Math.max(a, b), low);
  const pad = low === high ? Math.abs(low) / 10 || 1 : 0;
  return scaleLinear([low - pad, high + pad], range).nice();
}

/** Short at any magnitude: 0.25, 1500, 25k, 3M, 2e−5. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  const trim = (scaled: number): number => Number(scaled.toPrecision(5));
  const plain = (): string => {
    if (size >= 1e12 || (size > 0 && size < 1e-3)) return trim(value).toExponential().replace('+', '');
    if (size >= 1e9) return `${trim(value / 1e9)}B`;
    if (size >= 1e6) return `${trim(value / 1e6)}M`;
    return size >= 1e4 ? `${trim(value / 1e3)}k` : String(trim(value));
  };
  return plain().replace(/-/g, '−');
}

/** Labels that would touch their neighbour are left out. */
export function bottomAxis(scale: Scale, frame: Frame, theme: FigureTheme, options: AxisOptions = {}): SvgNode[] {
  const { left, right, top, bottom } = frame;
  const { label, ticks = scale.ticks(Math.max(2, (right - left) / 80)), format = formatTick, grid = true } = options;
  const nodes = [line(left, bottom, right, bottom, theme.axis)];
  let taken = -Infinity;
  for (const tick of [...ticks].sort((a, b) => scale(a) - scale(b))) {
    const x = scale(tick);
    const half = textWidth(format(tick), SMALL_FONT_SIZE) / 2;
    if (grid) nodes.push(line(x, top, x, bottom, theme.grid));
    nodes.push(line(x, bottom, x, bottom + 4, theme.axis));
    if (x - half < taken + 4) continue;
    taken = x + half;
    for (const y of options.repeated ? [top - 9, bottom + 13] : [bottom + 13]) {
      nodes.push(text(x, y, format(tick), theme.muted, { anchor: 'middle', size: SMALL_FONT_SIZE }));
    }
  }
  const style = { anchor: 'middle', size: SMALL_FONT_SIZE, maxWidth: right - left + 40 } as const;
  return label ? [...nodes, text((left + right) / 2, bottom + 32, label, theme.muted, style)] : nodes;
}

export function leftAxis(scale: Scale, frame: Frame, theme: FigureTheme, options: AxisOptions = {}): SvgNode[] {
  const { left, right, top, bottom } = frame;
  const { label, ticks = scale.ticks(Math.max(2, (bottom - top) / 45)), format = formatTick, grid = true } = options;
  const nodes = ticks.flatMap((tick) => [
    line(left, scale(tick), grid ? right : left + 4, scale(tick), grid ? theme.grid : theme.axis),
    text(left - 7, scale(tick), format(tick), theme.muted, { anchor: 'end', size: SMALL_FONT_SIZE }),
  ]);
  if (!label) return nodes;
  const [x, y] = [left - (options.width ?? LEFT_AXIS_WIDTH) + 8, Math.round((top + bottom) / 2)];
  const attributes = { transform: `rotate(-90 ${x} ${y})` };
  const style = { anchor: 'middle', size: SMALL_FONT_SIZE, maxWidth: bottom - top, attributes } as const;
  return [...nodes, text(x, y, label, theme.muted, style)];
}
