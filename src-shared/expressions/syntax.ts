import { InputError } from '../errors';
import type { Note } from '../notes';
import type { Cell } from '../table';

/** Characters `from` up to but not including `to`, counted from 0. */
export interface Span {
  from: number;
  to: number;
}

/** An operator is a call too. The missing value is the constant NaN. */
export type Expression = Span &
  (
    | { type: 'constant'; value: number | string }
    | { type: 'column'; name: string }
    | { type: 'call'; name: string; operands: Expression[] }
  );

export interface Definition {
  name: string;
  expression: Expression;
}

/** The settings that derive a table. */
export interface Steps {
  compute: readonly string[];
  where: readonly string[];
}

export class ExpressionError extends InputError implements Span {
  readonly from: number;
  readonly to: number;

  constructor(message: string, { from, to }: Span) {
    super(message);
    this.from = from;
    this.to = to;
  }
}

export interface ExpressionPreview {
  /** With a mistake, all else is empty. Its span is null if the fault is not at one place in the text. */
  mistake: { message: string; span: Span | null } | null;
  /** The computed column's name; null for a filter. */
  name: string | null;
  /** The columns that the expression reads. */
  inputs: string[];
  /** The first rows, numbered from 1 as in the imported table. A filter's value is 1, 0 or null. */
  first: { row: number; inputs: Cell[]; value: Cell }[];
  /** The rows that the other filters keep. */
  rows: number;
  /** Those that this filter keeps, or in which this column has a value. */
  kept: number;
  /** Those in which the result is missing. */
  missing: number;
  notes: Note[];
}

export const CONSTANTS = new Map([
  ...['true', 'True', 'TRUE'].map((word) => [word, 1] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, 0] as const),
  ['NA', NaN],
]);
const KEYWORDS = ['and', 'or', 'not', 'in'];
export const PLAIN_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_.]*/u;

/** A column's name as an expression writes it. A backtick inside backticks is doubled. */
export function quoteName(name: string): string {
  const plain = PLAIN_NAME.exec(name)?.[0] === name && !CONSTANTS.has(name) && !KEYWORDS.includes(name.toLowerCase());
  return plain ? name : `\`${name.replaceAll('`', '``')}\``;
}

export function quoteValue(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? 'NA');
  return `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}
