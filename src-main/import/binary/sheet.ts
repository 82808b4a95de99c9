import { SSF, utils } from '@e965/xlsx';
import type { CellObject, WorkSheet } from '@e965/xlsx';
import { counted, listed } from '@shared/words';
import { isoText } from '../cells/dates';
import { isSpreadsheetError } from '../cells/lexicon';
import { Grid } from '../grid';
import type { Reading } from '../reading';
import { checkFileSize } from '../size-limits';

const DAY_MS = 86_400_000;
const ERROR_TEXTS = new Map([
  [0, '#NULL!'],
  [7, '#DIV/0!'],
  [15, '#VALUE!'],
  [23, '#REF!'],
  [29, '#NAME?'],
  [36, '#NUM!'],
]);

/** A workbook counts days from the end of 1899, or from 1904. Less than a day is a time of day. */
function serialToText(serial: number, from1904: boolean): string {
  const date = new Date(Date.UTC(1899, 11, 30) + Math.round((serial + (from1904 ? 1462 : 0)) * DAY_MS));
  return serial >= 0 && serial < 1 ? date.toISOString().slice(11, 19) : isoText(date);
}

/** A cell merged down several rows holds its value for each of them. Returns how many were filled. */
function fillMergedRows(sheet: WorkSheet, data: CellObject[][]): number {
  const tall = (sheet['!merges'] ?? []).filter(
    ({ s, e }) => e.r > s.r && e.c === s.c && data[s.r]?.[s.c]?.v !== undefined,
  );
  for (const { s, e } of tall) {
    for (let row = s.r + 1; row <= Math.min(e.r, data.length - 1); row++)
      if (data[row]) data[row][s.c] = data[s.r][s.c];
  }
  return tall.length;
}

/** Takes each cell's stored value, not the rounded one that the sheet shows. */
export function sheetToGrid(sheet: WorkSheet, from1904: boolean, reading: Reading): Grid {
  const data = sheet['!data'] ?? [];
  checkFileSize(data.length, 0);
  const merged = fillMergedRows(sheet, data);
  if (merged > 0)
    reading.tell('merged-cells', `Repeated the value of ${counted(merged, 'merged cell')} in each row that it covers.`);

  const isDateFormat = new Map<string, boolean>();
  const numberAsText = (value: number, format: string): string | null => {
    if (!isDateFormat.has(format)) isDateFormat.set(format, SSF.is_date(format) as boolean);
    if (isDateFormat.get(format) && Math.abs(value) < 3e6) return serialToText(value, from1904);
    return /^0{3,}$/.test(format) && Number.isInteger(value) && value >= 0
      ? String(value).padStart(format.length, '0')
      : null;
  };

  const grid = new Grid(data.length);
  const uncalculated: string[] = [];
  for (let line = 0; line < data.length; line++) {
    data[line]?.forEach((cell, column) => {
      const { t: type, v: value, w: shown } = cell ?? {};
      const setText = (text: string): void => grid.setText(grid.rows, column, text);
      if (shown && isSpreadsheetError(shown) && !/^#+$/.test(shown)) setText(shown);
      else if (type === 'e') setText(ERROR_TEXTS.get(value as number) ?? '#N/A');
      else if (type === 'z' || value === undefined) {
        if (cell?.f) uncalculated.push(utils.encode_cell({ r: line, c: column }));
      } else if (typeof value === 'number') {
        const text = numberAsText(value, String(cell.z ?? ''));
        if (text === null) grid.setNative(grid.rows, column, value);
        else setText(text);
      } else if (value instanceof Date) setText(isoText(value));
      else setText(typeof value === 'boolean' ? String(value).toUpperCase() : value);
    });
    grid.endRow(line + 1, 0);
  }
  if (uncalculated.length > 0) {
    reading.warn(
      'uncalculated',
      `Formulas without a saved result were read as gaps: ${listed(uncalculated)}. Open the workbook in a ` +
        `spreadsheet and save it again.`,
    );
  }
  return grid.seal();
}
