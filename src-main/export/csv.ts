import type { Cell } from '@shared/table';
import { isPlainNumber } from '@shared/words';

function csvField(cell: Cell | boolean): string {
  if (cell === null) return '';
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell === 'number') return String(cell);
  // Quotes do not stop a spreadsheet from running a formula; a leading apostrophe does.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) && !isPlainNumber(cell) ? `'${cell}` : cell;
  return /[",;\p{Cc}]|^\s|\s$|^$/u.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: (Cell | boolean)[]): string {
  return `${cells.map(csvField).join(',')}\r\n`;
}

/** Excel reads UTF-8 only after this mark, while some scripts trip on it, so plain ASCII goes without. */
export function byteOrderMark(texts: string[]): string {
  return texts.some((text) => /\P{ASCII}/u.test(text)) ? '\uFEFF' : '';
}

export function csvText(rows: (Cell | boolean)[][]): string {
  const lines = rows.map(csvLine);
  return byteOrderMark(lines) + lines.join('');
}
