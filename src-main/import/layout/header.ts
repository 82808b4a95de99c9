import { Body } from './fit';
import type { Survey } from './survey';

const MOST_DETAILS_LIKE_DATA = 3;

/** The first row of the table, and whether it holds names, numbers that serve as names, or data. */
export interface Top {
  row: number;
  holds: 'names' | 'numeric-names' | 'data';
}

/** Whether a row has as many fields as the data, give or take R's missing corner, a trailing separator or a "#". */
function fitsData(survey: Survey, row: number): boolean {
  const { grid, usualWidth } = survey;
  const surplus = grid.widths[row] - usualWidth;
  if (surplus === 1) return grid.text(row, usualWidth) === '' || grid.text(row, 0) === '#';
  return surplus === 0 || (surplus === -1 && !survey.isComment(row));
}

/** A lone cell is a title, unless the table is that narrow. */
function isWideEnough(survey: Survey, row: number): boolean {
  const { filled } = survey.shape(row);
  if (filled > 1) return 2 * filled >= survey.usualFilled;
  return survey.usualFilled <= (survey.grid.text(row, survey.used[0]) === '' ? 2 : 1);
}

/** Of the rows above the data, the one with the most distinct words: group names and units repeat or leave blanks. */
function bestNameRow(survey: Survey, from: number, firstData: number): number {
  const columns = survey.usedFrom(firstData);
  let best = -1;
  let bestScore = 0;
  for (let row = from; row < firstData; row++) {
    const { words, numbers } = survey.shape(row);
    // Without its corner, a header may have no name above the only numbers.
    const lacksCorner = survey.grid.widths[row] < survey.usualWidth || survey.grid.text(row, survey.used[0]) === '';
    const couldName = words > numbers || (numbers === 0 && lacksCorner && best < 0);
    if (!couldName || !isWideEnough(survey, row)) continue;
    const fits = fitsData(survey, row);
    if (!fits && survey.isComment(row)) continue;
    const names = new Set(
      columns.map((column) => survey.grid.text(row, column)).filter((text) => text !== '' && text !== '#'),
    );
    const score = names.size + (fits ? 1000 : 0) - (numbers > 0 ? 0.5 : 0);
    const replacesTie = survey.grid.blanksBefore.has(row);
    if (score > bestScore || (score === bestScore && replacesTie)) [best, bestScore] = [row, score];
  }
  return best;
}

/** Years, wavelengths and pandas' 0, 1, 2 rise along the row, and gene numbers are whole, unlike the data below. */
function holdsNumericNames(survey: Survey, row: number): boolean {
  const { grid, numeric } = survey;
  if (survey.shape(row).words > 0) return true;
  if (row + 1 >= grid.rows) return false;
  const valuesIn = (at: number): number[] =>
    numeric
      .filter((column) => survey.typeAt(at, column) === 'number')
      .map((column) => Number(grid.text(at, column).replace(',', '.')));
  const rises = (values: number[]): boolean => values.every((value, index) => index === 0 || value > values[index - 1]);
  const areYears = (values: number[]): boolean =>
    values.every((value) => Number.isInteger(value) && value >= 1800 && value <= 2200);
  const [values, below] = [valuesIn(row), valuesIn(row + 1)];
  const areCodes = values.every(Number.isInteger) && new Set(values).size === values.length;
  if (values.length >= 3 && areCodes && !below.some(Number.isInteger) && !valuesIn(row + 2).some(Number.isInteger))
    return true;
  if (values.length < 2 || !rises(values)) return false;
  if (areYears(values)) return !areYears(below);
  const counts = (list: number[]): boolean => list.every((value, index) => value === list[0] + index);
  if (values.length >= 3 && values[0] <= 1 && Number.isInteger(values[0]) && counts(values)) return !counts(below);
  return values.length >= 8 && !rises(below);
}

/** The row after the comments at the top, unless the names stand in one of them, as "#id" or "# x y" does. */
function afterComments(survey: Survey): number {
  const { markedTop } = survey;
  // "% fat" and "@id" are names more often than comments.
  if (markedTop === 0 || (markedTop === 1 && /^[%@]/.test(survey.grid.text(0, 0)))) return 0;
  const { fits, amongNumbers, amongWords } = new Body(survey, markedTop).fit(markedTop);
  const misfits = amongNumbers.length + amongWords.length;
  const holdsNames =
    misfits > fits &&
    (amongNumbers.length > 0 || misfits > 1 || (markedTop > 1 && survey.shape(markedTop - 1).filled > 1));
  return holdsNames || (survey.shape(markedTop).numbers > 1 && holdsNumericNames(survey, markedTop)) ? markedTop : 0;
}

