import { parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type { ColumnData, Compressors, FileMetaData } from 'hyparquet';
import { listed } from '@shared/words';
import { clockText } from '../cells/dates';
import { Grid } from '../grid';
import type { InputFile } from '../input-file';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { checkBytes, checkTableSize } from '../size-limits';
import { CELL_OPTIONS, PREVIEW_ROWS } from '../source';
import type { Source } from '../source';

/** Columns are decoded a few at a time, since a row group can be the whole file. */
const CELLS_PER_BATCH = 2_000_000;
const TICKS_PER_MS = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

async function loadCompressors({ row_groups }: FileMetaData): Promise<Compressors | undefined> {
  const builtIn = row_groups.every(({ columns }) =>
    columns.every(({ meta_data }) => meta_data?.codec === 'SNAPPY' || meta_data?.codec === 'UNCOMPRESSED'),
  );
  if (builtIn) return undefined;
  const { compressors } = await import('hyparquet-compressors');
  // The LZ4 decoder fails on the empty page of a column that holds only nulls.
  return {
    ...compressors,
    LZ4_RAW: (input, length) => (length > 0 ? compressors.LZ4_RAW!(input, length) : new Uint8Array(0)),
  };
}

export async function readParquet(input: InputFile, reading: Reading): Promise<Source> {
  reading.format = 'Parquet file';
  reading.applicable = CELL_OPTIONS;
  const file = {
    byteLength: input.size,
    slice: async (start: number, end = input.size) => new Uint8Array(await input.slice(start, end)).buffer,
  };
  const metadata = await parquetMetadataAsync(file);
  const fields = parquetSchema(metadata).children;
  const isNested = ({ children, element }: (typeof fields)[number]): boolean =>
    children.length > 0 || element.repetition_type === 'REPEATED';
  const elements = fields.filter((field) => !isNested(field)).map(({ element }) => element);
  const nested = fields.filter(isNested).map(({ element }) => quoted(element.name));
  if (nested.length > 0)
    reading.warn('nested-columns', `Columns of lists or records were left out: ${listed(nested)}.`);

  const total = Number(metadata.num_rows);
  checkTableSize(total, elements.length);
  checkBytes(metadata.row_groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0));
  const rows = reading.purpose === 'preview' ? Math.min(total, PREVIEW_ROWS) : total;
  reading.partial = rows < total;

  const grid = new Grid(rows + 1);
  const placeOf = new Map(elements.map(({ name }, index) => [name, index]));
  elements.forEach(({ name }, index) => grid.setText(0, index, name));
  const store = ({ columnName, columnData, rowStart }: ColumnData): void => {
    const column = placeOf.get(columnName)!;
    const type = elements[column].logical_type;
    const ticksPerMs = type?.type === 'TIME' ? TICKS_PER_MS[type.unit] : 0;
    for (let at = 0; at < Math.min(columnData.length, rows - rowStart); at++) {
      const value: unknown = columnData[at];
      const isTime = ticksPerMs > 0 && value !== null;
      grid.setValue(1 + rowStart + at, column, isTime ? clockText(Number(value) / ticksPerMs) : value);
    }
  };

  const compressors = await loadCompressors(metadata);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = Math.min(rows, rowStart + Number(group.num_rows));
    const batch = Math.ceil(CELLS_PER_BATCH / Number(group.num_rows));
    for (let first = 0; first < elements.length && rowEnd > rowStart; first += batch) {
      const columns = elements.slice(first, first + batch).map(({ name }) => name);
      const chunks: ColumnData[] = [];
      await parquetRead({
        file,
        metadata,
        compressors,
        columns,
        rowStart,
        rowEnd,
        onChunk: (chunk) => chunks.push(chunk),
      });
      chunks.forEach(store);
      reading.onProgress((rowStart + ((rowEnd - rowStart) * (first + columns.length)) / elements.length) / rows);
    }
    rowStart = rowEnd;
  }
  for (let row = 0; row <= rows; row++) grid.keepRow(0, elements.length);
  return { grid: grid.seal(elements.length), structure: 'records' };
}
