// A header may take up more than one row.
import { isDate } from '../cells/dates';
import { Body, MOST_HEADER_ROWS } from './fit';
import type { Survey } from './survey';

const MOST_JOINED_ROWS = 4;

/** The texts of a row in the columns of the table whose header is given. */
const cellsOf = (survey: Survey, row: number, header = row): string[] =>
  survey.usedFrom(header).map((column) => survey.grid.text(row, column));

/** How many names are blank or repeated. A blank first name is usual above row names. */
const countFlaws = (names: string[]): number =>
  names.length - new Set(names.filter(Boolean)).size - Number(names[0] === '');

/** "Before" and a blank above "y" and "z" give "Before y" and "Before z". A name that spans the rows stands once. */
function join(rows: string[][]): string[] {
  const groups = rows.map(() => '');
  return rows[0].map((_, column) => {
    const cells = rows.map((texts) => texts[column]);
    const first = cells.findIndex(Boolean);
    const last = cells.map(Boolean).lastIndexOf(true);
    if (first < 0) return '';
    groups.splice(first, Infinity, ...cells.slice(first));
    const name = [...new Set(groups.filter(Boolean))].join(' ');
    if (cells[last] === cells[first] && (last > first || last < rows.length - 1)) groups.fill('', first);
    return name;
  });
}

/** Years below the names of their groups look like data, except that the rows below them hold none. */
function holdsYears(survey: Survey, header: number, row: number): boolean {
  const areYears = (at: number): boolean =>
    survey.numeric.filter((column) => /^(19|20)\d\d$/.test(survey.grid.text(at, column))).length >=
    Math.max(2, survey.shape(at).numbers);
  return countFlaws(cellsOf(survey, header)) > 0 && areYears(row) && !areYears(row + 1);
}

/** The first row of data at or after `from`, below the header. */
export function firstDataRow(survey: Survey, header: number, from: number): number {
  const { grid, used } = survey;
  const body = new Body(survey, from);
  const continuesHeader = (row: number): boolean => {
    const texts = survey.texts(row);
    if (texts.every((text) => /^:?[-–=+]+:?$/.test(text)) || body.rejects(row)) return true;
    const { fits, amongNumbers, amongWords } = body.fit(row);
    if (survey.isMarked(row) && !survey.isMarked(grid.rows - 2)) return fits === 0 || amongWords.length > 1;
    // Below a question, its options may be all that the second row holds.
    const completes =
      countFlaws(join([cellsOf(survey, header), cellsOf(survey, row, header)])) < countFlaws(cellsOf(survey, header));
    if (row === header + 1 && fits === 0 && completes && body.isLabelled && grid.text(row, used[0]) === '') return true;
    // After a second row of the header, one cell is enough: pandas puts the name of its index there.
    const isLone = texts.length === 1 && grid.text(row, used[0]) !== '';
    return (row > header + 1 && fits === 0 && (isLone || amongNumbers.length > 0)) || holdsYears(survey, header, row);
  };
  let row = from;
  while (row < from + MOST_HEADER_ROWS && row < grid.rows - 1 && continuesHeader(row)) row++;
  return row;
}

/** The first row of a header whose names, in `row`, need the rows above them to be whole or to differ. */
export function topOfHeader(survey: Survey, row: number): number {
  const { grid } = survey;
  const rows = [cellsOf(survey, row)];
  let top = row;
  while (top > 0 && rows.length < MOST_JOINED_ROWS && !grid.blanksBefore.has(top) && !survey.isMarked(top - 1)) {
    const [above, names] = [cellsOf(survey, top - 1, row), join(rows)];
    const isTitle =
      !above.slice(1).some(Boolean) ||
      (grid.widths[top - 1] < grid.widths[row] && above[0] !== '' && !above.slice(2).some(Boolean));
    const spansBoth = above.some((text, at) => text !== '' && text === names[at]);
    const isDetail = !above.slice(2).some(Boolean) || above.some(isDate) || survey.shape(top - 1).numbers > 0;
    const namesFirst = above[0] !== '' && names[0] === '' && !isDetail;
    const helps = countFlaws(join([above, ...rows])) < countFlaws(names);
    if (isTitle || !(helps || ((spansBoth || namesFirst) && countFlaws(above) > 0))) break;
    rows.unshift(above);
    top--;
  }
  return top;
}

/** The header's texts, completed from the rows before `first` where they are blank or repeated. */
export function readHeadings(survey: Survey, header: number, first: number, width: number, shift: number): string[] {
  const textsIn = (row: number): string[] =>
    Array.from({ length: width }, (_, column) => survey.grid.text(row, column - shift));
  const rows = [textsIn(header)];
  let headings = rows[0];
  for (let row = header + 1; row < first && rows.length < MOST_JOINED_ROWS && !survey.isMarked(row); row++) {
    rows.push(textsIn(row));
    const joined = join(rows);
    if (countFlaws(joined) < countFlaws(headings)) headings = joined;
  }
  // The user may have chosen the lower of two rows.
  const { grid } = survey;
  const hasRowAbove = header > 0 && !grid.blanksBefore.has(header) && !survey.isMarked(header - 1);
  const { filled = 0, numbers = 0 } = hasRowAbove ? survey.shape(header - 1) : {};
  return filled > 2 && numbers === 0 ? textsIn(header - 1).map((above, column) => headings[column] || above) : headings;
}
