import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { analyzeDesign } from '@main/engine/analyze';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { previewTable } from '@main/import/preview';
import { resolveSettings } from '@shared/settings/rules';
import { read, readPath, save, times, workbook } from './files';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|', space: ' ' };

const rowsOf = (columns) => [
  columns.map(({ name }) => name),
  ...columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row])),
];

function write(rows, { separator, comma, grouped, quoteAll, gap, lineEnd, encoding, gzip, title }) {
  const field = (cell) => {
    let text = cell ?? (separator === ' ' ? gap || 'NA' : gap);
    if (typeof cell === 'number') {
      text = grouped ? String(cell).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')) : String(cell);
      if (comma) text = text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
    }
    return quoteAll || text.includes(separator) || /["\n]/.test(text) || (separator === ' ' && text.includes('\t'))
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  };
  const text = [...(title ? ['Results', ''] : []), ...rows.map((row) => row.map(field).join(separator)), ''].join(
    lineEnd,
  );
  const bytes = iconv.encode(text, encoding.replace('-bom', ''), { addBOM: encoding.endsWith('-bom') });
  return gzip ? gzipSync(bytes) : bytes;
}

const dialect = (separator) =>
  fc.record({
    separator: fc.constant(separator),
    comma: fc.boolean(),
    grouped: fc.boolean(),
    quoteAll: fc.boolean(),
    gap: fc.constantFrom('', 'NA', 'N/A', '#N/A', 'NULL', 'NaN', '.'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le-bom', 'utf-16be-bom', 'windows-1252'),
    gzip: fc.boolean(),
    title: fc.boolean(),
  });

const word = fc
  .array(fc.constantFrom('b', 'Q', 'ök', 'é.', '7', ' m', ',', ';', '|', '"', "'", '\t', '\n', '#', '='), {
    maxLength: 4,
  })
  .map((parts) => `w${parts.join('')}z`);
const number = fc.oneof(
  fc.integer({ min: -99_999, max: 9_999_999 }),
  fc.integer({ min: -9_999_999, max: 9_999_999 }).map((count) => count / 1000),
  fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((value) => value + 0),
);

/** The first column is whole and holds a half, so that no row is blank and the decimal mark can be known. */
const randomTable = fc.integer({ min: 8, max: 25 }).chain((rows) => {
  const cells = (cell) => fc.array(fc.option(cell, { freq: 6 }), { minLength: rows - 1, maxLength: rows - 1 });
  const numeric = fc.tuple(number, cells(number)).map(([last, rest]) => ({ kind: 'numeric', cells: [...rest, last] }));
  const categorical = fc
    .uniqueArray(word, { minLength: 1, maxLength: 3 })
    .chain((levels) =>
      cells(fc.constantFrom(...levels)).map((rest) => ({ kind: 'categorical', cells: [...rest, levels[0]] })),
    );
  const column = fc
    .tuple(word, fc.oneof(numeric, numeric, categorical))
    .map(([name, rest]) => ({ name: name.replace(/\s+/g, ' '), ...rest }));
  const first = { name: 'y', kind: 'numeric', cells: times(rows, (row) => ((row * 7) % 11) + 0.5) };
  return fc
    .uniqueArray(column, { minLength: 1, maxLength: 5, selector: ({ name }) => name })
    .map((rest) => [first, ...rest]);
});

test.each(Object.keys(SEPARATORS))(
  'random tables come back whole through any dialect with the %s, with no option given',
  async (name) => {
    const path = save('');
    const comesBack = fc.asyncProperty(randomTable, dialect(SEPARATORS[name]), async (columns, style) => {
      writeFileSync(path, write(rowsOf(columns), style));
      expect((await readPath(path)).columns).toEqual(columns);
    });
    await fc.assert(comesBack, { numRuns: 100 });
  },
);

test('any text gives a table or a problem, never a crash or an infinite value', async () => {
  const path = save('');
  const piece = fc.constantFrom(
    ',',
    ',',
    '\n',
    '\n',
    ';',
    '\t',
    ' ',
    '"',
    '\r',
    '1',
    '2.5',
    '-',
    'e9',
    'a',
    '#',
    'NA',
    'Total',
    'é',
  );
  const options = fc.record(
    { transpose: fc.boolean(), headerRow: fc.nat(3), lastRow: fc.integer({ min: 1, max: 5 }) },
    { requiredKeys: [] },
  );
  const holds = fc.asyncProperty(fc.array(piece, { maxLength: 40, size: 'max' }), options, async (pieces, given) => {
    writeFileSync(path, pieces.join(''));
    const { problem, columns, rows } = await previewTable(path, given);
    expect(problem !== null || (rows.length > 0 && columns.length > 0)).toBe(true);
    expect(new Set(columns.map(({ name }) => name).filter(Boolean)).size).toBe(columns.length);
    expect(rows.flat().filter((cell) => typeof cell === 'number' && !Number.isFinite(cell))).toEqual([]);
  });
  await fc.assert(holds, { numRuns: 400 });
});

test('one table, saved in every way, gives the same table and the same groups', async () => {
  const original = await readPath('tests/fixtures/reference/numeric.csv');
  const settings = resolveSettings({ response: 'y', splits: 5 });
  const groupsOf = (table) => analyzeDesign(prepareDesign(table, settings), settings).groups;
  const groups = groupsOf(original.table);
  expect(groups.length).toBeGreaterThan(1);

  const rows = rowsOf(original.columns);
  const usual = { separator: ',', gap: '', lineEnd: '\n', encoding: 'utf-8' };
  const copies = [
    ...Object.values(SEPARATORS).map((separator) => [write(rows, { ...usual, separator })]),
    [write(rows, { ...usual, separator: ';', comma: true, grouped: true, lineEnd: '\r\n', title: true })],
    [write(rows, { ...usual, separator: '\t', encoding: 'utf-16le-bom', quoteAll: true, gzip: true })],
    [
      write(
        original.columns.map(({ name, cells }) => [name, ...cells]),
        usual,
      ),
      { transpose: true },
    ],
    ...['xlsx', 'xls', 'ods'].map((type) => [workbook({ Data: rows }, type)]),
    [
      Buffer.from(
        parquetWriteBuffer({
          columnData: original.columns.map(({ name, cells }) => ({ name, data: cells, type: 'DOUBLE' })),
        }),
      ),
    ],
    ...['sav', 'dta', 'rds'].map((type) => [readFileSync(`tests/fixtures/import/numeric.${type}`)]),
    [zipSync({ 'table.csv': write(rows, usual) })],
  ];
  for (const [content, options] of copies) {
    const { columns, table } = await read(content, options);
    expect(columns).toEqual(original.columns);
    expect(groupsOf(table)).toEqual(groups);
  }
});
