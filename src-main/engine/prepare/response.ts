import { InputError } from '@shared/errors';
import { info } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { DesignSummary } from '@shared/results/split';
import { GAP_CODE } from '@shared/table';
import type { Column } from '@shared/table';
import { formatCount, listed } from '@shared/words';

const NEEDED = 'The response must be a number, or a category with two levels.';

export interface Response {
  name: string;
  /** For every row of the table. A gap is NaN. */
  values: Float64Array;
  levels?: DesignSummary['responseLevels'];
}

export function encodeResponse(column: Column, notes: Note[]): Response {
  if (column.kind === 'numeric') return column;
  const { name, kind, levels, codes } = column;
  if (kind === 'categorical' && levels.length === 2) {
    const one = comesAfter(levels[0], levels[1]) ? 0 : 1;
    const message = `${name} is coded 1 for “${levels[one]}” and 0 for “${levels[1 - one]}”, and modelled as a number.`;
    notes.push(info('response-coded', message));
    const values = Float64Array.from(codes, (code) => (code === GAP_CODE ? NaN : Number(code === one)));
    return { name, values, levels: [levels[1 - one], levels[one]] };
  }
  const problem = {
    empty: 'is empty',
    date: 'holds dates',
    identifier: 'holds identifiers',
    categorical:
      levels.length === 1
        ? `is “${levels[0]}” in every row`
        : `has ${formatCount(levels.length)} categories (${listed(levels, 4)})`,
  }[kind];
  const hasNumbers = levels.some((level) => Number.isFinite(Number(level)));
  const remedy = hasNumbers ? ' If it is a measurement, list it in --as-numeric.' : '';
  throw new InputError(`${name} ${problem}. ${NEEDED}${remedy}`, 'response');
}

/** Numbers by size and text by alphabet, the same under any locale: "yes" after "No". */
export function comesAfter(a: string, b: string): boolean {
  const difference = Number(a) - Number(b);
  if (difference) return difference > 0;
  return a.toLowerCase() === b.toLowerCase() ? a > b : a.toLowerCase() > b.toLowerCase();
}
