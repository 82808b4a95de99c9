import { change } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import { counted, formatCount, listed } from '@shared/words';
import { otherMark } from '../cells/numbers';
import { quoted } from '../reading';
import type { CountedColumn } from './census';
import { asMissing } from './column-options';
import type { ColumnContext } from './context';
import type { Numbers } from './numeric';

const MOST_CELLS_NAMED = 8;
/** 99, 998, -9, -99.9 and the like. */
const USUAL_MISSING_CODE = /^(-9|-?9+[7-9])(\.(9+|25))?$/;

/** Names cells by their text, their row in the table and their line in the file. `at` counts the table's rows from 0. */
function describeCells({ grid, rows }: ColumnContext, column: number, at: number[]): string {
  const named = at.slice(0, MOST_CELLS_NAMED).map((index) => {
    const line = grid.lines[rows[index]];
    return `${quoted(grid.text(rows[index], column))} in row ${index + 1}${line ? ` (line ${line})` : ''}`;
  });
  if (at.length > named.length) named.push(`${formatCount(at.length - named.length)} more`);
  return listed(named, Infinity);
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
      `has ${counted(dashes, 'dash', 'dashes')}, read as missing values. Excel's accounting format shows zero so: if they ` +
        'are zeros, import the workbook itself, or write 0.',
    );
  }
  const somePercent = (units.get('%') ?? present) < present;
  if (units.size > 1 || somePercent) {
    const mix = listed([...units.keys(), ...(units.size === 1 ? ['plain numbers'] : [])]);
    notes.warn(name, 'mixed-units', `mixes ${mix}, so its values may not be on one scale.`);
  }
}

function strayRemedies(
  { grid, rows, canSkipRows }: ColumnContext,
  { name, index }: CountedColumn,
  strays: number[],
): Remedy[] {
  const texts = [...new Set(strays.map((at) => grid.text(rows[at], index)))];
  const remedies =
    texts.length <= MOST_CELLS_NAMED
      ? [asMissing('If no number was meant, make that a missing code', name, texts)]
      : [];
  const standOnTop =
    canSkipRows && strays.length <= 3 && strays.length < rows.length && strays.every((at, place) => at === place);
  if (!standOnTop) return remedies;
  const firstRow = grid.lines[rows[strays.length]];
  return [change(`If the data start on line ${firstRow}, skip the lines before`, { firstRow }), ...remedies];
}

/** Says what was done to make a column numeric. */
export function noteNumbers(context: ColumnContext, column: CountedColumn, numbers: Numbers): void {
  const { notes } = context;
  const { name, index } = column;
  noteFormats(context, column, numbers.present);
  for (const [value, count] of numbers.declared) notes.countGaps(String(value), count);
  const report = (
    code: string,
    at: number[],
    singular: string,
    plural: string,
    advice: string,
    ...remedies: Remedy[]
  ): void => {
    if (at.length === 0) return;
    const cells = describeCells(context, index, at);
    notes.warn(name, code, `is numeric, and ${counted(at.length, singular, plural)}: ${cells}. ${advice}`, ...remedies);
  };
  report(
    'stray-cells',
    numbers.strays,
    'cell that is not a number was read as missing',
    'cells that are not numbers were read as missing',
    'If a number was meant, fix the file.',
    ...strayRemedies(context, column, numbers.strays),
  );
  report(
    'infinite',
    numbers.infinite,
    'infinite value was read as missing',
    'infinite values were read as missing',
    'Look for a division by zero or the logarithm of zero.',
  );
  const codes = likelyMissingCodes(numbers.values);
  if (codes.length > 0) {
    notes.warn(
      name,
      'possible-missing-code',
      `holds ${listed(codes.map(String))}, far from its other values. Nothing was changed.`,
      asMissing('Treat as missing', name, codes.map(String)),
    );
  }
}
