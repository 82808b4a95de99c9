import { cellAt } from '@shared/table';
import type { Cell, Table } from '@shared/table';
import { isPlainNumber } from '@shared/words';

function csvField(cell: Cell | boolean): string {
  if (cell === null) return '';
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell === 'number') return String(cell);
  // Quotes do not stop a spreadsheet from running a formula; a leading apostrophe does.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) && !isPlainNumber(cell) ? `'${cell}` : cell;
  return /[",;\p{Cc}]|^\s|\s$|^$/u.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvLine(cells: (Cell | boolean)[]): string {
  return `${cells.map(csvField).join(',')}\r\n`;
}

/** Excel reads UTF-8 only after this mark, while some scripts trip on it, so plain ASCII goes without. */
function byteOrderMark(texts: string[]): string {
  return texts.some((text) => /\P{ASCII}/u.test(text)) ? '\uFEFF' : '';
}

export function csvText(rows: (Cell | boolean)[][]): string {
  const lines = rows.map(csvLine);
  return byteOrderMark(lines) + lines.join('');
}

const CHUNK_LENGTH = 1 << 18;

export function* csvChunks({ rows, columns }: Table): Generator<string> {
  const names = columns.map(({ name }) => name);
  const levels = columns.flatMap((column) => (column.kind === 'numeric' ? [] : column.levels));
  let chunk = byteOrderMark(names.concat(levels)) + csvLine(names);
  for (let row = 0; row < rows; row++) {
    chunk += csvLine(columns.map((column) => cellAt(column, row)));
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
