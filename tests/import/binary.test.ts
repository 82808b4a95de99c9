import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, test, vi } from 'vitest';
import { previewTable } from '@main/import/preview';
import { readTable } from '@main/import/read-table';
import { lines, read, readPath, refusal, save, times, workbook } from './files';

const ROWS = [
  ['g', 'y'],
  ['a', 1.5],
  ['b', 2.5],
  ['a', 4],
];
const column = (...cells) => [['x', 'w'], ...cells.map((cell, row) => [cell, row % 2])];

describe.each(['xlsx', 'xls', 'ods'])('a workbook saved as %s', (type) => {
  test('has its table found behind a cover sheet, and another sheet chosen by name', async () => {
    const book = workbook(
      {
        Cover: [['About this file']],
        Data: ROWS,
        Old: [
          ['z', 'w'],
          [7, 8],
        ],
      },
      type,
    );
    const guessed = await read(book);
    expect(guessed.cells('y')).toEqual([1.5, 2.5, 4]);
    expect(guessed.note('sheet')).toMatch(/"Data" was read.*--sheet/);
    expect((await read(book, { sheet: 'Old' })).cells('z')).toEqual([7]);
    expect(await refusal(book, { sheet: 'New' })).toMatchObject({
      option: 'sheet',
      message: expect.stringContaining('"Old"'),
    });
  });

  test('gives stored values, not the rounded ones shown', async () => {
    const cells = column({ t: 'n', v: 1234.5678, z: '#,##0' }, { t: 'n', v: 0.125, z: '0%' }, '3.5');
    expect((await read(workbook({ Data: cells }, type))).cells('x')).toEqual([1234.5678, 0.125, 3.5]);
  });

  test('says that its percentages are shares, unless the sign is mere text', async () => {
    const noteFor = async (z) =>
      (await read(workbook({ Data: column({ t: 'n', v: 0.12, z }, { t: 'n', v: 0.5, z }) }, type))).note(
        'number-format',
      );
    expect(await noteFor('0%')).toContain('(12% as 0.12) in "x"');
    if (type !== 'ods') expect(await noteFor('0.0"%"')).toBe('');
  });

  test('has a numbered codebook passed over, and no warning about empty sheets', async () => {
    const data = [times(8, (index) => `v${index}`), ...times(120, (row) => times(8, (index) => row / (index + 2)))];
    const codebook = times(40, (row) => [row + 1, `v${row}`, 0, 100]);
    expect((await read(workbook({ Codes: codebook, Data: data }, type))).options.sheet).toBe('Data');
    expect((await read(workbook({ Sheet1: ROWS, Sheet2: [] }, type))).notes).toEqual([]);
  });

  test('gives dates as dates', async () => {
    const cells = column({ t: 'n', v: 45322, z: 'm/d/yy' }, { t: 'n', v: 45322.75, z: 'm/d/yy' });
    expect((await read(workbook({ Data: cells }, type))).columns[0]).toMatchObject({
      kind: 'date',
      cells: ['2024-01-31', '2024-01-31 18:00:00'],
    });
  });

  test('is refused when cut short', async () => {
    expect((await refusal(workbook({ Data: ROWS }, type).subarray(0, 700))).message).toContain('damaged');
  });
});

