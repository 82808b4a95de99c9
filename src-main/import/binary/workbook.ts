import * as XLSX from '@e965/xlsx';
import { InputError } from '@shared/errors';
import { choose } from '@shared/notes';
import type { InputFile } from '../input-file';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { CELL_OPTIONS, LAYOUT_OPTIONS, PREVIEW_ROWS } from '../source';
import type { Source } from '../source';
import { splitWholeLines } from '../text/whole-lines';
import { checkRepeats, checkWorkbookBytes, isOpenDocument } from './archive';
import type { Archive } from './archive';
import { chooseSheet, rowsOf, SAMPLE_ROWS } from './choose-sheet';
import { SheetReader } from './sheet';
import { XlsxPieces } from './xlsx-pieces';

/** Many a ".xls" from a web site is an HTML table, which is `markup`. */
type Container = Archive | 'ole' | 'markup';

const PREVIEW_PIECES = 4;

function parseBook(data: Uint8Array, isOds: boolean, options: XLSX.ParsingOptions): XLSX.WorkBook {
  // The library prints a complaint about each of LibreOffice's conditional formats, which change no value.
  const { error } = console;
  console.error = () => {};
  try {
    // `raw` keeps the library from guessing at the numbers of an HTML table. Stubs show formulas without a result,
    // but an ODS file ends in a million blank rows that must not become stubs.
    return XLSX.read(Buffer.from(data.buffer, data.byteOffset, data.length), {
      dense: true,
      raw: true,
      cellNF: true,
      cellHTML: false,
      cellText: isOds,
      sheetStubs: !isOds,
      ...options,
    });
  } finally {
    console.error = error;
  }
}

/** Reads one sheet of an XLSX, XLSB, XLS or ODS file. */
export async function readWorkbook(file: InputFile, container: Container, reading: Reading): Promise<Source> {
  reading.format = container === 'markup' ? 'HTML or XML table' : 'Excel workbook';
  reading.applicable = ['sheet', ...LAYOUT_OPTIONS, ...CELL_OPTIONS];
  checkWorkbookBytes(file.size);
  const archive = typeof container === 'object' ? container : null;
  if (archive) checkWorkbookBytes([...archive.values()].reduce((sum, { size }) => sum + size, 0));
  const isOds = archive !== null && isOpenDocument(archive);
  if (isOds) {
    reading.format = 'OpenDocument spreadsheet';
    await checkRepeats(archive);
  }
  if (container === 'ole') XLSX.set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));

  const parse = (data: Uint8Array, options: XLSX.ParsingOptions): XLSX.WorkBook => parseBook(data, isOds, options);
  const previewing = reading.purpose === 'preview';
  const previewRows = PREVIEW_ROWS + (reading.given.firstRow ?? reading.given.headerRow ?? 0);
  const sheetRows = previewing ? previewRows : 0;
  const pieces = archive && (await XlsxPieces.open(archive));
  const book = pieces
    ? parse(await pieces.sample(), { sheetRows: SAMPLE_ROWS })
    : parse(await file.slice(0, file.size), { sheetRows });
  const name = chooseSheet(book, reading);

  const reader = new SheetReader(Boolean(book.Workbook?.WBProps?.date1904), reading);
  let merges = book.Sheets[name]?.['!merges'] ?? [];
  if (pieces) {
    let count = 0;
    for await (const piece of pieces.of(book, name, (data) => parse(data, { sheets: name, sheetRows }))) {
      reader.addRows(piece.rows);
      merges = piece.merges;
      reading.onProgress(piece.share);
      reading.partial = previewing && piece.share < 1 && (reader.lines >= previewRows || ++count === PREVIEW_PIECES);
      if (reading.partial) break;
    }
  } else reader.addRows(rowsOf(book, name));
  reading.partial ||= previewing && reader.lines >= previewRows;

  const grid = reader.finish(merges);
  if (grid.rows === 0)
    throw new InputError(`The sheet ${quoted(name)} is empty.`, choose('Choose another sheet', 'sheet'));
  const holdsLines = grid.columns.length === 1 && splitWholeLines(grid, reading);
  if (holdsLines || reading.given.separator) reading.applicable.push('separator', 'shortRows');
  return { grid, structure: holdsLines ? 'lines' : 'sheet' };
}
