import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { tableFromColumns } from '@main/import/from-columns';
import { readTable } from '@main/import/read-table';
import { InputError } from '@shared/errors';
import { lines, save, times, workbook } from './files';

const rows = times(12, (row) => [row * 1.5, 'ab'[row % 2]]);
const csv = lines(
  'y,g',
  rows.map((row) => row.join()),
);

describe('bytes in place of a path', () => {
  it.each(
    Object.entries({
      text: Buffer.from(csv),
      gzip: gzipSync(csv),
      workbook: workbook({ Data: [['y', 'g'], ...rows] }),
      parquet: Buffer.from(
        parquetWriteBuffer({ columnData: [{ name: 'y', data: rows.map(([y]) => y), type: 'DOUBLE' }] }),
      ),
      spss: readFileSync('tests/fixtures/import/survey.sav'),
    }),
  )('give the same table for %s, also from the middle of a buffer', async (_, bytes) => {
    const padded = new Uint8Array(bytes.length + 10);
    padded.set(bytes, 3);
    const before = padded.slice();
    expect(await readTable(padded.subarray(3, -7))).toEqual(await readTable(save(bytes)));
    expect(padded).toEqual(before);
  });
});

describe('columns in memory', () => {
  it('get the kinds and cells of the same table in a file', async () => {
    const { table } = tableFromColumns({
      y: Float64Array.of(1.5, NaN, 3, 4),
      g: ['a', 'b', null, 'a'],
      ok: [true, false, undefined, true],
      day: times(4, (day) => new Date(Date.UTC(2024, 0, day + 1))),
      id: [11, 12, 13, 14],
    });
    const file = ['1.5,a,TRUE,2024-01-01,11', ',b,FALSE,2024-01-02,12', '3,,,2024-01-03,13', '4,a,TRUE,2024-01-04,14'];
    expect(table).toEqual((await readTable(Buffer.from(lines('y,g,ok,day,id', file)))).table);
  });

  it.each([
    [{}, /an array for each column/],
    [null, /an array for each column/],
    [[{ y: 1 }], /an array for each column/],
    [{ y: 'abc' }, /"y" is not an array/],
    [{ y: [] }, /no values/],
    [{ y: [1, 2], x: [1] }, /"x" has 1 value, but "y" has 2/],
    [{ y: [1, [2]] }, /"y" holds an array at index 1/],
    [{ y: [new Date(NaN)] }, /an invalid date at index 0/],
  ])('refuses %j', (columns, message) => {
    expect(() => tableFromColumns(columns)).toThrow(InputError);
    expect(() => tableFromColumns(columns)).toThrow(message);
  });
});
