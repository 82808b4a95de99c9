import { change, info, warning } from '@shared/notes';
import type { Column } from '@shared/table';
import { Lexicon } from '../cells/lexicon';
import { otherMark, parseNumber } from '../cells/numbers';
import type { DecimalMark } from '../cells/numbers';
import { BLANK } from '../grid';
import type { Layout } from '../layout/layout';
import { nameColumns } from '../layout/names';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import type { Source } from '../source';
import { takeCensus } from './census';
import type { Census, CountedColumn } from './census';
import { judgeCodeLists } from './code-lists';
import { ColumnNotes } from './column-notes';
import { columnOptions, scaleColumn, tickColumn } from './column-options';
import type { ColumnContext } from './context';
import { chooseDecimalMark, usesMark } from './decimal-mark';
import { stripDecorations } from './decorated';
import { judgeNumbers, judgeTexts } from './labels';
import type { Verdict } from './labels';
import { isMeasurement, readNumbers } from './numeric';
import { noteNumbers } from './numeric-notes';
import { readTexts } from './text';
import { asNumbers, noteOtherReadings, noteSimilarLevels } from './text-notes';

const KIND_PHRASES = {
  identifier: 'labels, not as a predictor',
  date: 'dates, not as a predictor',
  categorical: 'categories',
};

function countTexts({ grid }: ColumnContext, { census }: CountedColumn, pattern: RegExp): number {
  let total = 0;
  for (const [position, count] of census.texts) if (pattern.test(grid.texts[position])) total += count;
  return total;
}

/** @param settled The kind, when the column's numbers have already told it. */
function textColumn(context: ColumnContext, column: CountedColumn, settled: Verdict | null): Column {
  const { name, census } = column;
  const texts = readTexts(context, column, census.words === 0 && census.numbers > 0 && column.labels === undefined);
  const { levels, codes, present } = texts;
  if (present === 0) return { name, kind: 'empty', levels, codes };

  const verdict = settled ?? judgeTexts(column, levels, present);
  const kind = verdict?.kind ?? 'categorical';
  if (verdict) {
    // A run names its identifiers and dates itself, so only a doubtful verdict needs to be seen beside it.
    const code = verdict.doubtful && kind !== 'categorical' ? 'numbers-as-labels' : kind;
    const message = `${quoted(name)} was read as ${KIND_PHRASES[kind]}, because ${verdict.reason}.`;
    context.notes.add(name, info(code, message, ...(settled ? [asNumbers(name)] : [])));
  }
  const numbers = !settled && kind !== 'date' && noteOtherReadings(context, column, texts);
  if (kind === 'categorical') noteSimilarLevels(context, name, levels);
  return { name, kind, levels, codes, ...(numbers && { numbers }) };
}

function labelledColumn(context: ColumnContext, column: CountedColumn, labels: Map<string, number>): Column {
  const { levels, codes, present } = readTexts(context, column, false);
  if (present === 0) return { name: column.name, kind: 'empty', levels, codes };
  return {
    name: column.name,
    kind: 'categorical',
    levels,
    codes,
    numbers: levels.map((level) => labels.get(level) ?? null),
  };
}

function listColumn(context: ColumnContext, column: CountedColumn): Column {
  const { name } = column;
  const { levels, codes } = readTexts(context, column, true);
  const numbers = levels.map((level) => parseNumber(level)?.comma ?? null);
  const message = `${quoted(name)} was read as categories, because it holds lists of codes such as ${quoted(levels.find((level) => /\D/.test(level)) ?? '')}.`;
  const couldBeNumbers = numbers.every(Number.isFinite);
  context.notes.add(
    name,
    couldBeNumbers
      ? warning('code-lists', message, asNumbers(name, 'If they have a decimal comma, treat them as numbers'))
      : info('code-lists', message),
  );
  return { name, kind: 'categorical', levels, codes, ...(couldBeNumbers && { numbers }) };
}

function buildColumn(context: ColumnContext, column: CountedColumn, isFirst: boolean): Column {
  const { name, census } = column;
  const foreign = otherMark(context.mark);
  if (census.numbers === 0 && (census.words > 0 || countTexts(context, column, /inf|∞/i) === 0))
    return textColumn(context, column, null);
  if (census.numbers > census.words && usesMark(census, foreign)) {
    if (column.isIndex) return textColumn(context, column, null);
    const example = quoted(context.grid.text(census.only[foreign].row, column.index));
    context.notes.warn(
      name,
      'other-decimal-mark',
      `was read as text, because ${example} is not a number with a decimal ${context.mark}.`,
      change(`Read a decimal ${foreign}`, { decimal: foreign }),
    );
    return textColumn(context, column, null);
  }

  const numbers = readNumbers(context, column);
  const { values, present } = numbers;
  if (census.numbers > 0 && !isMeasurement(context, column, numbers)) return textColumn(context, column, null);
  const zeroPadded = countTexts(context, column, /^0\d+$/);
  const overlong = countTexts(context, column, /^\d{16,}$/);
  const verdict = present > 0 && judgeNumbers(column, { values, present, zeroPadded, overlong, isFirst });
  if (verdict) return textColumn(context, column, verdict);
  noteNumbers(context, column, numbers);
  return { name, kind: 'numeric', values };
}