describe('a workbook', () => {
  test('has errors and formulas without a result read as gaps, never as their codes', async () => {
    const { cells, note } = await read(
      workbook({ Data: column(1.5, { t: 'e', v: 7 }, { t: 'e', v: 42 }, { f: 'A2*2' }, 2) }),
    );
    expect(cells('x')).toEqual([1.5, null, null, null, 2]);
    expect(note('gap-texts')).toContain('#DIV/0!');
    expect(note('uncalculated')).toContain('A5');
  });

  function withSheetXml(rows, change) {
    const parts = unzipSync(workbook({ Data: rows }));
    const name = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...parts, [name]: Buffer.from(change(Buffer.from(parts[name]).toString())) });
  }

  test("has openpyxl's formula without a result read as a gap, not as zero", async () => {
    const rows = column(1.5, { t: 'n', v: 77, f: 'A2*2' }, { t: 'n', v: 3, f: 'A2*2' });
    const { cells, note } = await read(withSheetXml(rows, (xml) => xml.replace('<v>77</v>', '<v></v>')));
    expect(cells('x')).toEqual([1.5, null, 3]);
    expect(note('uncalculated')).toContain('A3');
  });

  test('is refused when a cell points past its shared texts', async () => {
    const rows = column(...times(150, () => 1.5), 'last');
    const book = withSheetXml(rows, (xml) => xml.replace('t="s"><v>2<', 't="s"><v>9<'));
    expect((await refusal(book)).message).toContain('a text is missing');
  });

  test('gets a warning when a program has saved 0 for every formula', async () => {
    const cells = column(...times(4, (row) => ({ t: 'n', v: 0, f: `B${row + 2}*2` })));
    expect((await read(workbook({ Data: cells }))).note('uncalculated')).toContain('recalculate');
  });

  test('gives a duration of over a day in hours, not as a date', async () => {
    const cells = column(...[0.25, 1.2].map((v) => ({ t: 'n', v, z: '[h]:mm' })));
    expect((await read(workbook({ Data: cells }))).cells('x')).toEqual(['06:00:00', '28:48:00']);
  });

  test('may count its dates from 1904', async () => {
    const from1904 = (book) => (book.Workbook = { WBProps: { date1904: true } });
    expect(
      (await read(workbook({ Data: column({ t: 'n', v: 43860, z: 'm/d/yy' }) }, 'xlsx', from1904))).cells('x'),
    ).toEqual(['2024-01-31']);
  });

  test('has a cell merged down its rows repeated in each', async () => {
    const merge = (book) => (book.Sheets.Data['!merges'] = [{ s: { r: 1, c: 0 }, e: { r: 2, c: 0 } }]);
    expect((await read(workbook({ Data: column('a', null, 'b') }, 'xlsx', merge))).cells('x')).toEqual(['a', 'a', 'b']);
  });

  test('gets a warning for a gene name that it stores as a date', async () => {
    const rows = [
      ['TP53', 'MYC', { t: 'n', v: 45352, z: 'd-mmm' }],
      [1.5, 2, 3],
      [2.5, 1, 0],
    ];
    expect((await read(workbook({ Data: rows }))).note('date-like-names')).toContain('2024-03-01');
  });

  test('may be an HTML table in disguise, whose numbers follow the rules of text', async () => {
    const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
    expect(
      (await read(`<html><table>${row('g', 'y')}${row('a', '0,435')}${row('b', '2')}</table></html>`)).cells('y'),
    ).toEqual([0.435, 2]);
  });
});

describe('an XLSX sheet of several pieces', () => {
  const COUNT = 4000;
  const PADDING = ' '.repeat(1500);
  function longBook(tag, number) {
    const parts = unzipSync(
      workbook({
        Cover: [['About']],
        Data: [
          ['g', 'y'],
          ['a', 1],
        ],
      }),
    );
    const text = (value) => `<${tag}c t="inlineStr"><${tag}is><${tag}t>${value}</${tag}t></${tag}is></${tag}c>`;
    const row = (line, cells) => `<${tag}row${number ? ` r="${line}"` : ''}>${cells}${PADDING}</${tag}row>`;
    const rows = times(COUNT, (at) =>
      row(at + 2, `${at ? `<${tag}c/>` : text('größe')}<${tag}c><${tag}v>${at}.5</${tag}v></${tag}c>`),
    );
    const xml =
      `<${tag}worksheet><${tag}sheetData>${row(1, text('g') + text('y'))}${rows.join('')}</${tag}sheetData>` +
      `<${tag}mergeCells><${tag}mergeCell ref="A2:A${COUNT + 1}"/></${tag}mergeCells></${tag}worksheet>`;
    return save(zipSync({ ...parts, 'xl/worksheets/sheet2.xml': Buffer.from(xml) }, { level: 1 }));
  }

  test.each([
    ['', true],
    ['x:', false],
  ])('keeps every row, and a cell merged across them (prefix "%s", numbered rows: %s)', async (tag, number) => {
    const { cells } = await readPath(longBook(tag, number));
    expect(cells('y')).toEqual(times(COUNT, (at) => at + 0.5));
    expect(new Set(cells('g'))).toEqual(new Set(['größe']));
  });

  test('reports progress on the way, and is previewed from its start', async () => {
    const path = longBook('', true);
    const shares = [];
    await readTable(path, {}, (share) => shares.push(share));
    expect(shares.length).toBeGreaterThan(3);
    expect(await previewTable(path, {})).toMatchObject({ rowCount: null, columnCount: 2, problem: null });
  });
});

