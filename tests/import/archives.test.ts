import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { previewTable } from '@main/import/preview';
import { lines, read, refusal, save, times, workbook } from './files';

const Y = times(12, (row) => ((row * 5) % 13) + 0.5);
const TEXT = lines(
  'g,y',
  Y.map((y, row) => `${'pq'[row % 2]},${y}`),
);

describe('a zip archive', () => {
  const csv = Buffer.from(TEXT);
  const sheet = workbook({ Data: [['y'], ...Y.map((y) => [y])] });

  test.each([
    ['a table', { 'table.csv': csv }],
    [
      'a table in a folder, as a Mac packs it',
      { 'data/table.txt': csv, '__MACOSX/data/._table.txt': Buffer.alloc(900), '.DS_Store': Buffer.alloc(900) },
    ],
    [
      'a table and its papers',
      { 'README.txt': Buffer.from('About. '.repeat(99)), 'paper.pdf': Buffer.alloc(900), 'table.csv': csv },
    ],
    ['a workbook', { 'table.xlsx': sheet }],
    ['a gzipped table', { 'table.csv.gz': gzipSync(csv) }],
    ['a table in UTF-16', { 'table.csv': iconv.encode(TEXT, 'utf-16') }],
  ])('of %s is read without a warning', async (_name, files) => {
    const { cells, notes, options } = await read(zipSync(files));
    expect([cells('y'), notes.filter(({ level }) => level === 'warning')]).toEqual([Y, []]);
    expect((await read(zipSync(files), options)).cells('y')).toEqual(Y);
  });

  test('lists its files when the one asked for is not there', async () => {
    const preview = await previewTable(save(zipSync({ 'a.csv': csv, 'b.csv': csv })), { member: 'c.csv' });
    expect(preview).toMatchObject({
      members: ['a.csv', 'b.csv'],
      applicable: ['member'],
      problem: { option: 'member' },
    });
  });

  test.each([
    ['nothing', zipSync({}), 'holds no table'],
    ['pictures', zipSync({ 'a.png': csv }), 'holds no table'],
    [
      'a text document',
      zipSync({ '[Content_Types].xml': Buffer.from('<Types/>'), 'word/document.xml': csv }),
      'not a workbook',
    ],
    [
      'archives without end',
      times(6, () => 0).reduce((inner) => zipSync({ 'a.zip': inner }), csv),
      'archives within archives',
    ],
    [
      'a changed digit',
      Buffer.from(
        Buffer.from(zipSync({ 'a.csv': csv }, { level: 0 }))
          .toString('latin1')
          .replace('5.5', '6.5'),
        'latin1',
      ),
      'checksum',
    ],
    ['half of itself', zipSync({ 'a.csv': csv }).subarray(0, 90), 'cut short'],
  ])('that holds %s is refused with the cause', async (_name, file, cause) => {
    expect((await refusal(file)).message).toContain(cause);
  });

  test.each([
    [
      'in its root',
      (name) => name.replace(/^xl\//, ''),
      (xml) => xml.replaceAll('"/xl/', '"/').replaceAll('"xl/', '"'),
    ],
    ['in another folder', (name) => name.replace(/^xl\//, 'book/'), (xml) => xml.replace(/("\/?)xl\//g, '$1book/')],
    ['beside the workbook part', (name) => name.replace('worksheets/', ''), (xml) => xml.replaceAll('worksheets/', '')],
    ['behind backslashes', (name) => name.replaceAll('/', '\\'), (xml) => xml],
  ])('is a workbook with its parts %s', async (_name, move, point) => {
    const parts = Object.entries(unzipSync(sheet)).map(([name, bytes]) => [
      move(name),
      Buffer.from(point(Buffer.from(bytes).toString())),
    ]);
    expect((await read(zipSync(Object.fromEntries(parts)))).cells('y')).toEqual(Y);
  });
});
