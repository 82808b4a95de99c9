import { DECIMAL_MARKS } from '../cells/numbers';
import { BLANK } from '../grid';
import type { Survey } from './survey';

const MOST_FOOTER_ROWS = 100;
const FOOTNOTE =
  /^([*†‡#!©`]|\(?\d\) |\[\d\]|\(\d+ rows?\b|(foot)?notes?\b|sources?\b|quelle\b|generated |exported |copyright\b)/i;
export const TOTAL_WORDS =
  '(grand |sub-?|sous-)?totals?|sum|(zwischen|gesamt)?summe|(ins)?gesamt|(gesamt|teil)?ergebnis|totale|totaal|合计|小计|总计|合計|小計|итого';
const SUMMARY = new RegExp(
  `^(${TOTAL_WORDS}|overall|mean|average|avg\\.?|mittelwert|moyenne|median|st(an)?d(ard)?\\.? ?dev(iation|\\.)?):?( \\(.*\\))?$`,
  'i',
);
/** These may be names or categories, and so count only beside one of the above. */
const STATISTIC = /^(s\.?[de]\.?m?|var(iance)?|cv|min(imum)?\.?|max(imum)?\.?|range|count|n):?$/i;

const firstFilled = ({ grid, used }: Survey, row: number): number | undefined =>
  used.find((column) => grid.form(row, column) !== BLANK);

function isFootnote(survey: Survey, row: number): boolean {
  const { grid } = survey;
  const { filled, numbers } = survey.shape(row);
  const column = firstFilled(survey, row);
  if (column === undefined || survey.typeAt(row, column) !== 'word') return false;
  const text = grid.text(row, column);
  const short = grid.widths[row] < survey.usualWidth;
  // A block of metadata may be as wide as the table, and hold numbers.
  const isMetadata = (at: number): boolean =>
    survey.isMarked(at) &&
    (grid.text(at, 0)[0] === '!' || new Set(survey.texts(at).slice(1)).size < survey.shape(at).numbers / 2);
  if (
    isMetadata(row) &&
    !survey.isMarked(survey.markedTop + 1) &&
    (survey.isMarked(row - 1) || survey.isMarked(row + 1))
  )
    return true;
  if (FOOTNOTE.test(text) && !survey.recurs(row, column)) {
    if (grid.widths[row] !== survey.usualWidth || 2 * filled <= survey.usualFilled) return true;
    if (numbers === 0 && survey.numeric.length > 0 && /[:*]/.test(text)) return true;
  }
  if (numbers > 0 || survey.usualFilled < 2) return false;
  if (filled > 1) return grid.widths[row] !== survey.usualWidth && survey.shape(row).words > 0;
  // A lone name may be a row whose other cells are missing.
  return short || (column === survey.used[0] && (survey.numeric.includes(column) || text.split(' ').length > 4));
}

/** Whether all of a row's numbers are the sums, or all the means, of the rows above it. */
function sumsUp(survey: Survey, first: number, row: number): boolean {
  const columns = survey.summable.filter((column) => survey.typeAt(row, column) === 'number');
  const alone = columns.length === 1 && survey.shape(row).filled === 1 && survey.usualFilled > 1;
  if (row - first < 5 || (columns.length < 2 && !alone)) return false;
  return DECIMAL_MARKS.some((mark) => {
    let [areSums, areMeans] = [true, true];
    for (const column of columns) {
      let [sum, count] = [0, 0];
      for (let above = first; above < row; above++) {
        const value = survey.numberAt(above, column, mark);
        if (Number.isNaN(value)) continue;
        sum += value;
        count++;
      }
      const value = survey.numberAt(row, column, mark);
      areSums &&= sum !== 0 && Math.abs(sum - value) <= 1e-6 * Math.abs(sum);
      // A whole number may be the mean by chance, as the centre of a designed experiment is.
      areMeans &&= !Number.isInteger(value) && Math.abs(sum / count - value) <= 1e-4 * Math.abs(value);
      if (!areSums && !areMeans) return false;
    }
    return true;
  });
}

/** The word that starts a row, unless it is a category, as "Average" can be. */
function labelOf(survey: Survey, row: number): string {
  const column = firstFilled(survey, row);
  const isLabel = column !== undefined && survey.typeAt(row, column) === 'word' && !survey.recurs(row, column);
  return isLabel ? survey.grid.text(row, column) : '';
}

/** Where the totals and statistics that reach down to `end` start. */
function summaryStart(survey: Survey, first: number, earliest: number, end: number): number {
  let start = end;
  let certain = false;
  for (; start > earliest; start--) {
    const label = labelOf(survey, start - 1);
    if (SUMMARY.test(label)) certain = true;
    else if (!STATISTIC.test(label)) break;
  }
  if (certain) {
    // The last person in a list may be called Max.
    while (!survey.grid.blanksBefore.has(start) && !SUMMARY.test(labelOf(survey, start))) start++;
    return start;
  }
  const setApart = survey.typeAt(end - 1, survey.used[0]) !== 'number' || survey.grid.blanksBefore.has(end - 1);
  return setApart && sumsUp(survey, first, end - 1) ? end - 1 : end;
}

/** Whether the rows after a blank line start with a header of their own, perhaps below a caption. */
function isOtherTable(survey: Survey, start: number, end: number): boolean {
  const row = survey.shape(start).filled === 1 ? start + 1 : start;
  if (row + 1 >= end || survey.shape(start).numbers > 0) return false;
  const { words, numbers } = survey.shape(row);
  return words > 1 && numbers === 0 && !survey.numeric.some((column) => survey.recurs(row, column));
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
    const setApart = grid.blanksBefore.has(block) && end - block <= block - first;
    let start = end;
    if (setApart && (isRemarks(survey, block, end) || isOtherTable(survey, block, end))) start = block;
    else if (isFootnote(survey, end - 1)) start--;
    else if (findTotals) start = summaryStart(survey, first, earliest, end);
    if (start === end) start = scatteredRemarks(survey, earliest, end);
    if (start === end) break;
    end = start;
  }
  return end;
}
