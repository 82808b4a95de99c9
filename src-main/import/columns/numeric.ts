import { isCensored, otherMark } from '../cells/numbers';
import { asThousands, BLANK, COMMA, POINT, TEXT } from '../grid';
import type { CountedColumn } from './census';
import type { ColumnContext } from './context';

/** More whole numbers than this are a measurement, not a list of categories. */
const MOST_NUMBERED_CATEGORIES = 25;

/** A column read as numbers. The lists hold rows of the table. */
export interface Numbers {
  values: Float64Array;
  present: number;
  strays: number[];
  infinite: number[];
  /** How often each of the user's missing codes was met as a number. */
  declared: Map<number, number>;
}

/** A full column of plain numbers is right as it stands in the grid, and a view of it saves a copy. */
function readInPlace(
  { grid, rows, mark, missingValues }: ColumnContext,
  { index, census }: CountedColumn,
): Float64Array | null {
  const { values } = grid.columns[index];
  const foreign = otherMark(mark);
  const plain =
    census.numbers === rows.length &&
    census.texts.size + census.only[foreign].count + census.unclear[foreign].count + missingValues.size === 0;
  const snug = rows[rows.length - 1] - rows[0] + 1 === rows.length && values.length <= 1.25 * rows.length;
  return plain && snug ? values.subarray(rows[0], rows[0] + rows.length) : null;
}

export function readNumbers(context: ColumnContext, column: CountedColumn): Numbers {
  const { rows, lexicon, mark, missingValues } = context;
  const { values: cells, forms } = context.grid.columns[column.index];
  const view = readInPlace(context, column);
  const values = view ?? new Float64Array(rows.length);
  const numbers: Numbers = { values, present: rows.length, strays: [], infinite: [], declared: new Map() };
  if (view) return numbers;

  const foreign = mark === 'point' ? COMMA : POINT;
  const hasCodes = missingValues.size > 0;
  let present = 0;
  for (let at = 0; at < rows.length; at++) {
    const form = forms[rows[at]];
    let value = cells[rows[at]];
    if (form === BLANK) value = NaN;
    else if (form === TEXT) {
      const meaning = lexicon.meaning(value);
      value = typeof meaning === 'string' ? NaN : meaning[mark];
      if (meaning === 'infinite') numbers.infinite.push(at);
      else if (Number.isNaN(value) && meaning !== 'gap' && meaning !== 'numeric-gap') numbers.strays.push(at);
    } else if (form & foreign) {
      value = asThousands(value, form);
      if (Number.isNaN(value)) numbers.strays.push(at);
    }
    if (hasCodes && missingValues.has(value)) {
      numbers.declared.set(value, (numbers.declared.get(value) ?? 0) + 1);
      value = NaN;
    }
    if (!Number.isNaN(value)) present++;
    values[at] = value;
  }
  numbers.present = present;
  return numbers;
}

/** Whether a column with both numbers and words is a measurement with stray cells, or text such as 1, 2, 3, "4+". */
export function isMeasurement(
  { grid, rows }: ColumnContext,
  { index }: CountedColumn,
  { values, present, strays }: Numbers,
): boolean {
  if (present === 0 || strays.length === 0) return present > 0;
  const words = strays.map((at) => grid.text(rows[at], index)).filter((text) => !isCensored(text));
  const distinctWords = new Set(words).size;
  const cells = present + strays.length;
  if (distinctWords > Math.max(2, cells / 5)) return false;

  const distinct = new Set<number>();
  for (let at = 0; at < values.length && distinct.size <= MOST_NUMBERED_CATEGORIES; at++) {
    if (!Number.isNaN(values[at])) distinct.add(values[at]);
  }
  if (distinct.size > MOST_NUMBERED_CATEGORIES) return present > words.length || distinctWords <= 3;
  if (present <= words.length) return false;
  const fractional = [...distinct].some((value) => !Number.isInteger(value));
  const varied =
    distinct.size > Math.min(5, present / 2) && (fractional || words.length === 0 || distinct.size > present / 2);
  return (
    varied ||
    strays.length <= Math.max(2, cells / 50) ||
    (distinctWords === strays.length && strays.length <= cells / 10)
  );
}
