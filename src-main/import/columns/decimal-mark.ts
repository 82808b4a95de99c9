import { change } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import { listed } from '@shared/words';
import { DECIMAL_MARKS, otherMark } from '../cells/numbers';
import type { DecimalMark } from '../cells/numbers';
import { INTEGER, POINT } from '../grid';
import type { Grid } from '../grid';
import type { Layout } from '../layout/layout';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import type { Census, CountedColumn, Tally } from './census';

/** Whether a column is written with a mark, and does not merely hold a slip or two. */
export function usesMark({ only, numbers }: Census, mark: DecimalMark): boolean {
  return only[mark].count > Math.max(1, numbers / 20);
}

/**
 * Whether a column has both 310 and 1,240. The mark then groups thousands: a fixed number of decimals would give
 * 310,000, and a free one 1,24.
 */
function showsGrouping({ grid, rows }: Layout, { index }: CountedColumn): boolean {
  const { forms, values } = grid.columns[index];
  const whole = rows.filter((row) => forms[row] === INTEGER && values[row] !== 0);
  return (
    whole.length > Math.max(1, rows.length / 20) &&
    whole.every((row) => Math.abs(values[row]) < 1000) &&
    rows.some((row) => forms[row] >= POINT && grid.text(row, index).endsWith('0'))
  );
}

const readWith = (mark: DecimalMark, label = `Read a decimal ${mark}`): Remedy => change(label, { decimal: mark });
const EITHER = DECIMAL_MARKS.map((mark) => readWith(mark));
const otherwise = (mark: DecimalMark): Remedy => readWith(mark, `If that is wrong, read a decimal ${mark}`);

/** The first cell of a tally, with its column and line. */
function example(grid: Grid, among: CountedColumn[], pick: (census: Census) => Tally): string | null {
  const column = among.find(({ census }) => pick(census).count > 0);
  if (!column) return null;
  const { row } = pick(column.census);
  return `${quoted(grid.text(row, column.index))} in ${quoted(column.name)}${grid.lines[row] ? ` on line ${grid.lines[row]}` : ''}`;
}

/** Whether a column's own numbers settle its mark. 0,435 among 1,234 and 2,345 has their form, and so is no slip. */
function settlesItself(grid: Grid, { census, index }: CountedColumn, mark: DecimalMark): boolean {
  const { count, row } = census.only[mark];
  return (
    count > 0 && (usesMark(census, mark) || 2 * count >= census.numbers || /[.,]\d{3}\D*$/.test(grid.text(row, index)))
  );
}

/** Whether a column is written with a mark so widely that it can speak for other columns. */
function setsConvention(grid: Grid, column: CountedColumn, mark: DecimalMark): boolean {
  const { only, unclear, numbers } = column.census;
  return settlesItself(grid, column, mark) && only[mark].count + unclear[mark].count >= numbers / 4;
}

/** The mark that a doubtful column speaks for, by having it between thousands only. */
function groupingMark(layout: Layout, columns: CountedColumn[]): DecimalMark | undefined {
  const [points, commas] = DECIMAL_MARKS.map((mark) => columns.filter(({ census }) => census.unclear[mark].count > 0));
  const marked = [...points, ...commas];
  if (points.length > 0 === commas.length > 0) return undefined;
  if (marked.filter((column) => showsGrouping(layout, column)).length < marked.length / 2) return undefined;
  return commas.length > 0 ? 'comma' : 'point';
}

/**
 * When no column settles it, a comma between fields speaks for a decimal point, and a semicolon makes one doubtful.
 * @param slip The mark of a few numbers, and one of them. It can confirm the guess or stop it, but never change it.
 */
