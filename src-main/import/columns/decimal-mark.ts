import { otherMark } from '../cells/numbers';
import type { DecimalMark } from '../cells/numbers';
import { INTEGER, POINT } from '../grid';
import type { Grid } from '../grid';
import type { Layout } from '../layout/layout';
import { optionText, quoted } from '../reading';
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

const CHOICE = optionText('decimal', 'point or --decimal comma');

/** The first cell of a tally, with its column and line. */
function example(grid: Grid, among: CountedColumn[], pick: (census: Census) => Tally): string | null {
  const column = among.find(({ census }) => pick(census).count > 0);
  if (!column) return null;
  const { row } = pick(column.census);
  return `${quoted(grid.text(row, column.index))} in ${quoted(column.name)}${grid.lines[row] ? ` on line ${grid.lines[row]}` : ''}`;
}

/** When no number settles it, a comma between fields speaks for a decimal point, and a semicolon makes one doubtful. */
function guessMark(layout: Layout, columns: CountedColumn[], reading: Reading): DecimalMark {
  const { separator } = reading.options;
  const withComma = example(layout.grid, columns, ({ unclear }) => unclear.comma);
  const withPoint = example(layout.grid, columns, ({ unclear }) => unclear.point);
  if (separator !== 'comma' && !withComma !== !withPoint) {
    const grouping = withComma ? 'comma' : 'point';
    const marked = columns.filter(({ census }) => census.unclear[grouping].count > 0);
    if (marked.filter((column) => showsGrouping(layout, column)).length >= marked.length / 2) {
      reading.warn(
        'decimal',
        `The ${grouping} in ${withComma ?? withPoint} was read as grouping thousands, since smaller numbers have ` +
          `none. If that is wrong, set ${optionText('decimal', grouping)}.`,
      );
      return otherMark(grouping);
    }
  }
  const doubtful = separator === 'comma' ? null : (withComma ?? (separator === 'semicolon' ? withPoint : null));
  if (doubtful) {
    const message = `The mark in ${doubtful} could be a decimal mark or group thousands, and no other number tells which. Set ${CHOICE}.`;
    if (reading.partial) reading.warn('decimal', `In the first rows: ${message}`);
    else reading.refuse(message, 'decimal');
  } else if (withComma ?? (separator === 'comma' ? null : withPoint)) {
    const reads = withComma
      ? `The comma in ${withComma} was read as grouping thousands`
      : `The point in ${withPoint} was read as a decimal point`;
    reading.warn('decimal', `${reads}. If that is wrong, set ${optionText('decimal', 'comma')}.`);
  }
  return 'point';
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
  if (points + commas === 0) return guessMark(layout, columns, reading);

  const mark = commas > points ? 'comma' : 'point';
  const other = otherMark(mark);
  const dissenters = points === commas ? columns : columns.filter(({ census }) => usesMark(census, other));
  const [usual, dissent] = [
    example(grid, columns, ({ only }) => only[mark]),
    example(grid, dissenters, ({ only }) => only[other]),
  ];
  // A slip or two must not turn the 1.234 of other columns into 1234.
  const onlySlips = columns.every(({ census }) => census.only[mark].count <= census.numbers / 20);
  const unsettled =
    onlySlips &&
    mark === 'comma' &&
    example(
      grid,
      columns.filter(({ census }) => census.only[mark].count === 0),
      ({ unclear }) => unclear.point,
    );
  if (unsettled) {
    reading.refuse(
      `Only a few numbers, such as ${usual}, have a decimal comma, so ${unsettled} could be a fraction or ` +
        `thousands. Set ${CHOICE}.`,
      'decimal',
    );
  } else if (dissent) {
    reading.refuse(
      `The file mixes decimal marks: ${usual} needs a decimal ${mark}, but ${dissent} needs a decimal ` +
        `${other}. Write all numbers one way, or set ${CHOICE} to keep the others as text.`,
      'decimal',
    );
  } else if (mark === 'comma') {
    reading.tell(
      'decimal',
      `Numbers were read with a decimal comma, because of ${usual}. If that is wrong, set ` +
        `${optionText('decimal', 'point')}.`,
    );
  }
  return mark;
}
