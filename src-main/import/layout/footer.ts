import { BLANK, TEXT } from '../grid';
import type { Survey } from './survey';

const MOST_FOOTER_ROWS = 100;
const FOOTNOTE =
  /^([*†‡#©`]|\(?\d\) |\[\d\]|\(\d+ rows?\b|(foot)?notes?\b|sources?\b|quelle\b|generated |exported |copyright\b)/i;
const SUMMARY =
  /^((grand |sub)?totals?|sum|summe|gesamt|insgesamt|totale|totaal|mean|average|median|std\.? ?dev\.?|合计|合計|итого):?$/i;

function isFootnote(survey: Survey, row: number): boolean {
  const { grid } = survey;
  const { filled, numbers } = survey.shape(row);
  const column = survey.used.find((index) => grid.form(row, index) !== BLANK);
  if (column === undefined || survey.typeAt(row, column) !== 'word') return false;
  const text = grid.text(row, column);
  const short = grid.widths[row] < survey.usualWidth;
  if (FOOTNOTE.test(text) && !survey.recurs(row, column)) {
    if (grid.widths[row] !== survey.usualWidth || 2 * filled <= survey.usualFilled) return true;
    if (numbers === 0 && survey.numeric.length > 0 && /[:*]/.test(text)) return true;
  }
  if (numbers > 0 || survey.usualFilled < 2) return false;
  if (filled > 1) return grid.widths[row] !== survey.usualWidth && survey.shape(row).words > 0;
  // A lone name may be a row whose other cells are gaps.
  return short || (column === survey.used[0] && (survey.numeric.includes(column) || text.split(' ').length > 4));
}

/** Whether a row holds the sums of the rows above it, in each of several columns. */
function holdsSums(survey: Survey, first: number, row: number): boolean {
  const columns = survey.numeric.slice(0, 8).map((index) => survey.grid.columns[index]);
  const totals = columns.filter(({ forms }) => forms[row] > TEXT);
  const isSum = ({ forms, values }: (typeof columns)[number]): boolean => {
    let sum = 0;
    for (let above = first; above < row; above++) if (forms[above] > TEXT) sum += values[above];
    return sum !== 0 && Math.abs(sum - values[row]) <= 1e-6 * Math.abs(sum);
  };
  return row - first >= 5 && totals.length >= 2 && totals.every(isSum);
}

function isSummary(survey: Survey, first: number, row: number): boolean {
  const label = survey.used.find((column) => survey.typeAt(row, column) === 'word');
  if (label !== undefined && SUMMARY.test(survey.grid.text(row, label))) {
    // "Average" can be a category, in a row like any other.
    const others = survey.used.filter((column) => column < label && survey.grid.form(row, column) !== BLANK);
    if (others.length === 0 && !survey.recurs(row, label) && survey.shape(row).numbers > 0) return true;
  }
  return survey.typeAt(row, survey.used[0]) !== 'number' && holdsSums(survey, first, row);
}

/** Whether the rows from a blank line to `end` are all remarks, such as "Rows,120". */
function isRemarks(survey: Survey, start: number, end: number): boolean {
  for (let row = start; row < end; row++) {
    const { filled, numbers } = survey.shape(row);
    const narrow =
      survey.grid.widths[row] < survey.usualWidth
        ? filled <= 2 || numbers === 0
        : 2 * filled <= survey.usualFilled && filled <= 2;
    if (!narrow || survey.typeAt(row, survey.used[0]) !== 'word') return false;
  }
  return true;
}

/** Where remarks that are scattered over the columns start: rows without numbers, with words where numbers belong. */
function scatteredRemarks(survey: Survey, earliest: number, end: number): number {
  let start = end;
  let words = 0;
  for (; start > earliest; start--) {
    const shape = survey.shape(start - 1);
    if (shape.numbers > 0 || 2 * shape.filled > survey.usualFilled) break;
    words += shape.words;
  }
  return words > 0 && start > earliest && end - start > 1 ? start : end;
}

/** The row after the last row of data. Totals are looked for only when rows are observations. */
export function findEnd(survey: Survey, first: number, findTotals: boolean): number {
  const { grid } = survey;
  const earliest = Math.max(first + 1, grid.rows - MOST_FOOTER_ROWS);
  let end = grid.rows;
  while (end > earliest) {
    let block = end - 1;
    while (block > earliest && !grid.blanksBefore.has(block)) block--;
    if (grid.blanksBefore.has(block) && end - block <= block - first && isRemarks(survey, block, end)) end = block;
    else if (isFootnote(survey, end - 1) || (findTotals && isSummary(survey, first, end - 1))) end--;
    else if (scatteredRemarks(survey, earliest, end) < end) end = scatteredRemarks(survey, earliest, end);
    else break;
  }
  return end;
}
