import type { Lexicon } from '../cells/lexicon';
import type { DecimalMark } from '../cells/numbers';
import { BLANK, COMMA, isUnclear, PERCENT, POINT, TEXT } from '../grid';
import type { GridColumn } from '../grid';
import type { NamedColumn } from '../layout/names';

export interface Tally {
  count: number;
  /** The grid row of the first such cell, or -1. */
  row: number;
}

/** What one column holds, over all its rows. */
export interface Census {
  numbers: number;
  words: number;
  /** Numbers that a sheet shows as percentages. */
  percentages: number;
  /** How often each of the grid's texts occurs, in order of first appearance. */
  texts: Map<number, number>;
  /** Numbers that are valid under one decimal mark only, such as 0,435. */
  only: Record<DecimalMark, Tally>;
  /** Numbers such as 1.234 and 1,234, whose mark may be either, by the mark that they hold. */
  unclear: Record<DecimalMark, Tally>;
}

export interface CountedColumn extends NamedColumn {
  census: Census;
  /** The code of each label, in a labelled scale. */
  labels?: Map<string, number> | null;
}

const tallies = (): Record<DecimalMark, Tally> => ({ point: { count: 0, row: -1 }, comma: { count: 0, row: -1 } });

export function takeCensus({ values, forms }: GridColumn, rows: Int32Array, lexicon: Lexicon): Census {
  const texts = new Map<number, number>();
  const only = tallies();
  const unclear = tallies();
  let numbers = 0;
  let words = 0;
  let percentages = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const form = forms[row];
    let tally: Tally | null = null;
    if (form >= POINT) {
      const kind = isUnclear(values[row], form) ? unclear : only;
      tally = form >= COMMA ? kind.comma : kind.point;
    } else if (form === TEXT) {
      const position = values[row];
      texts.set(position, (texts.get(position) ?? 0) + 1);
      const meaning = lexicon.meaning(position);
      if (meaning === 'word') words++;
      if (typeof meaning === 'string') continue;
      const { point, comma } = meaning;
      if (Number.isNaN(comma)) tally = only.point;
      else if (Number.isNaN(point)) tally = only.comma;
      else if (point !== comma) tally = Math.abs(point) < Math.abs(comma) ? unclear.point : unclear.comma;
    } else if (form === BLANK) continue;
    else if (form === PERCENT) percentages++;
    numbers++;
    if (tally !== null && tally.count++ === 0) tally.row = row;
  }
  return { numbers, words, percentages, texts, only, unclear };
}
