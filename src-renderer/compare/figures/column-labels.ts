import { labelWidth, SMALL_FONT_SIZE, text } from '@shared/figures/labels';
import { round } from '@shared/figures/svg';
import type { SvgNode } from '@shared/figures/svg';
import type { FigureTheme } from '@shared/figures/theme';

const LONGEST = 170;
const LINE_HEIGHT = 15;

export interface ColumnLabels {
  height: number;
  /** How far the last label can reach past its column's centre. */
  overhang: number;
  draw(centres: readonly number[], bottom: number, theme: FigureTheme): SvgNode[];
}

/** On one line or two, broken at the space nearest the middle. */
function lines(label: string, width: number): string[] {
  const spaces = [...label.matchAll(/(?<!=) (?!=)/g)].map(({ index }) => index);
  if (!spaces.length || labelWidth([label], Infinity, SMALL_FONT_SIZE) <= width) return [label];
  const at = spaces.sort((a, b) => Math.abs(2 * a - label.length) - Math.abs(2 * b - label.length))[0];
  return [label.slice(0, at), label.slice(at + 1)];
}

/** Headings for columns `pitch` apart: level where they fit, else slanted, and thinned where even those would touch. */
export function columnLabels(labels: readonly string[], pitch: number): ColumnLabels {
  const room = pitch - 6;
  const wrapped = labels.map((label) => lines(label, room));
  if (pitch >= 130 || labelWidth(wrapped.flat(), Infinity, SMALL_FONT_SIZE) <= room) {
    const style = { anchor: 'middle', size: SMALL_FONT_SIZE, weight: 500, maxWidth: room } as const;
    return {
      height: LINE_HEIGHT * Math.max(...wrapped.map((parts) => parts.length)) + 4,
      overhang: 0,
      draw: (centres, bottom, theme) =>
        wrapped.flatMap((parts, column) =>
          parts.map((part, row) =>
            text(centres[column], bottom + 4 - LINE_HEIGHT * (parts.length - row), part, theme.text, style),
          ),
        ),
    };
  }
  const reach = labelWidth(labels, LONGEST, SMALL_FONT_SIZE) * Math.SQRT1_2;
  const step = Math.ceil(18 / pitch);
  return {
    height: reach + 14,
    overhang: reach + 4,
    draw: (centres, bottom, theme) =>
      labels.flatMap((label, column) => {
        // Counting from each repeat of the first label gives the blocks of a grid the same headings.
        if ((column - labels.lastIndexOf(labels[0], column)) % step) return [];
        const [x, y] = [round(centres[column]), round(bottom - 8)];
        const attributes = { transform: `rotate(-45 ${x} ${y})` };
        return [text(x, y, label, theme.text, { size: SMALL_FONT_SIZE, maxWidth: LONGEST, attributes })];
      }),
  };
}
