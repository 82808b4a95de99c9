import { readFile } from 'node:fs/promises';
import * as XLSX from '@e965/xlsx';
import { InputError } from '@shared/errors';
import { listed } from '@shared/words';
import { optionText, quoted } from '../reading';
import type { Reading } from '../reading';
import { PREVIEW_ROWS } from '../source';
import type { Source } from '../source';
import { checkWorkbookBytes, inspectArchive } from './archive';
import { sheetToGrid } from './sheet';

interface WorkbookFile {
  path: string;
  size: number;
  /** Many a ".xls" from a web site is an HTML table. */
  container: 'zip' | 'ole' | 'markup';
}

const SAMPLE_ROWS = 100;

/** The first visible sheet that holds a fair share of the numbers, so that a cover sheet is passed over. */
function likeliestSheet(book: XLSX.WorkBook): string {
  const scores = book.SheetNames.map((name, index) => {
    const cells = (book.Sheets[name]?.['!data'] ?? []).slice(0, SAMPLE_ROWS).flat();
    const score = cells.reduce((sum, cell) => sum + (cell?.t === 'n' ? 1 : 0.1), 0);
    return book.Workbook?.Sheets?.[index]?.Hidden ? score / 1e6 : score;
  });
  const best = Math.max(...scores);
  return book.SheetNames[scores.findIndex((score) => score >= Math.min(best / 4, SAMPLE_ROWS))];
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
  const isOds = container === 'zip' && inspectArchive(bytes) === 'open-document';
  if (isOds) reading.format = 'OpenDocument spreadsheet';
  if (container === 'ole') XLSX.set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));

  // `raw` keeps the library from guessing at the numbers of an HTML table. Stubs show formulas without a result,
  // but an ODS file ends in a million blank rows that must not become stubs.
  const parse = (options: XLSX.ParsingOptions): XLSX.WorkBook =>
    XLSX.read(bytes, {
      dense: true,
      raw: true,
      cellNF: true,
      cellHTML: false,
      cellText: isOds,
      sheetStubs: !isOds,
      ...options,
    });
  const previewing = reading.purpose === 'preview';
  // A second parse is worth its cost only when it spares reading other sheets in full.
  const sampled =
    previewing || (container === 'zip' && !isOds && XLSX.read(bytes, { bookSheets: true }).SheetNames.length > 1);
  const previewRows = PREVIEW_ROWS + (reading.given.firstRow ?? reading.given.headerRow ?? 0);
  let book = parse({ sheetRows: previewing ? previewRows : sampled ? SAMPLE_ROWS : 0 });
  reading.sheets = book.SheetNames;
  reading.onProgress(0.5);

  const name = reading.given.sheet ?? likeliestSheet(book);
  const names = listed(book.SheetNames.map(quoted), 12);
  if (!book.SheetNames.includes(name)) {
    throw new InputError(
      `There is no sheet named ${quoted(name ?? '')}. The workbook has ${names}: set ${optionText('sheet')}.`,
      'sheet',
    );
  }
  reading.options.sheet = name;
  if (!reading.given.sheet && book.SheetNames.length > 1) {
    reading.warn(
      'sheet',
      `The sheet ${quoted(name)} was read, out of ${names}. For another, set ${optionText('sheet')}.`,
    );
  }
  if (sampled && !previewing) book = parse({ sheets: name });

  const sheet = book.Sheets[name];
  reading.partial = previewing && (sheet['!data']?.length ?? 0) >= previewRows;
  const grid = sheetToGrid(sheet, Boolean(book.Workbook?.WBProps?.date1904), reading);
  if (grid.rows === 0)
    throw new InputError(`The sheet ${quoted(name)} is empty. Choose another with ${optionText('sheet')}.`, 'sheet');
  return { grid, structure: 'sheet' };
}
