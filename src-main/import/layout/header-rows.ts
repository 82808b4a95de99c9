// A header may take up more than one row.
import type { Survey } from './survey';

const MOST_UNIT_ROWS = 3;

/** The first row of data below the header, past units, descriptions and a rule of dashes. */
export function skipUnitRows(survey: Survey, header: number): number {
  const isUnits = (row: number): boolean => {
    const texts = survey.texts(row).filter((text) => !/^:?[-–=+]+:?$/.test(text));
    if (texts.length === 0) return true;
    const { numbers, words } = survey.shape(row);
    if (numbers > 0) return false;
    // pandas puts the name of its index on a line of its own, below a header of several rows.
    if (words === 0) return row > header + 1 && texts.length === 1 && survey.grid.text(row, 0) !== '';
    if (survey.used.some((column) => survey.typeAt(row, column) === 'word' && survey.recurs(row, column))) return false;
    const aboveCategories = survey.used.filter(
      (column) => survey.typeAt(row, column) === 'word' && survey.recurs(row + 1, column),
    );
    return (
      words > 1 ||
      aboveCategories.length > 1 ||
      texts.length === 1 ||
      texts.some((text) => /^(\(.+\)|\[.+\])$/.test(text))
    );
  };
  let row = header + 1;
  while (row <= header + MOST_UNIT_ROWS && row < survey.grid.rows - 1 && isUnits(row)) row++;
  return row;
}

/**
 * The header's texts, completed from the row next to it where it has two rows: "Before" and a blank above "y" and "z"
 * give "Before y" and "Before z".
 */
export function readHeadings(survey: Survey, header: number, first: number, width: number, shift: number): string[] {
  const { grid } = survey;
  const textsIn = (row: number): string[] =>
    Array.from({ length: width }, (_, column) => grid.text(row, column - shift));
  const headings = textsIn(header);
  const hasBlanks = survey.used.slice(1).some((column) => headings[column] === '');
  if (first > header + 1 && (hasBlanks || new Set(survey.texts(header)).size < survey.shape(header).filled)) {
    let group = '';
    return textsIn(header + 1).map((part, column) =>
      part ? `${(group = headings[column] || group)} ${part}`.trim() : headings[column],
    );
  }
  const groupsAbove = header > 0 && !grid.blanksBefore.has(header) && survey.shape(header - 1).filled > 2;
  if (!groupsAbove || survey.shape(header - 1).numbers > 0 || survey.isComment(header - 1)) return headings;
  return textsIn(header - 1).map((above, column) => headings[column] || above);
}
