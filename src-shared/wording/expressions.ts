import { info, warning } from '../notes';
import type { Note } from '../notes';
import { counted, formatCount, listed } from '../words';

const suggestion = (nearest?: string): string => (nearest === undefined ? '' : ` Did you mean “${nearest}”?`);
const brief = (text: string): string => (text.length > 80 ? `${text.slice(0, 79)}…` : text);

/** "row 7", "rows 7, 9 and 12", from positions that count from 0. */
export function rowsNamed(positions: readonly number[]): string {
  const numbers = positions.map((position) => String(position + 1));
  return `${numbers.length === 1 ? 'row' : 'rows'} ${listed(numbers, 5)}`;
}

export const MISTAKES = {
  empty: 'The expression is empty.',
  tooLong: 'The expression is too long or too deeply nested. Divide it into several steps.',
  incomplete: 'The expression ends too early. A value must follow.',
  noName: 'Write a name, then = and an expression, such as log_price = log(price).',
  blankName: 'A column’s name cannot be blank.',
  backticks: 'Put a name in backticks if it has spaces or symbols, or starts with a digit.',
  chained: 'Compare two values at a time, such as x > 1 and x < 5.',
  equalsMissing: 'A comparison with NA is always missing. Use missing(x) to test for a missing value.',
  listNeeded: 'A list of numbers or quoted texts must follow “in”, such as ["north", "south"].',
  strayList: 'A list can only follow “in”, as in region in ["north", "south"].',
  noElse: 'A conditional needs both of its values, as in x > 0 ? 1 : 0.',
  repeatedInColumn: 'repeated() looks at other rows, so only a filter can use it.',
  notTest: 'This must be true or false in each row. Use a comparison, such as x > 0.',
  unordered: 'Only numbers, and dates written as 2024-12-31, have an order. Compare other text with == or “in”.',
  unclosed: (mark: string): string => `A closing ${mark} is missing.`,
  unexpected: (text: string): string => `“${text}” is not expected here.`,
  unknownFunction: (name: string, nearest?: string): string =>
    `There is no function named “${name}”.${suggestion(nearest)}`,
  wholeColumn: (name: string): string =>
    `${name}() of a whole column is not available, because an expression sees one row at a time. Type the number itself.`,
  wrongCount: (usage: string): string => `The number of arguments is wrong. Write ${usage}.`,
  unknownColumn: (name: string, nearest?: string): string =>
    `There is no column named “${name}”.${suggestion(nearest)}`,
  unquotedText: (name: string): string => `There is no column named “${name}”. Put text in quotes: "${name}".`,
  unquotedName: (quoted: string): string => `This column’s name needs backticks: ${quoted}.`,
  notNumber: (example: string): string => `A number is needed here, but this is text, such as “${example}”.`,
};

export const mistakeIn = (text: string, position: number, message: string): string =>
  `In “${brief(text)}”, at character ${position + 1}: ${message}`;

export const noRowsLeft = (filter: string, notes: readonly Note[]): string =>
  [
    `The filter “${brief(filter)}” leaves no rows. Change it or remove it.`,
    ...notes.map(({ message }) => message),
  ].join(' ');

export const becameMissing = (name: string, text: string, rows: readonly number[]): Note =>
  warning(
    'computed-missing',
    `${name} became missing in ${counted(rows.length, 'row')} (${rowsNamed(rows)}), where “${brief(text)}” has no value.`,
  );

export const columnReplaced = (name: string, text: string): Note =>
  info('column-replaced', `“${brief(text)}” replaces the column ${name} in this run.`);

export const rowsFiltered = (text: string, rows: readonly number[], of: number): Note =>
  info(
    'rows-filtered',
    `The filter “${brief(text)}” leaves out ${formatCount(rows.length)} of ${counted(of, 'row')} (${rowsNamed(rows)}).`,
  );

export const filterMissing = (text: string, rows: readonly number[]): Note =>
  warning(
    'filter-missing',
    `The filter “${brief(text)}” leaves out ${counted(rows.length, 'row')} in which its value is missing (${rowsNamed(rows)}).`,
  );

export const unknownLevel = (column: string, level: string, nearest?: string): Note =>
  warning('unknown-level', `${column} is never “${level}”.${suggestion(nearest)}`);

export const logarithmLabel = (column: string, plusOne: boolean): string =>
  `Take the logarithm of ${plusOne ? '1 + ' : ''}${column}`;
