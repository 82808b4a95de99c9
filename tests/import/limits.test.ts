import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { previewTable } from '@main/import/preview';
import { readTable } from '@main/import/read-table';
import { LIMITS } from '@shared/limits';
import { lines, read, refusal, save, times, workbook } from './files';

/** Lowers a limit for one test, so that a small file can pass it. */
function lower(name, value) {
  const usual = LIMITS[name];
  Object.assign(LIMITS, { [name]: value });
  onTestFinished(() => void Object.assign(LIMITS, { [name]: usual }));
}

const table = (rows) =>
  lines(
    'a,b',
    times(rows, (row) => `${row % 7}.5,${row % 3}`),
  );

describe('limits', () => {
  test.each([
    ['rows', 50, '50 rows'],
    ['cells', 100, '100 cells'],
  ])('a table at the limit on %s is read, and one row more is refused', async (name, limit, message) => {
    lower(name, limit);
    expect((await read(table(50))).table.rows).toBe(50);
    expect((await refusal(table(51))).message).toContain(message);
  });

  test('too many columns are refused', async () => {
    const row = (cell) => times(LIMITS.columns + 2, cell).join();
    expect(
      (
        await refusal(
          lines(
            row((index) => `g${index}`),
            row(() => 1),
          ),
        )
      ).message,
    ).toContain('100,000 columns');
  });

  test.each([
    ['plain', (text) => text],
    ['gzipped', gzipSync],
  ])('a %s file of too many rows is refused before any row is stored', async (_name, pack) => {
    const shares = [];
    const path = save(pack(`a,b\n${'1,2\n'.repeat(LIMITS.rows + 1000)}`));
    await expect(readTable(path, {}, (share) => shares.push(share))).rejects.toThrow('5,000,000 rows');
    expect(shares).toEqual([]);
  });

  test('a file too large on disk is refused unread', async () => {
    const path = save('a,b\n');
    lower('unpackedBytes', 2 ** 20);
    truncateSync(path, 2 ** 21);
    await expect(readTable(path, {})).rejects.toThrow('1 MiB of unpacked data');
  });

  test('gzip and workbooks are held to their unpacked size', async () => {
    lower('unpackedBytes', 2 ** 21);
    expect((await refusal(gzipSync(`a,b\n1,2${'\n'.repeat(2 ** 22)}`))).message).toContain('2 MiB of unpacked data');
    const book = Buffer.from(zipSync(unzipSync(workbook({ Data: [['a'], [1]] }))));
    book.writeUInt32LE(2 ** 30, book.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    expect((await refusal(book)).message).toContain('500 MiB of unpacked data');
  });

  test('an endless line is refused', async () => {
    lower('lineBytes', 2 ** 20);
    expect((await refusal('x'.repeat(2 ** 21))).message).toContain('in one line');
  });

  test('a Parquet file is refused on its footer', async () => {
    lower('rows', 2);
    expect(
      (await refusal(Buffer.from(parquetWriteBuffer({ columnData: [{ name: 'y', data: [1, 2, 3] }] })))).message,
    ).toContain('2 rows');
  });

  test('transposing is held to the limit on columns', async () => {
    lower('columns', 20);
    expect((await refusal(table(30), { transpose: true })).message).toContain('20 columns');
  });
});

test('progress rises to 1', async () => {
  const shares = [];
  await readTable(
    save(
      lines(
        'a,b',
        times(4000, (row) => `${'x'.repeat(1000)},${row}`),
      ),
    ),
    {},
    (share) => shares.push(share),
  );
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual([...shares].sort());
  expect(shares.at(-1)).toBe(1);
});

describe('a preview', () => {
  test('of a small file shows the guesses and the rows', async () => {
    expect(await previewTable(save(lines('Title', 'g;y', 'a;0,5', 'a;NA')), {})).toMatchObject({
      format: 'CSV',
      options: { encoding: 'utf-8', separator: 'semicolon', decimal: 'comma', headerRow: 2 },
      columns: [
        { name: 'g', kind: 'categorical' },
        { name: 'y', missing: 1, mean: 0.5 },
      ],
      rowCount: 2,
      rows: [
        ['a', 0.5],
        ['a', null],
      ],
      problem: null,
    });
  });

  test('of a large file stops early, and leaves a doubt that later rows may settle to the import', async () => {
    const path = save(`a;b\n${'1,234;5\n'.repeat(60_000)}0,435;5\n`);
    const preview = await previewTable(path, {});
    expect(preview).toMatchObject({ rowCount: null, columnCount: 2, problem: null });
    expect(preview.rows).toHaveLength(50);
    expect(preview.options.decimal).toBeUndefined();
    expect((await readTable(path, {})).options.decimal).toBe('comma');
  });

  test('reports a problem beside the rows', async () => {
    const { problem, rows } = await previewTable(save(lines('a,b,c', '1,2,3', '4,5', '6,7,8')), {});
    expect(problem.option).toBe('shortRows');
    expect(rows[1]).toEqual([4, 5, null]);
  });

  test('lists the sheets even when the one asked for is not there', async () => {
    const preview = await previewTable(save(workbook({ One: [['a'], [1]], Two: [] })), { sheet: 'Three' });
    expect(preview).toMatchObject({ sheets: ['One', 'Two'], problem: { option: 'sheet' }, rows: [] });
    expect(preview.applicable).not.toContain('separator');
  });

  test('of a long sheet stops early', async () => {
    const path = save(workbook({ Data: [['a', 'b'], ...times(1500, (row) => [row / 2, 1])] }));
    expect(await previewTable(path, {})).toMatchObject({ rowCount: null, columnCount: 2 });
  });

  test('of a file that is not there says so', async () => {
    expect((await previewTable(`${save('')}.gone`, {})).problem.message).toContain('does not exist');
  });
});