function guessMark(
  layout: Layout,
  columns: CountedColumn[],
  slip: [DecimalMark, string] | null,
  reading: Reading,
): DecimalMark {
  const { separator } = reading.options;
  const withComma = example(layout.grid, columns, ({ unclear }) => unclear.comma);
  const withPoint = example(layout.grid, columns, ({ unclear }) => unclear.point);
  const cell = withComma ?? withPoint;
  if (!cell) return 'point';
  const grouping = separator === 'comma' ? undefined : groupingMark(layout, columns);
  const mark = grouping ? otherMark(grouping) : 'point';
  const isOpen = !grouping && separator !== 'comma' && (withComma !== null || separator === 'semicolon');
  if (isOpen || (slip && slip[0] !== mark)) {
    const rest = slip
      ? `only a few other numbers, such as ${slip[1]}, speak for a decimal ${slip[0]}`
      : 'no other number tells which';
    const message = `The mark in ${cell} could be a decimal mark or group thousands, and ${rest}.`;
    if (reading.partial) reading.warn('decimal', `In the first rows: ${message}`, ...EITHER);
    else reading.refuse(message, ...EITHER);
  } else if (grouping || withComma) {
    const reason = grouping ? ', since smaller numbers have none' : '';
    reading.warn(
      'decimal',
      `The ${otherMark(mark)} in ${cell} was read as grouping thousands${reason}.`,
      otherwise(otherMark(mark)),
    );
  } else if (separator !== 'comma' && !slip) {
    reading.warn('decimal', `The point in ${cell} was read as a decimal point.`, otherwise('comma'));
  }
  return mark;
}

/** One mark for the whole file, from every number in the columns that mostly hold numbers. */
export function chooseDecimalMark(layout: Layout, all: CountedColumn[], reading: Reading): DecimalMark {
  const { grid } = layout;
  if (reading.given.decimal) return reading.given.decimal;
  // R writes row names such as 1962.25 with a point, whatever the mark of the data.
  const columns = all.filter(
    ({ census, isIndex }) => census.numbers > census.words && !(isIndex && census.only.point.count > 0),
  );
  const votes = (mark: DecimalMark): number => columns.reduce((sum, { census }) => sum + census.only[mark].count, 0);
  const [points, commas] = [votes('point'), votes('comma')];
  if (points + commas === 0) return guessMark(layout, columns, null, reading);

  const mark = commas > points ? 'comma' : 'point';
  const other = otherMark(mark);
  const speakers = columns.filter((column) => setsConvention(grid, column, mark));
  const usual = example(grid, [...speakers, ...columns], ({ only }) => only[mark])!;
  const dissenters = points === commas ? columns : columns.filter(({ census }) => usesMark(census, other));
  const dissent = example(grid, dissenters, ({ only }) => only[other]);
  if (dissent) {
    reading.refuse(
      `The file mixes decimal marks: ${usual} needs a decimal ${mark}, but ${dissent} needs a decimal ${other}. ` +
        'Write all numbers one way if you need both.',
      ...DECIMAL_MARKS.map((chosen) => readWith(chosen, `Read a decimal ${chosen}, and keep the others as text`)),
    );
    return mark;
  }

  const doubtful = columns.filter(
    (column) =>
      column.census.unclear.point.count + column.census.unclear.comma.count > 0 && !settlesItself(grid, column, mark),
  );
  if (doubtful.length > 0 && speakers.length === 0) return guessMark(layout, doubtful, [mark, usual], reading);
  const { separator } = reading.options;
  // A point that is read as a decimal point needs no support, except between semicolons.
  const followers = doubtful.filter(
    ({ census }) => mark === 'comma' || separator === 'semicolon' || census.unclear.comma.count > 0,
  );
  const cell = (written: DecimalMark): string | null => example(grid, followers, ({ unclear }) => unclear[written]);
  const grouping = groupingMark(layout, followers);
  const expected = grouping
    ? otherMark(grouping)
    : separator === 'comma'
      ? 'point'
      : separator === 'semicolon' && cell('comma')
        ? 'comma'
        : mark;
  if (followers.length > 0 && expected !== mark) {
    reading.refuse(
      `${usual} needs a decimal ${mark}, but ${cell('comma') ?? cell('point')} seems to be written for a decimal ${other}.`,
      ...EITHER,
    );
  } else if (followers.length > 0 && (mark === 'comma' || (separator !== 'comma' && cell('comma')))) {
    reading.warn(
      'decimal',
      `Numbers were read with a decimal ${mark}, because of ${usual}. So were those of ` +
        `${listed(followers.map(({ name }) => quoted(name)))}, whose marks could be read both ways.`,
      otherwise(other),
    );
  } else if (mark === 'comma') {
    reading.tell('decimal', `Numbers were read with a decimal comma, because of ${usual}.`, otherwise('point'));
  }
  return mark;
}
