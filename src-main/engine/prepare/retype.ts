import { InputError } from '@shared/errors';
import { change, choose, info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import { GAP_CODE } from '@shared/table';
import type { Column, TextColumn } from '@shared/table';
import { counted, isPlainNumber, listed } from '@shared/words';

/** Such as 0,5 or $1 200. What it means depends on the file's conventions, which only import knows. */
const FORMATTED_NUMBER = /^[-+−\p{Sc}\s]*\d[\d\s.,']*[%\p{Sc}]?$/u;

/** A scale's codes are told, so that one such as 9 for “Don't know” is seen. */
const MOST_LEVELS_TOLD = 12;

export function toCategorical(column: Column): Column {
  if (column.kind === 'empty') return column;
  if (column.kind !== 'numeric') return { ...column, kind: 'categorical' };
  const codeOf = new Map<number, number>();
  const codes = Int32Array.from(column.values, (value) => {
    if (Number.isNaN(value)) return GAP_CODE;
    if (!codeOf.has(value)) codeOf.set(value, codeOf.size);
    return codeOf.get(value)!;
  });
  return { name: column.name, kind: 'categorical', levels: [...codeOf.keys()].map(String), codes };
}

/** The number that each level stands for, or NaN. */
function numbersOf({ name, levels, numbers }: TextColumn): number[] {
  if (numbers) return numbers.map((number) => number ?? NaN);
  const plain = levels.map((level) => (isPlainNumber(level.trim()) ? Number(level) : NaN));
  const formatted = levels.find((level, code) => Number.isNaN(plain[code]) && FORMATTED_NUMBER.test(level));
  if (formatted) {
    throw new InputError(
      `${name} holds formatted numbers, such as “${formatted}”, among its text. Import the table again with that ` +
        'text as a missing code, so that the column is read as numbers.',
      'asNumeric',
    );
  }
  return plain.map((value) => (Number.isFinite(value) ? value : NaN));
}

/** Text that stands for no number becomes a missing value, with a note. */
export function toNumeric(column: Column, notes: Note[]): Column {
  if (column.kind === 'numeric' || column.kind === 'empty') return column;
  const { name, levels, codes } = column;
  const numbers = numbersOf(column);
  const unread = levels.filter((_, code) => Number.isNaN(numbers[code]));
  const examples = listed(
    unread.slice(0, 3).map((level) => `“${level}”`),
    3,
  );
  if (unread.length === levels.length) {
    throw new InputError(
      `${name} cannot be treated as numbers: it holds none, only text such as ${examples}.`,
      'asNumeric',
      levels.length === 1
        ? change('If a blank means no, import it as yes and no', { ticks: [name] })
        : choose('If the texts are a scale, import it with their order', 'levelOrder'),
    );
  }
  const values = Float64Array.from(codes, (code) => numbers[code] ?? NaN);
  if (column.numbers && levels.length <= MOST_LEVELS_TOLD) {
    const codesInOrder = [...levels.keys()]
      .filter((code) => !Number.isNaN(numbers[code]))
      .sort((a, b) => numbers[a] - numbers[b]);
    const pairs = codesInOrder.map((code) => `“${levels[code]}” as ${numbers[code]}`);
    notes.push(info('level-numbers', `${name} is treated as numbers: ${listed(pairs, MOST_LEVELS_TOLD)}.`));
  }
  if (unread.length > 0) {
    const lost = codes.reduce((sum, code) => sum + Number(Number.isNaN(numbers[code])), 0);
    const message = `${name} has ${counted(lost, 'cell')} with no number, such as ${examples}. Each counts as a missing value.`;
    notes.push(warning('not-numbers', message));
  }
  return { name, kind: 'numeric', values };
}
