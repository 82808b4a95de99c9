import type { CellObject, WorkBook } from '@e965/xlsx';
import { choosePart } from '../choose-part';
import type { Reading } from '../reading';

/** A sheet is judged by this many of its first rows. */
export const SAMPLE_ROWS = 100;

export const rowsOf = (book: WorkBook, name: string): CellObject[][] => book.Sheets[name]?.['!data'] ?? [];

/** How much of a table each sheet's first rows hold. A text counts for a tenth of a number. */
function weighSheets(book: WorkBook): { name: string; weight: number; isLong: boolean }[] {
  return book.SheetNames.map((name, index) => {
    const rows = rowsOf(book, name).slice(0, SAMPLE_ROWS);
    const cells = rows.flat().filter((cell) => cell?.v !== undefined);
    const numbers = cells.filter(({ t: type }) => type === 'n').length;
    const weight = numbers + (cells.length - numbers) / 10;
    if (book.Workbook?.Sheets?.[index]?.Hidden) return { name, weight: weight / 1e6, isLong: false };
    return { name, weight, isLong: rows.length === SAMPLE_ROWS && numbers >= 1.5 * SAMPLE_ROWS };
  });
}

/** The sheet asked for, or the first visible one with a fair share of the numbers: not a cover or a codebook. */
export function chooseSheet(book: WorkBook, reading: Reading): string {
  const sheets = weighSheets(book);
  const most = Math.max(...sheets.map(({ weight }) => weight));
  const likeliest = sheets.find(({ weight, isLong }) => isLong || weight >= most / 4)?.name ?? '';
  const hasRivals = sheets.filter(({ weight }) => weight > 0).length > 1;
  return choosePart('sheet', 'sheet', book.SheetNames, likeliest, hasRivals, reading);
}
