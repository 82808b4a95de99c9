import type { Term } from '../results/terms';
import { groupColour, inkOn } from './palette';
import { element, rect, title } from './svg';
import type { Attributes, SvgNode } from './svg';
import type { FigureTheme } from './theme';

export const FONT_SIZE = 12;
export const SMALL_FONT_SIZE = 11;

function glyphWidth(glyph: string): number {
  if (/[ijlI.,:;'!| ]/.test(glyph)) return 0.29;
  if (/[frt()[\]/]/.test(glyph)) return 0.39;
  if (/[mwMW%@…]/.test(glyph)) return 0.94;
  if (/[a-z_]/.test(glyph)) return 0.59;
  if (/[A-Z]/.test(glyph)) return 0.73;
  return glyph < '\u2e80' ? 0.66 : 1.1;
}

/** A slightly generous estimate, since figures are also drawn where no font can be measured. */
export function textWidth(content: string, size = FONT_SIZE): number {
  let width = 0;
  for (const glyph of content) width += glyphWidth(glyph);
  return width * size;
}

/** How many characters at the end of an indicator's name give its level. */
export const levelLength = (term?: Term): number =>
  term?.levels ? [...term.name].length - [...term.column].length : 0;

/** Cuts from the middle, and keeps the last `spare` characters for as long as it can. */
export function shorten(content: string, maxWidth: number, size = FONT_SIZE, spare = 0): string {
  if (textWidth(content, size) <= maxWidth) return content;
  const glyphs = [...content];
  const cut = (kept: number): string => {
    const tail = spare ? Math.min(spare, Math.max(1, kept - 5)) : Math.ceil(kept * 0.55);
    return `${glyphs.slice(0, kept - tail).join('')}…${glyphs.slice(glyphs.length - tail).join('')}`;
  };
  let kept = Math.min(glyphs.length - 1, Math.ceil(maxWidth / (0.29 * size)));
  while (kept > 1 && textWidth(cut(kept), size) > maxWidth) kept--;
  return cut(kept);
}

/** The width that the longest of `names` needs, up to `most`. */
export function labelWidth(names: readonly string[], most: number, size = FONT_SIZE): number {
  return Math.ceil(names.reduce((widest, name) => Math.min(most, Math.max(widest, textWidth(name, size))), 0));
}

export interface TextStyle {
  anchor?: 'start' | 'middle' | 'end';
  size?: number;
  weight?: number;
  /** Longer text is shortened, and keeps the whole as its title. */
  maxWidth?: number;
  spare?: number;
  attributes?: Attributes;
}

/** One line of text, centred vertically on `y`. */
export function text(x: number, y: number, content: string, fill: string, style: TextStyle = {}): SvgNode {
  const { anchor = 'start', size = FONT_SIZE, weight, maxWidth = Infinity, spare, attributes } = style;
  const shown = shorten(content, maxWidth, size, spare);
  return element(
    'text',
    { x, y: y + size * 0.35, fill, 'font-size': size, 'font-weight': weight, 'text-anchor': anchor, ...attributes },
    shown,
    shown !== content && title(content),
  );
}

/** A group's number on its colour; a plain dot for no group. */
export function groupMark(x: number, y: number, group: number | null, radius = 8, fill = groupColour(group)): SvgNode {
  const size = (group ?? 0) > 99 ? 7 : 10;
  return element(
    'g',
    {},
    element('circle', { cx: x, cy: y, r: radius, fill }),
    group ? text(x, y, String(group), inkOn(fill), { anchor: 'middle', size, weight: 600 }) : null,
  );
}

export interface LegendEntry {
  label: string;
  colour: string;
}

/** Swatches in rows that wrap at `width`. */
export function legend(
  entries: readonly LegendEntry[],
  { x, y, width }: { x: number; y: number; width: number },
  theme: FigureTheme,
): { nodes: SvgNode[]; height: number } {
  const rowHeight = 18;
  let [left, top] = [0, 0];
  const nodes = entries.flatMap(({ label, colour }) => {
    const needed = 15 + textWidth(label, SMALL_FONT_SIZE);
    if (left > 0 && left + needed > width) [left, top] = [0, top + rowHeight];
    const swatch = rect(x + left, y + top + 4, 10, 10, colour, { rx: 2 });
    const caption = text(x + left + 15, y + top + 9, label, theme.muted, {
      size: SMALL_FONT_SIZE,
      maxWidth: width - 15,
    });
    left += needed + 14;
    return [swatch, caption];
  });
  return { nodes, height: top + rowHeight };
}
