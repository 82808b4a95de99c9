import { change } from '@shared/notes';
import { DECIMAL_MARKS } from '../cells/numbers';
import type { DecimalMark } from '../cells/numbers';
import { BLANK, TEXT } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { TOTAL_WORDS } from './footer';
import type { Survey } from './survey';

const TOTAL_LABEL = new RegExp(`(^| )(${TOTAL_WORDS})( |:|$)`, 'i');
const LABEL_COLUMNS = 4;
/** A total may span this many smaller ones. */
const MOST_NESTED = 50;
/** Sums of values that were rounded for show are a little off. */
const TOLERANCE = 2e-3;

/** The texts that call rows totals, by each row's place in `rows`. */
function labelledTotals(survey: Survey, rows: Int32Array): Map<number, string> {
  const { columns, texts } = survey.grid;
  const labels = new Map<number, string>();
  for (const column of survey.used.slice(0, LABEL_COLUMNS)) {
    const { forms, values } = columns[column];
    for (let at = 0; at < rows.length; at++) {
      if (forms[rows[at]] !== TEXT) continue;
      const text = texts[values[rows[at]]];
      if (text.length < 60 && TOTAL_LABEL.test(text)) labels.set(at, text);
    }
  }
  return labels;
}

/** The rows that leave blank a first column of words, if they are few. */
function unlabelledRows({ grid, used, numeric }: Survey, rows: Int32Array): number[] {
  if (numeric.includes(used[0])) return [];
  const { forms } = grid.columns[used[0]];
  const places: number[] = [];
  for (let at = 0; at < rows.length; at++) if (forms[rows[at]] === BLANK) places.push(at);
  return places.length > 1 && places.length <= rows.length / 3 ? places : [];
}

/** One column's numbers: those of the suspects, and of the other rows the largest and the sum before each bound. */
function sumColumn(
  valueAt: (at: number) => number,
  bounds: number[],
): { stated: number[]; sums: Float64Array; largest: number } {
  const sums = new Float64Array(bounds.length);
  let largest = 0;
  for (let bound = 1; bound < bounds.length; bound++) {
    sums[bound] = sums[bound - 1];
    for (let at = bounds[bound - 1] + 1; at < bounds[bound]; at++) {
      const value = valueAt(at) || 0;
      sums[bound] += value;
      largest = Math.max(largest, Math.abs(value));
    }
  }
  return { stated: bounds.slice(1, -1).map(valueAt), sums, largest };
}

/** The suspects whose numbers are mostly sums of the same other rows, up or down to another suspect or an end. */
function provenSums(survey: Survey, rows: Int32Array, suspects: number[], mark: DecimalMark): number[] {
  const bounds = [-1, ...suspects, rows.length];
  const columns = survey.summable.map((column) => sumColumn((at) => survey.numberAt(rows[at], column, mark), bounds));
  let telling = false;
  const proven = suspects.filter((_, index) => {
    const own = index + 1;
    const filled = columns.filter(({ stated }) => stated[index]);
    const sumsTo = (other: number): boolean => {
      const matches = filled.filter(({ stated, sums }) => {
        const sum = Math.sign(other - own) * (sums[other] - sums[own]);
        return Math.abs(sum - stated[index]) <= TOLERANCE * Math.abs(stated[index]);
      });
      if (matches.length <= filled.length / 2) return false;
      // Small counts add up by chance, and any row may repeat its neighbour.
      const spansRows = Math.abs(bounds[other] - bounds[own]) - Math.abs(other - own) > 1;
      telling ||= matches.some(({ stated, largest }) =>
        Number.isInteger(stated[index]) ? Math.abs(stated[index]) > largest : spansRows,
      );
      return true;
    };
    for (let step = 1; step <= MOST_NESTED; step++) if (sumsTo(own - step) || sumsTo(own + step)) return true;
    return sumsTo(0) || sumsTo(bounds.length - 1);
  });
  return telling ? proven : [];
}

/** Leaves out rows inside the table that add up others. A label raises the suspicion, and the sums settle it. */
export function withoutSubtotals(survey: Survey, rows: Int32Array, reading: Reading): Int32Array {
  if (survey.summable.length === 0) return rows;
  const labels = labelledTotals(survey, rows);
  const suspects = labels.size > 0 ? [...labels.keys()].sort((a, b) => a - b) : unlabelledRows(survey, rows);
  if (suspects.length === 0 || suspects.length > rows.length / 2) return rows;

  const { lastRow, subtotals } = reading.given;
  const isWantedLast = lastRow && !subtotals && suspects[0] === rows.length - 1;
  if (isWantedLast) return rows;

  const [proven] = DECIMAL_MARKS.map((mark) => provenSums(survey, rows, suspects, mark)).sort(
    (a, b) => b.length - a.length,
  );
  // Among many suspects a few add up by chance, and blank labels prove nothing unless all do.
  const skipped = new Set(proven.length >= suspects.length * (labels.size > 0 ? 0.5 : 1) ? proven : []);
  const where = (places: number[]): string => {
    const label = labels.get(places[0]);
    return `${survey.lineList(places.map((at) => rows[at]))}${label ? ` (${quoted(label)})` : ''}`;
  };
  if (skipped.size > 0) {
    reading.options.subtotals = 'skip';
    reading.warn(
      'subtotals',
      `Rows that add up other rows were skipped, on ${where(proven)}.`,
      change('If they are data, keep them', { subtotals: 'keep' }),
    );
  }
  const doubtful = suspects.filter((at) => labels.has(at) && !skipped.has(at));
  if (doubtful.length > 0) {
    reading.warn(
      'possible-subtotals',
      `Rows named like totals were read as data, since they are not sums of other rows, on ${where(doubtful)}. If ` +
        'they sum up others, remove them from the file.',
    );
  }
  return skipped.size > 0 ? rows.filter((_, at) => !skipped.has(at)) : rows;
}
