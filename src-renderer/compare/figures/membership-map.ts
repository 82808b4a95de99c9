import { hasMoved } from '@shared/compare/membership';
import type { Membership } from '@shared/compare/membership';
import { labelWidth, SMALL_FONT_SIZE, text } from '@shared/figures/labels';
import { groupColour, inkOn } from '@shared/figures/palette';
import { element, line, rect } from '@shared/figures/svg';
import type { Figure, FigureOptions, Probe, SvgNode } from '@shared/figures/svg';
import type { FigureTheme } from '@shared/figures/theme';
import { counted } from '@shared/words';
import { columnLabels } from './column-labels';

export interface MapColumn {
  label: string;
  /** Its full name, for the pointer. */
  name: string;
  /** Neighbouring columns of one block stand under it as a heading. */
  block?: string;
  /** Its place in each Membership; null while it has no result. */
  index: number | null;
}

export interface MembershipMap {
  rows: readonly Membership[];
  columns: readonly MapColumn[];
  /** What the column labels are values of. */
  axis?: string;
}

const BLOCK_GAP = 10;
const BLOCK_HEIGHT = 24;
const WIDEST_COLUMN = 280;

/** Stretches of neighbours with one key, as first and last positions. */
function stretches(keys: readonly unknown[]): [number, number][] {
  const starts = [...keys.keys()].filter((at) => at === 0 || keys[at] !== keys[at - 1]);
  return starts.map((start, at) => [start, (starts[at + 1] ?? keys.length) - 1]);
}

/** A group's bar; a thin line for no group; an outline where there is no result yet. */
function bar(
  x: number,
  y: number,
  size: [number, number],
  match: number | null | undefined,
  theme: FigureTheme,
): SvgNode[] {
  const [width, height] = size;
  if (match === undefined) return [rect(x, y - height / 2, width, height, 'none', { rx: 3, stroke: theme.grid })];
  if (match === null) return [line(x + 1, y, x + width - 1, y, theme.axis, { 'stroke-dasharray': '1 3' })];
  const colour = groupColour(match);
  const shape = rect(x, y - height / 2, width, height, colour, { rx: 3 });
  if (width < 7 * String(match).length) return [shape];
  return [shape, text(x + width / 2, y, String(match), inkOn(colour), { anchor: 'middle', size: 10, weight: 600 })];
}

/** A row for each predictor and a column for each run. An unbroken bar is a predictor that keeps its group. */
export function membershipMap(
  { rows, columns, axis }: MembershipMap,
  { width, theme, selected }: FigureOptions,
): Figure {
  const pitch = rows.length > 30 ? 17 : 21;
  const nameRoom = labelWidth([...rows.map((row) => row.name), axis ?? ''], Math.min(240, width / 3)) * 1.05 + 4;
  const left = nameRoom + 12;
  const blocks = stretches(columns.map((column) => column.block));
  const gaps = BLOCK_GAP * (blocks.length - 1);
  const labels = columns.map((column) => column.label);
  const fit = (margin: number): number => Math.min(WIDEST_COLUMN, (width - left - gaps - margin) / columns.length);
  const cell = fit(columnLabels(labels, fit(0)).overhang);
  const header = columnLabels(labels, cell);
  const lefts = columns.map((_, at) => left + at * cell + BLOCK_GAP * blocks.findIndex(([, last]) => at <= last));
  const right = lefts[lefts.length - 1] + cell;
  const top = header.height + (columns[0].block ? BLOCK_HEIGHT : 0);

  const headings = blocks.flatMap(([first, last]) => {
    const [from, to, { block }] = [lefts[first] + 1, lefts[last] + cell - 1, columns[first]];
    const style = { anchor: 'middle', size: SMALL_FONT_SIZE, weight: 600, maxWidth: to - from } as const;
    return block ? [text((from + to) / 2, 8, block, theme.text, style), line(from, 19, to, 19, theme.axis)] : [];
  });
  const drawRow = (row: Membership, at: number): SvgNode => {
    const y = top + (at + 0.5) * pitch;
    const matches = columns.map(({ index }) => (index === null ? undefined : row.matched[index]));
    const bars = stretches(matches.map((match, column) => `${match} ${columns[column].block}`)).flatMap(
      ([first, last]) =>
        bar(lefts[first] + 1, y, [lefts[last] + cell - lefts[first] - 2, pitch - 4], matches[first], theme),
    );
    return element(
      'g',
      { 'data-predictor': row.name },
      rect(0, y - pitch / 2, right + 2, pitch, row.name === selected ? theme.highlight : theme.background, { rx: 4 }),
      text(left - 8, y, row.name, theme.text, { anchor: 'end', maxWidth: nameRoom }),
      ...bars,
    );
  };
  const probe = (x: number, y: number): Probe | null => {
    const row = rows[Math.floor((y - top) / pitch)];
    const column = columns[lefts.findIndex((edge) => x >= edge && x < edge + cell)];
    if (!row || !column) return null;
    const match = column.index === null ? undefined : row.matched[column.index];
    const standing = match === undefined ? 'no result' : match === null ? 'no group' : `group ${match}`;
    return { text: `${row.name}: ${standing} (${column.name})`, predictor: row.name };
  };
  const axisStyle = { anchor: 'end', size: SMALL_FONT_SIZE, maxWidth: nameRoom } as const;
  return {
    width,
    height: top + rows.length * pitch + 2,
    description: `The groups of ${counted(rows.length, 'predictor')} in ${counted(columns.length, 'column')}; ${rows.filter(hasMoved).length} change group.`,
    nodes: [
      ...headings,
      ...(axis ? [text(left - 8, top - 11, axis, theme.muted, axisStyle)] : []),
      ...header.draw(
        lefts.map((edge) => edge + cell / 2),
        top,
        theme,
      ),
      ...rows.map(drawRow),
    ],
    probe,
  };
}
