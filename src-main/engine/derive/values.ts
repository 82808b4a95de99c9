import type { Note } from '@shared/notes';
import { GAP_CODE } from '@shared/table';
import type { Column, TextColumn } from '@shared/table';
import { isPlainNumber } from '@shared/words';
import { toNumeric } from '../prepare/retype';

export interface Texts {
  levels: string[];
  codes: Int32Array;
}

/** What an expression gives for every row. */
export type Values = Float64Array | Texts;

export const isNumbers = (values: Values): values is Float64Array => values instanceof Float64Array;

/** Whether these are a column's texts that stand for numbers, as those of a scale or “12 kg” do. */
export const hasNumbers = (values: Values): boolean => Boolean((values as TextColumn).numbers);

export const valuesOf = (column: Column): Values => (column.kind === 'numeric' ? column.values : column);

export const isMissing = (values: Values, row: number): boolean =>
  isNumbers(values) ? Number.isNaN(values[row]) : values.codes[row] === GAP_CODE;

/** NaN unless the text is a plain number, TRUE or FALSE. */
export function numberIn(text: string): number {
  if (/^(true|false)$/i.test(text)) return Number(text.length === 4);
  return isPlainNumber(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}

/** Non-finite results become missing. */
export function byRow(rows: number, valueAt: (row: number) => number): Float64Array {
  const result = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    const value = valueAt(row);
    // Adding 0 turns −0 into 0.
    result[row] = Number.isFinite(value) ? value + 0 : NaN;
  }
  return result;
}

export function byLevel({ levels, codes }: Texts, valueOf: (level: string) => number): Float64Array {
  const values = levels.map(valueOf);
  return byRow(codes.length, (row) => (codes[row] === GAP_CODE ? NaN : values[codes[row]]));
}

/** The notes hear which number each text of a scale stands for. */
export function toNumbers(values: Values, notes: Note[]): Float64Array {
  if (hasNumbers(values)) return valuesOf(toNumeric(values as TextColumn, notes)) as Float64Array;
  return isNumbers(values) ? values : byLevel(values, numberIn);
}

/** With levels in order of first appearance, as import gives them. */
export function toTexts(rows: number, textAt: (row: number) => string | undefined): Texts {
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(rows).fill(GAP_CODE);
  for (let row = 0; row < rows; row++) {
    const text = textAt(row);
    if (!text) continue;
    let code = codeOf.get(text);
    if (code === undefined) codeOf.set(text, (code = codeOf.size));
    codes[row] = code;
  }
  return { levels: [...codeOf.keys()], codes };
}

export function textAt(values: Values, row: number): string | undefined {
  if (isMissing(values, row)) return undefined;
  return isNumbers(values) ? String(values[row]) : values.levels[values.codes[row]];
}

export function toColumn(name: string, values: Values): Column {
  if (!isNumbers(values)) return { name, kind: values.levels.length > 0 ? 'categorical' : 'empty', ...values };
  if (values.some((value) => !Number.isNaN(value))) return { name, kind: 'numeric', values };
  return { name, kind: 'empty', levels: [], codes: new Int32Array(values.length).fill(GAP_CODE) };
}

/** The column as it would be read from a file of these rows alone. */
export function columnAt(column: Column, rows: Int32Array): Column {
  if (column.kind === 'numeric') {
    const values = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) values[at] = column.values[rows[at]];
    return values.every(Number.isNaN) ? toColumn(column.name, values) : { ...column, values };
  }
  const kept: number[] = [];
  const recoded = new Int32Array(column.levels.length).fill(GAP_CODE);
  const codes = new Int32Array(rows.length).fill(GAP_CODE);
  for (let at = 0; at < rows.length; at++) {
    const code = column.codes[rows[at]];
    if (code === GAP_CODE) continue;
    if (recoded[code] === GAP_CODE) recoded[code] = kept.push(code) - 1;
    codes[at] = recoded[code];
  }
  const { name, kind, levels, numbers } = column;
  if (kept.length === 0) return { name, kind: 'empty', levels: [], codes };
  const keptNumbers = numbers && { numbers: kept.map((code) => numbers[code]) };
  return { name, kind, levels: kept.map((code) => levels[code]), codes, ...keptNumbers };
}
