import { readFile } from 'node:fs/promises';
import * as XLSX from '@e965/xlsx';
import { InputError } from '@shared/errors';
import { listed } from '@shared/words';
import { optionText, quoted } from '../reading';
import type { Reading } from '../reading';
import { PREVIEW_ROWS } from '../source';
import type { Source } from '../source';
import { checkRepeats, checkWorkbookBytes, isOpenDocument, openArchive } from './archive';
import { SheetReader } from './sheet';
import { XlsxPieces } from './xlsx-pieces';

interface WorkbookFile {
  path: string;
  size: number;
  /** Many a ".xls" from a web site is an HTML table. */
  container: 'zip' | 'ole' | 'markup';
}

const SAMPLE_ROWS = 100;
const PREVIEW_PIECES = 4;

const rowsOf = (book: XLSX.WorkBook, name: string): XLSX.CellObject[][] => book.Sheets[name]?.['!data'] ?? [];

/** How much of a table each sheet's first rows hold. A text counts for a tenth of a number. */
function weighSheets(book: XLSX.WorkBook): { name: string; weight: number; isLong: boolean }[] {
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
function chooseSheet(book: XLSX.WorkBook, reading: Reading): string {
  reading.sheets = book.SheetNames;
  const sheets = weighSheets(book);
  const most = Math.max(...sheets.map(({ weight }) => weight));
  const name = reading.given.sheet ?? sheets.find(({ weight, isLong }) => isLong || weight >= most / 4)?.name ?? '';
  const names = listed(book.SheetNames.map(quoted), 12);
  if (!book.SheetNames.includes(name)) {
    throw new InputError(
      `There is no sheet named ${quoted(name)}. The workbook has ${names}: set ${optionText('sheet')}.`,
      'sheet',
    );
  }
  if (!reading.given.sheet && sheets.filter(({ weight }) => weight > 0).length > 1) {
    reading.warn(
      'sheet',
      `The sheet ${quoted(name)} was read, out of ${names}. For another, set ${optionText('sheet')}.`,
    );
  }
  return (reading.options.sheet = name);
}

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
export async function readWorkbook({ path, size, container }: WorkbookFile, reading: Reading): Promise<Source> {
  reading.format = container === 'markup' ? 'HTML or XML table' : 'Excel workbook';
  reading.applicable = [
    'sheet',
    'decimal',
    'headerRow',
    'firstRow',
    'lastRow',
    'subtotals',
    'missingCodes',
    'naText',
    'transpose',
  ];
  checkWorkbookBytes(size);
  const bytes = await readFile(path);
  const archive = container === 'zip' ? await openArchive(bytes) : null;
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
  const book = pieces ? parse(await pieces.sample(), { sheetRows: SAMPLE_ROWS }) : parse(bytes, { sheetRows });
  const name = chooseSheet(book, reading);

  const reader = new SheetReader(Boolean(book.Workbook?.WBProps?.date1904), reading);
  let merges = book.Sheets[name]?.['!merges'] ?? [];
  if (pieces) {
    let count = 0;
    for await (const piece of pieces.of(book, name)) {
      const rows = parse(piece.bytes, { sheets: name, sheetRows }).Sheets[name]?.['!data'];
      // The library passes over a sheet that it cannot parse, which here would lose rows.
      if (!rows) throw new Error('a sheet is not well formed');
      reader.addRows(rows);
      merges = piece.merges;
      reading.onProgress(piece.share);
      reading.partial = previewing && piece.share < 1 && (reader.lines >= previewRows || ++count === PREVIEW_PIECES);
      if (reading.partial) break;
    }
  } else reader.addRows(rowsOf(book, name));
  reading.partial ||= previewing && reader.lines >= previewRows;

  const grid = reader.finish(merges);
  if (grid.rows === 0)
    throw new InputError(`The sheet ${quoted(name)} is empty. Choose another with ${optionText('sheet')}.`, 'sheet');
  return { grid, structure: 'sheet' };
}
