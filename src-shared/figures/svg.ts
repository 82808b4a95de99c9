import type { FigureTheme } from './theme';

export type Attributes = Record<string, string | number | undefined>;

/** An SVG element. Strings among its children are text, never markup. */
export interface SvgNode {
  tag: string;
  attributes: Attributes;
  children: (SvgNode | string)[];
}

/** What lies under the pointer, in a figure with too many marks to give each an element. */
export interface Probe {
  text: string;
  predictor?: string;
  split?: number;
  /** A row of the table, from 0, and where its point is. */
  point?: { row: number; x: number; y: number };
}

export interface Figure {
  width: number;
  height: number;
  /** What the figure shows, for a reader who cannot see it. */
  description: string;
  nodes: SvgNode[];
  probe?: (x: number, y: number) => Probe | null;
}

export interface FigureOptions {
  width: number;
  theme: FigureTheme;
  /** The predictor to highlight. */
  selected?: string | null;
}

export const FONT_FAMILY = "'Inter Variable', Inter, Arial, Helvetica, 'Liberation Sans', sans-serif";

/** Two decimals are finer than any screen or printer needs. */
export const round = (value: number): number => Math.round(value * 100) / 100;

export function element(
  tag: string,
  attributes: Attributes = {},
  ...children: (SvgNode | string | null | false)[]
): SvgNode {
  const entries = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, typeof value === 'number' ? round(value) : value] as const],
  );
  return {
    tag,
    attributes: Object.fromEntries(entries),
    children: children.filter((child) => child !== null && child !== false),
  };
}

/** The text that shows while the pointer rests on the parent element. */
export const title = (content: string): SvgNode => element('title', {}, content);

export function line(x1: number, y1: number, x2: number, y2: number, stroke: string, more: Attributes = {}): SvgNode {
  return element('line', { x1, y1, x2, y2, stroke, ...more });
}

export function rect(x: number, y: number, width: number, height: number, fill: string, more?: Attributes): SvgNode {
  return element('rect', { x, y, width: Math.max(0, width), height: Math.max(0, height), fill, ...more });
}

export function polyline(points: readonly (readonly [number, number])[], stroke: string, more?: Attributes): SvgNode {
  const list = points.map(([x, y]) => `${round(x)},${round(y)}`).join(' ');
  return element('polyline', { points: list, fill: 'none', stroke, 'stroke-linejoin': 'round', ...more });
}

/** Characters that XML cannot hold, even as entities. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escapeXml(content: string): string {
  return content.replace(UNWRITABLE, '\uFFFD').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function serialize(node: SvgNode | string): string {
  if (typeof node === 'string') return escapeXml(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(serialize).join('')}</${node.tag}>`;
}

/** A figure as a file of its own, or as part of an HTML page. */
export function toSvg({ width, height, description, nodes }: Figure, theme: FigureTheme, margin = 0): string {
  const [outerWidth, outerHeight] = [round(width + 2 * margin), round(height + 2 * margin)];
  const root = element('svg', {
    xmlns: 'http://www.w3.org/2000/svg',
    width: outerWidth,
    height: outerHeight,
    viewBox: `${-margin} ${-margin} ${outerWidth} ${outerHeight}`,
    role: 'img',
    'aria-label': description,
    'font-family': FONT_FAMILY,
  });
  return serialize({
    ...root,
    children: [rect(-margin, -margin, outerWidth, outerHeight, theme.background), ...nodes],
  });
}