describe('an ODS file as LibreOffice writes it', () => {
  const number = (value, more = '') =>
    `<table:table-cell office:value-type="float" office:value="${value}"${more}><text:p>${value}</text:p></table:table-cell>`;
  const row = (cells, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
  function withRows(...rows) {
    const parts = unzipSync(
      workbook(
        {
          Data: [
            ['x', 'y'],
            [1.5, 2],
          ],
        },
        'ods',
      ),
    );
    const content = Buffer.from(parts['content.xml'])
      .toString()
      .replace('</table:table>', `${rows.join('')}$&`);
    return zipSync({ ...parts, 'content.xml': Buffer.from(content) });
  }

  test('has repeats written out, its blank million rows ignored, and an error stored as zero read as a gap', async () => {
    const error =
      '<table:table-cell table:formula="of:=1/0" office:value-type="float" office:value="0"><text:p>#DIV/0!</text:p></table:table-cell>';
    const { cells } = await read(
      withRows(
        row(number(7, ' table:number-columns-repeated="2"'), 2),
        row(number(3) + error),
        row('<table:table-cell table:number-columns-repeated="1024"/>', 1_048_570),
      ),
    );
    expect([cells('x'), cells('y')]).toEqual([
      [1.5, 7, 7, 3],
      [2, 7, 7, null],
    ]);
  });

  test("has a formula's TRUE read as a word", async () => {
    const formula = number(1, ' table:formula="of:=TRUE()"').replace('>1<', '>TRUE<');
    expect((await read(withRows(row(number(3) + formula)))).cells('y')).toEqual(['2', 'TRUE']);
  });

  test('prints nothing about its conditional formats', async () => {
    const parts = unzipSync(withRows());
    const style =
      '<number:number-style style:name="N9"><style:map style:condition="value()=0" style:apply-style-name="N8"/></number:number-style>';
    const content = Buffer.from(parts['content.xml']).toString().replace('</office:automatic-styles>', `${style}$&`);
    using printed = vi.spyOn(console, 'error');
    expect((await read(zipSync({ ...parts, 'content.xml': Buffer.from(content) }))).cells('x')).toEqual([1.5]);
    expect(printed).not.toHaveBeenCalled();
  });

  test('is refused if its repeats stand for too many cells', async () => {
    expect(
      (await refusal(withRows(row(number(7, ' table:number-columns-repeated="1024"'), 1_000_000)))).message,
    ).toContain('limit');
  });
});

describe('a Parquet file', () => {
  const parquet = (columnData, options = {}) => Buffer.from(parquetWriteBuffer({ columnData, ...options }));

  test('keeps each type, with nulls as gaps and NA as a category', async () => {
    const { columns, note } = await read(
      parquet([
        { name: 'y', type: 'DOUBLE', data: [1.5, null, NaN, Infinity] },
        { name: 'count', type: 'INT64', data: [5n, 3n, null, -2n] },
        { name: 'big', type: 'INT64', data: [0n, 1n, 2n, 3n].map((step) => 2n ** 62n + step) },
        { name: 'region', type: 'STRING', data: ['NA', 'Europe', null, 'NA'] },
        { name: 'ok', type: 'BOOLEAN', data: [true, false, null, true] },
        { name: 'seen', type: 'TIMESTAMP', data: [new Date('2024-01-31T18:00:00Z'), null, null, null] },
      ]),
    );
    expect(columns.map(({ kind, cells }) => [kind, ...cells])).toEqual([
      ['numeric', 1.5, null, null, null],
      ['numeric', 5, 3, null, -2],
      ['identifier', ...times(4, (step) => `461168601842738790${4 + step}`)],
      ['categorical', 'NA', 'Europe', null, 'NA'],
      ['categorical', 'TRUE', 'FALSE', null, 'TRUE'],
      ['date', '2024-01-31 18:00:00', null, null, null],
    ]);
    expect(note('infinite')).toContain('row 4');
  });

  test('keeps its row groups in order, under a codec other than Snappy', async () => {
    const data = times(250, (row) => row / 4);
    const file = parquet([{ name: 'y', type: 'DOUBLE', data }], {
      rowGroupSize: 60,
      codec: 'GZIP',
      compressors: { GZIP: gzipSync },
    });
    expect((await read(file)).cells('y')).toEqual(data);
  });

  test('is refused when cut short, and is not confused with the gene PAR1', async () => {
    expect((await refusal(parquet([{ name: 'y', data: [1.5] }]).subarray(0, 40))).message).toContain('damaged');
    expect((await read(lines('PAR1\ty', '1.5\t2'))).names).toEqual(['PAR1', 'y']);
  });
});

describe('an SPSS file', () => {
  const FOLDER = 'tests/fixtures/import';

  test.each(['survey.sav', 'survey-uncompressed.sav', 'survey.zsav'])(
    '%s has its labels and missing codes applied',
    async (name) => {
      const { columns, note } = await readPath(`${FOLDER}/${name}`);
      expect(columns.map(({ name, kind, cells }) => [name, kind, ...cells])).toEqual([
        ['größe', 'numeric', 1.5, -2.25, null, 300, 0, 7],
        ['sex', 'categorical', 'männlich', 'weiblich', null, 'männlich', 'weiblich', 'männlich'],
        ['income', 'numeric', 1200, null, 3400, null, null, 560],
        ['mood', 'numeric', 1, 3, 5, 2, 4, 3],
        ['town', 'categorical', 'Schloss München', 'Düsseldörfchen', 'NA', null, 'Schloss München', 'NA'],
        ['answer', 'categorical', 'Yes', 'No', null, 'Yes', 'No', 'Yes'],
        ['essay', 'categorical', 'größe '.repeat(60).trim(), ...times(5, () => 'short')],
        ['born', 'date', '1990-03-01', '2001-12-31', null, '1975-06-15', '1969-07-20', '2020-02-29'],
      ]);
      expect(note('declared-gaps')).toContain('"income" (3 cells)');
      expect(note('partly-labelled')).toContain('"mood"');
    },
  );

  test('is decoded by the encoding that it declares', async () => {
    const codePage = (code) => Buffer.from(Int32Array.of(code).buffer).toString('latin1');
    const utf8 = readFileSync(`${FOLDER}/survey.sav`, 'latin1');
    const recoded = utf8.replace(codePage(65001), codePage(850)).replace('m\xc3\xa4nnlich', 'm\x84nnlich ');
    expect((await read(Buffer.from(recoded, 'latin1'))).cells('sex')[0]).toBe('männlich');
  });

  test('is refused wherever it is cut short', async () => {
    const whole = readFileSync(`${FOLDER}/survey-uncompressed.sav`);
    for (let length = 10; length < whole.length; length += 97) {
      expect((await refusal(whole.subarray(0, length))).message).toContain('cut short');
    }
  });
});
