import { isUtf8 } from 'node:buffer';
import { LIMITS } from '@shared/limits';
import { choose } from '@shared/notes';
import { counted } from '@shared/words';
import { Grid } from '../grid';
import type { Chunk } from '../input-file';
import type { Reading } from '../reading';
import { checkFileSize } from '../size-limits';
import { CELL_OPTIONS, LAYOUT_OPTIONS } from '../source';
import type { Source } from '../source';
import { countLines, firstBytes } from './chunks';
import type { TextFile } from './chunks';
import { evidentEncoding, isUtf8Name, UTF8, utf8Lines } from './encoding';
import { Scanner } from './scanner';
import type { Splitting } from './scanner';
import { detectSeparator, separatorLine, splittingOf, usualWidth } from './separator';
import type { Separator } from './separator';
import { splitWholeLines } from './whole-lines';

const HEAD_BYTES = 2 ** 19;
/** A preview stops after this many bytes, or up to four times as many to reach the rows that it shows. */
const PREVIEW_BYTES = 2 ** 21;
const PREVIEW_LEAST_ROWS = 30;
const PREVIEW_MOST_ROWS = 50_000;
const FORMAT_NAMES = { comma: 'CSV', semicolon: 'CSV', pipe: 'Text', tab: 'TSV', space: 'Text' };

/** Counts rows without storing them. Line ends inside quotes are passed over. */
async function checkSizeAhead(chunks: AsyncIterable<Chunk>, splitting: Splitting, width: number): Promise<void> {
  const counter = {
    rows: 0,
    setCell: () => {},
    setText: () => {},
    endRow: (_line: number, fields: number) => void (fields >= width && counter.rows++),
  };
  for await (const { bytes } of chunks) {
    if (bytes.includes('"')) new Scanner(splitting, counter).scan(bytes);
    else counter.rows += countLines(bytes);
    checkFileSize(counter.rows, width);
  }
}

/** The header is left out of the mean length of a line, since in a wide file it is one of very few. */
function estimateLines({ bytes, share }: Chunk): number {
  const body = bytes.subarray(bytes.indexOf('\n') + 1);
  const linesPerByte = body.length > 0 ? countLines(body) / body.length : 1 / bytes.length;
  return countLines(bytes) + (share < 1 ? linesPerByte * bytes.length * (1 / Math.max(share, 1e-6) - 1) : 0);
}

function chooseSeparator(head: Buffer, reading: Reading): Separator {
  const declared = separatorLine(head);
  const separator = reading.given.separator ?? declared?.separator ?? detectSeparator(head.subarray(declared?.length));
  reading.options.separator = separator;
  return separator;
}

/** Null if the text must be valid UTF-8 and is not. */
async function scanFile(file: TextFile, encoding: string, mustBeUtf8: boolean, reading: Reading): Promise<Grid | null> {
  const head = await firstBytes(utf8Lines(file, encoding), HEAD_BYTES);
  const separator = chooseSeparator(head.bytes, reading);
  const splitting = splittingOf(head.bytes, separator);
  reading.format = FORMAT_NAMES[separator];

  const previewing = reading.purpose === 'preview';
  const expectedRows = previewing ? countLines(head.bytes) : estimateLines(head);
  if (!previewing && head.share < 1) {
    const width = usualWidth(head.bytes, splitting);
    const expectedBytes = head.bytes.length / head.share;
    const load = Math.max(
      expectedRows / LIMITS.rows,
      (expectedRows * width) / LIMITS.cells,
      expectedBytes / LIMITS.unpackedBytes,
    );
    if (load > 0.5) await checkSizeAhead(utf8Lines(file, encoding), splitting, width);
  }

  const grid = new Grid(Math.min(LIMITS.rows, head.share < 1 ? 1.05 * expectedRows : expectedRows));
  const scanner = new Scanner(splitting, grid);
  let skip = separatorLine(head.bytes)?.length ?? 0;
  if (skip > 0) scanner.line++;
  let open: Buffer = Buffer.alloc(0);
  let scanned = 0;
  const mostRows = previewing ? PREVIEW_MOST_ROWS : Infinity;
  for await (const { bytes, share } of utf8Lines(file, encoding)) {
    if (previewing && scanned > PREVIEW_BYTES * (grid.rows < PREVIEW_LEAST_ROWS ? 4 : 1)) {
      reading.partial = true;
      break;
    }
    if (mustBeUtf8 && !isUtf8(bytes)) return null;
    const pending = open.length > 0 ? Buffer.concat([open, bytes]) : bytes.subarray(skip);
    open = Buffer.from(pending.subarray(scanner.scan(pending, mostRows)));
    if ((reading.partial = grid.rows >= mostRows)) break;
    if (open.length > LIMITS.lineBytes / 4) break;
    skip = 0;
    scanned += bytes.length;
    reading.onProgress(share);
  }

  if (open.length > 0 && !reading.partial) {
    reading.refuse(`A quote (") opens on line ${scanner.line} and never closes. Remove or close it, and import again.`);
  }
  const { count, line, suspectLine } = scanner.wrapped;
  if (suspectLine > 0) {
    reading.warn(
      'rows-in-quotes',
      `A quote (") on line ${suspectLine} joins lines that look like rows into one cell. If they are rows, remove ` +
        'the quote and import again.',
    );
  } else if (count > 0) {
    reading.tell(
      'line-breaks',
      `Text in quotes runs over more than one line in ${counted(count, 'row')}, first on line ${line}. If those ` +
        'lines are meant to be rows, look there for a stray quote.',
    );
  }
  return grid.seal();
}

/** Reads delimited text in any encoding. */
export async function readText(file: TextFile, reading: Reading): Promise<Source> {
  const { given, options } = reading;
  reading.applicable = ['encoding', 'separator', 'shortRows', ...LAYOUT_OPTIONS, ...CELL_OPTIONS];
  options.encoding = given.encoding ?? (await evidentEncoding(file)) ?? UTF8;
  if (!given.encoding && options.encoding !== UTF8) reading.tell('encoding', `The text is in ${options.encoding}.`);

  let grid = await scanFile(file, options.encoding, !given.encoding && isUtf8Name(options.encoding), reading);
  if (!grid) {
    const { guessCodePage } = await import('./code-page');
    options.encoding = await guessCodePage(file, reading);
    grid = (await scanFile(file, options.encoding, false, reading))!;
  }

  splitWholeLines(grid, reading);
  if (!given.separator && options.separator !== 'comma' && grid.columns.length > 1) {
    reading.tell(
      'separator',
      `Fields are separated by ${options.separator}s.`,
      choose('If not, choose the separator', 'separator'),
    );
  }
  if (grid.texts.some((text) => text.includes('\ufffd'))) {
    reading.warn(
      'unreadable-text',
      `Some characters cannot be read as ${options.encoding} and show as \ufffd.`,
      choose('Choose another encoding', 'encoding'),
    );
  }
  return { grid, structure: 'lines' };
}