/** The top of a table in which no column can be relied on to be numeric. */
export function firstFullRow(survey: Survey): number {
  const isFull = (at: number): boolean => isWideEnough(survey, at) && survey.shape(at).filled >= survey.usualFilled - 1;
  for (let row = afterComments(survey); row < survey.sampleRows; row++) {
    // A header of another width is still the header: the rows below it are then reported as ragged.
    const beforeBlank =
      survey.grid.blanksBefore.has(row + 1) && survey.shape(row).filled < survey.shape(row + 1).filled;
    if (isFull(row) && !beforeBlank && (fitsData(survey, row) || !survey.isComment(row))) return row;
  }
  return 0;
}

function topOfTextTable(survey: Survey): Top {
  const row = firstFullRow(survey);
  const isData = survey.used.every((column) => survey.recurs(row, column)) && !isRepeated(survey, row);
  return { row, holds: isData ? 'data' : 'names' };
}

/** Whether a row's cells never occur apart from each other, as when two files with their headers are joined. */
function isRepeated(survey: Survey, row: number): boolean {
  const texts = survey.texts(row);
  for (let other = row + 1; other < survey.sampleRows; other++) {
    const same = survey.texts(other).filter((text, index) => text === texts[index]).length;
    if (same > 0 && same < texts.length) return false;
  }
  return true;
}

/** R writes a table of one column as a lone name above row names and values. */
function isNamedVector(survey: Survey): boolean {
  const { grid, sampleRows } = survey;
  if (grid.widths[0] !== 1 || survey.usualWidth !== 2 || sampleRows < 3 || grid.lines[1] !== grid.lines[0] + 1)
    return false;
  const names = Array.from({ length: sampleRows - 1 }, (_, row) => grid.text(row + 1, 0));
  if (names.every((name, row) => name === String(row + 1))) return true;
  const isName = !grid.text(0, 0).includes(' ') && !survey.isComment(0);
  return isName && survey.typeAt(1, 1) === 'number' && new Set(names).size === names.length && !/[.,]/.test(names[0]);
}

/** The row after details such as "Gain,2", which look like data but stand above a full row of names. */
function afterDetails(survey: Survey, from: number): number {
  const { grid, used, numeric, usualFilled } = survey;
  const body = new Body(survey, from);
  const namesAbove = new Set<string>();
  let [after, likeData] = [from, 0];
  for (let row = from; row < 0.8 * survey.sampleRows && likeData <= MOST_DETAILS_LIKE_DATA; row++) {
    const { filled, numbers, words } = survey.shape(row);
    const texts = survey.texts(row);
    const distinct = new Set(texts).size;
    if (numbers > 0) after = row + 1;
    // A detail that holds for every column, such as a batch, repeats one value.
    const isDetail = (numbers > 2 && distinct <= 2) || body.fit(row).amongWords.length > 1;
    if (numbers > 0 && words === 0 && filled >= usualFilled && !isDetail) likeData++;
    if (words !== numeric.length || filled < usualFilled || distinct < filled) continue;

    // Below another row of names, the rows that look like data are data.
    const setApart = likeData === 0 || grid.blanksBefore.has(row) || (words > 2 && namesAbove.size === 0);
    const isNew = !namesAbove.has(texts.join()) && !used.some((column) => body.holds(row, column));
    const below = survey.shape(row + 1);
    if (after > from && setApart && isNew && below.numbers > 0 && below.words === 0) return after;
    namesAbove.add(texts.join());
  }
  return from;
}

export function findTop(survey: Survey): Top {
  const { grid, usualFilled } = survey;
  if (isNamedVector(survey)) return { row: 0, holds: 'names' };
  const isData = (row: number, leastFilled: number): boolean => {
    const { filled, numbers, words } = survey.shape(row);
    return numbers > 0 && numbers >= words && filled >= leastFilled && !survey.isComment(row);
  };
  const from = afterDetails(survey, afterComments(survey));
  let firstData = from;
  while (firstData < survey.sampleRows && !(isData(firstData, usualFilled) && fitsData(survey, firstData))) firstData++;
  if (firstData === survey.sampleRows) return topOfTextTable(survey);

  // Rows with missing values may come before the first full one, but "Rows,120" is a detail of the export.
  const named = bestNameRow(survey, from, firstData);
  const isDetail = (row: number): boolean =>
    survey.shape(row).filled <= Math.min(2, usualFilled / 2) && survey.typeAt(row, survey.used[0]) === 'word';
  let start = firstData;
  while (
    start > Math.max(from, named + 1) &&
    !grid.blanksBefore.has(start) &&
    isData(start - 1, 1) &&
    !isDetail(start - 1)
  )
    start--;

  if (named >= 0 && survey.shape(named).filled >= usualFilled - 1 && !grid.blanksBefore.has(start))
    return { row: named, holds: 'names' };
  if (holdsNumericNames(survey, start) && (named < 0 || survey.shape(named).filled < survey.shape(start).filled)) {
    return { row: start, holds: 'numeric-names' };
  }
  return named >= 0 ? { row: named, holds: 'names' } : { row: start, holds: 'data' };
}