/** Whether a column holds nothing but blanks and one text, or the number 1. */
function isTickOrBlank({ grid, rows }: ColumnContext, { index, census }: CountedColumn, built: Column): boolean {
  const filled = census.numbers + census.words;
  if (filled === rows.length || filled === 0) return false;
  const isOneValue =
    built.kind === 'numeric'
      ? built.values.every((value) => value === 1 || Number.isNaN(value))
      : built.kind === 'categorical' && built.levels.length === 1;
  return isOneValue && rows.some((row) => grid.form(row, index) === BLANK);
}

/** The columns that hold lists of codes. Doubtful pairs are numbers in a file that may have decimal commas. */
function findCodeLists(
  layout: Layout,
  columns: CountedColumn[],
  lexiconOf: (column: CountedColumn) => Lexicon,
  reading: Reading,
): Set<CountedColumn> {
  const verdicts = columns.map((column) => judgeCodeLists(layout, column, lexiconOf(column)));
  const shows = (mark: DecimalMark): boolean =>
    columns.some(({ census }, at) => !verdicts[at] && census.numbers > census.words && usesMark(census, mark));
  const mayHaveCommas =
    reading.given.decimal === 'comma' ||
    shows('comma') ||
    (reading.options.separator === 'semicolon' && !shows('point'));
  return new Set(columns.filter((_, at) => verdicts[at] === 'sure' || (verdicts[at] && !mayHaveCommas)));
}

/** Names and types the columns from all of their rows. The grid is used up. */
export function buildColumns(source: Source, layout: Layout, shared: Lexicon, reading: Reading): Column[] {
  const { grid, rows } = layout;
  const notes = new ColumnNotes();
  const named = nameColumns(layout, reading);
  const { missingCodes, orders, ticks } = columnOptions(
    named.map(({ name }) => name),
    reading,
  );
  const lexicons = new Map(
    [...missingCodes].map(([name, codes]) => [
      name,
      new Lexicon(grid.texts, [...(reading.given.missingCodes ?? []), ...codes]),
    ]),
  );
  const lexiconOf = ({ name }: { name: string }): Lexicon => lexicons.get(name) ?? shared;
  const isSettled = ({ name, labels }: CountedColumn): boolean =>
    labels !== undefined || orders.has(name) || ticks.has(name);

  const counts = named.map((column): CountedColumn => {
    const count = (): Census => takeCensus(grid.columns[column.index], rows, lexiconOf(column));
    const counted = {
      ...column,
      census: count(),
      labels: grid === source.grid ? source.categorical?.get(column.index) : undefined,
    };
    const stripped =
      !isSettled(counted) && stripDecorations(grid, rows, column.index, counted.census, lexiconOf(column));
    if (!stripped) return counted;
    notes.addFormat(column.name, stripped);
    return { ...counted, census: count() };
  });
  const open = counts.filter((column) => !isSettled(column));
  const lists = findCodeLists(layout, open, lexiconOf, reading);
  const voters = open.filter((column) => !lists.has(column));
  const mark = chooseDecimalMark(layout, voters, reading);
  // The first rows of a preview may not show the mark, and a default must not pass for a finding.
  if (!reading.partial || voters.some(({ census }) => census.only[mark].count > 0)) reading.options.decimal = mark;

  const columns = counts.map((column, position) => {
    const { name, labels } = column;
    const lexicon = lexiconOf(column);
    const context: ColumnContext = {
      grid,
      rows,
      canSkipRows: source.structure !== 'records' && grid === source.grid,
      lexicon,
      mark,
      missingValues: new Set(
        lexicon.missingNumbers.map((code) => (Number.isNaN(code[mark]) ? code[otherMark(mark)] : code[mark])),
      ),
      // A format with missing values of its own has no need to spell one.
      naText: reading.given.naText ?? (source.structure === 'records' ? 'category' : undefined),
      notes,
    };
    const build = (): Column => {
      if (orders.has(name)) return scaleColumn(context, column, orders.get(name)!, reading);
      if (ticks.has(name)) return tickColumn(context, column, reading);
      if (labels) return labelledColumn(context, column, labels);
      if (labels === null) return textColumn(context, column, null);
      return lists.has(column) ? listColumn(context, column) : buildColumn(context, column, position === 0);
    };
    const built = build();
    if (isTickOrBlank(context, column, built)) notes.ticked.push(name);
    grid.release(column.index);
    return built;
  });
  reading.notes.push(...notes.list());
  return columns;
}
