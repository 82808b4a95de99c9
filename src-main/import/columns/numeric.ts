import { counted, listed } from '@shared/words';
import { isCensored } from '../cells/numbers';
import { asThousands, BLANK, COMMA, POINT, TEXT } from '../grid';
import { optionText } from '../reading';
import { describeCells } from './context';
import type { ColumnContext } from './context';
import { otherMark } from './decimal-mark';
import type { CountedColumn } from './decimal-mark';

/** More whole numbers than this are a measurement, not a list of categories. */
const MOST_NUMBERED_CATEGORIES = 25;
/** 99, 998, -9, -99.9 and the like. */
const USUAL_MISSING_CODE = /^(-9|-?9+[7-9])(\.(9+|25))?$/;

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

function extremes(values: Float64Array): number[] {
  const range = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < range[0]) range[0] = values[at];
    if (values[at] > range[1]) range[1] = values[at];
  }
  return range;
}

/** Values such as -999, or 998 and 999, that lie far outside all the others. */
function likelyMissingCodes(values: Float64Array): number[] {
  return extremes(values).flatMap((code) => {
    if (Math.abs(code) < 9 || !USUAL_MISSING_CODE.test(String(code))) return [];
    const isCode = (value: number): boolean => Math.abs(value - code) <= 2 && USUAL_MISSING_CODE.test(String(value));
    const others = values.filter((value) => !isCode(value) && !Number.isNaN(value));
    const isFar = (value: number): boolean => Math.abs(value) < Math.abs(code) / 3 || (code < 0 && value >= 0);
    return others.length >= 5 && others.every(isFar) ? [...new Set(values.filter(isCode))] : [];
  });
}

function noteFormats(
  { grid, lexicon, mark, notes }: ColumnContext,
  { name, census }: CountedColumn,
  present: number,
): void {
  const units = new Map<string, number>(census.percentages > 0 ? [['%', census.percentages]] : []);
  let dashes = 0;
  let grouped = census.unclear[otherMark(mark)].count > 0;
  for (const [position, count] of census.texts) {
    const meaning = lexicon.meaning(position);
    const text = grid.texts[position];
    if (meaning === 'gap' || meaning === 'numeric-gap') notes.countGaps(text, count);
    if (text === '-' && meaning === 'numeric-gap') dashes = count;
    if (typeof meaning === 'string' || Number.isNaN(meaning[mark])) continue;
    if (meaning.unit) units.set(meaning.unit, (units.get(meaning.unit) ?? 0) + count);
    grouped ||= (mark === 'point' ? /\d[,' ’]\d/ : /\d[.' ’]\d/).test(text);
    if (!/\d/.test(text) && meaning[mark] === 0)
      notes.addFormat(name, 'A dash beside a currency sign was read as zero');
    else if (meaning[mark] < 0 && /[)-]$/.test(text))
      notes.addFormat(name, 'Numbers in brackets or followed by a minus were read as negative');
  }
  if (grouped) notes.addFormat(name, 'Thousands separators were removed');
  for (const unit of units.keys()) {
    notes.addFormat(
      name,
      unit === '%' ? 'Percentages were read as shares (12% as 0.12)' : 'Currency signs were removed',
    );
  }
  if (dashes > 0 && (grouped || units.size > 0)) {
    notes.warn(
      name,
      'dashes',
      `has ${counted(dashes, 'dash', 'dashes')}, read as gaps. Excel's accounting format shows zero so: if they ` +
        'are zeros, import the workbook itself, or write 0.',
    );
  }
  const somePercent = (units.get('%') ?? present) < present;
  if (units.size > 1 || somePercent) {
    const mix = listed([...units.keys(), ...(units.size === 1 ? ['plain numbers'] : [])]);
    notes.warn(name, 'mixed-units', `mixes ${mix}, so its values may not be on one scale.`);
  }
}

/** Says what was done to make a column numeric. */
export function noteNumbers(context: ColumnContext, column: CountedColumn, numbers: Numbers): void {
  const { notes } = context;
  const { name, index } = column;
  noteFormats(context, column, numbers.present);
  for (const [value, count] of numbers.declared) notes.countGaps(String(value), count);
  const report = (code: string, at: number[], singular: string, plural: string, remedy: string): void => {
    if (at.length === 0) return;
    const cells = describeCells(context, index, at);
    notes.warn(name, code, `is numeric, and ${counted(at.length, singular, plural)}: ${cells}. ${remedy}`);
  };
  report(
    'stray-cells',
    numbers.strays,
    'cell that is not a number was read as a gap',
    'cells that are not numbers were read as gaps',
    `Mend the file, or list such texts under ${optionText('missingCodes')}.`,
  );
  report(
    'infinite',
    numbers.infinite,
    'infinite value was read as a gap',
    'infinite values were read as gaps',
    'Look for a division by zero or the logarithm of zero.',
  );
  const codes = likelyMissingCodes(numbers.values);
  if (codes.length > 0) {
    notes.warn(
      name,
      'possible-missing-code',
      `holds ${listed(codes.map(String))}, far from its other values. Nothing was changed; if that means a gap, ` +
        `list it under ${optionText('missingCodes')}.`,
    );
  }
}
