import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { lines, read, refusal, times } from './files';

const CLEAN = lines('town,größe,y', 'Köln,1.5,3', 'Besançon,-2,4', 'Köln,0.25,7');
const clean = async () => (await read(CLEAN)).columns;

test('a clean file gives its cells and no note', async () => {
  const { columns, notes } = await read(CLEAN);
  expect(columns).toEqual([
    { name: 'town', kind: 'categorical', cells: ['Köln', 'Besançon', 'Köln'] },
    { name: 'größe', kind: 'numeric', cells: [1.5, -2, 0.25] },
    { name: 'y', kind: 'numeric', cells: [3, 4, 7] },
  ]);
  expect(notes).toEqual([]);
});

describe('encodings', () => {
  test.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['utf-16be', false],
    ['utf-32le', true],
    ['windows-1252', false],
  ])('%s (byte-order mark: %s) gives the clean table', async (encoding, addBOM) => {
    const { columns, options } = await read(iconv.encode(CLEAN, encoding, { addBOM }));
    expect(columns).toEqual(await clean());
    expect(options.encoding).toBe(encoding);
  });

  test.each([
    ['windows-1252', ['price in €', 'naïve “quote”', 'Größe']],
    ['windows-1252', ['don’t know', 'it’s fine', 'Škoda']],
    ['windows-1252', ['18–24', '25–34', '5 µg']],
    ['macintosh', ['région', 'âge', 'Méditerranée']],
    ['macintosh', ['Zürich', 'Köln', 'Größe']],
    ['macintosh', ['España', 'María', 'Cádiz']],
    ['macintosh', ['Malmö', 'Västerås', 'temp °C']],
    ['macintosh', ['São Paulo', 'éléphant', 'Élysée']],
    ['windows-1250', ['Wrocław', 'Białystok', 'Częstochowa']],
    ['windows-1251', ['Москва', 'Нижний Новгород', 'Казань']],
    ['shift_jis', ['東京都', 'さいたま市', 'データ']],
    ['gbk', ['北京市', '上海市', '中国重庆']],
    ['gbk', ['北京', '广东', '河北']],
    ['gbk', ['高', '低', '合格']],
    ['windows-1250', ['Věk', 'muž', 'žena']],
    ['windows-1254', ['İstanbul', 'Muğla', 'Eskişehir']],
    ['euc-kr', ['남', '여', '기타']],
    ['euc-kr', ['서울특별시', '부산광역시', '대한민국']],
  ])('%s is recognised, and the guess is shown with a word', async (encoding, words) => {
    const { cells, note } = await read(
      iconv.encode(
        lines(
          'town,y',
          words.map((word, row) => `${word},${row}`),
        ),
        encoding,
      ),
    );
    expect(cells('town')).toEqual(words);
    expect(note('encoding')).toContain(`${encoding}, which gives "${words[0]}" on line 2`);
    expect(note('encoding')).toContain('--encoding');
  });

  test('a code page is noticed when its first letter comes megabytes in', async () => {
    const text = lines(
      'town,y',
      times(120_000, (row) => `Bonn,${row}.5`),
      'Köln,1',
    );
    expect((await read(iconv.encode(text, 'windows-1252'))).cells('town').at(-1)).toBe('Köln');
  });

  test('the option overrules the guess, and an unknown encoding is refused', async () => {
    expect((await read(iconv.encode(CLEAN, 'cp850'), { encoding: 'cp850' })).columns).toEqual(await clean());
    expect((await refusal(CLEAN, { encoding: 'klingon' })).option).toBe('encoding');
  });

  test('a stray byte in UTF-8 is refused by line, and read with a warning on request', async () => {
    const mixed = Buffer.concat([Buffer.from(CLEAN), Buffer.from('Z\xfcrich,1,2\n', 'latin1')]);
    expect(await refusal(mixed)).toMatchObject({ option: 'encoding', message: expect.stringContaining('line 5') });
    expect((await read(mixed, { encoding: 'utf-8' })).note('unreadable-text')).not.toBe('');
  });

  test('a byte-order mark is not taken for letters of a code page', async () => {
    expect((await refusal(Buffer.from('\xef\xbb\xbftown,y\nK\xf6ln,1\n', 'latin1'))).option).toBe('encoding');
  });

  test('accents stored apart, and invisible characters, make no new category', async () => {
    const text = CLEAN.replace('Köln', '\u00a0Köln\u200b\0'.normalize('NFD'));
    expect((await read(text)).columns).toEqual(await clean());
  });
});

describe('dialects', () => {
  test.each([
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['mixed line ends', CLEAN.replace('\n', '\r\n').replace('3\n', '3\r')],
    ['doubled line ends', CLEAN.replaceAll('\n', '\r\r\n')],
    ['no last line end', CLEAN.trimEnd()],
    ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['a sep= line after a byte-order mark', `\ufeff"sep=|"\r\n${CLEAN.replaceAll(',', '|')}`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['aligned spaces', CLEAN.replaceAll(',', '    ').replace(/^K/gm, '  K')],
    ['spaces after commas', CLEAN.replaceAll(',', ', ')],
    ['quotes throughout', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['a separator after each line', CLEAN.replaceAll('\n', ',\n')],
    ['a separator after each row of data', CLEAN.replace(/\d\n/g, (end) => `${end[0]},\n`)],
    ['a Markdown table', CLEAN.replaceAll(',', ' | ').replace(/.+/g, '| $& |').replace('\n', '\n|:--|--:|---|\n')],
    ['gzip', gzipSync(CLEAN)],
    ['gzip of UTF-16', gzipSync(iconv.encode(CLEAN, 'utf-16le', { addBOM: true }))],
  ])('%s gives the clean table', async (_name, content) => {
    expect((await read(content)).columns).toEqual(await clean());
  });

  test('quotes hold separators, line ends and quotes, doubled or escaped as R does', async () => {
    const { cells, note } = await read(
      lines('text,y', '"a, b",1', '"two\r\nlines",2', '"say ""hi""",3', '"say \\"ho\\"",4', '5\'11",5', '"Big" Joe,6'),
    );
    expect(cells('text')).toEqual(['a, b', 'two\nlines', 'say "hi"', 'say "ho"', '5\'11"', '"Big" Joe']);
    expect(note('line-breaks')).toContain('line 3');
  });

  test('rows survive wherever a chunk of the file ends', async () => {
    const label = (row) => `é${'x'.repeat(row % 90)}\n${row % 3}`;
    const { cells } = await read(`text,y\r\n${times(45_000, (row) => `"${label(row)}",${row}.5\r\n`).join('')}`);
    expect(cells('y')).toEqual(times(45_000, (row) => row + 0.5));
    expect(cells('text')).toEqual(times(45_000, label));
  });

  test('a wide table keeps each cell in its place when its rows outrun the first estimate', async () => {
    const cell = (row, column) => (row < 300 ? row + 1 / (column + 3) : (row + column) % 9);
    const rows = times(1500, (row) => times(300, (column) => cell(row, column)).join());
    const { columns } = await read(lines(times(300, (column) => `g${column}`).join(), rows));
    expect(columns.map(({ cells }) => cells.join())).toEqual(
      times(300, (column) => times(1500, (row) => cell(row, column)).join()),
    );
  });

  test('a quote that never closes is refused by line', async () => {
    expect((await refusal(lines('a,b', 'x,1', '"y,2', 'z,3'))).message).toContain('line 3');
  });

  test.each([
    ['commas in the text of a TSV', lines('name, in full\ty', 'Lee, Ann\t1', 'Fox, Ed\t2'), 'tab'],
    ['decimal commas without a header', lines('1,5;2,5', '3,5;4,25'), 'semicolon'],
    ['semicolons in the text of a CSV', lines('tags,y', 'a;b,1', 'c;d,2'), 'comma'],
    ['spaces in the text of a CSV', lines('full name,y', 'Ann Lee,1', 'Ed Fox,2'), 'comma'],
    ['decimal commas between spaces', lines('x y', '1,5 2,5', '3,5 4,25'), 'space'],
  ])('%s do not mislead the choice of separator', async (_name, text, separator) => {
    expect((await read(text)).options.separator).toBe(separator);
  });

  test.each([';', ',', '|'])('a bare %s in each row does not outvote the spaces', async (mark) => {
    const { names, cells } = await read(
      lines(
        'y tags z',
        times(6, (row) => `${row}.5 a${mark}b ${row % 2}`),
      ),
    );
    expect([names, cells('tags')[0]]).toEqual([['y', 'tags', 'z'], `a${mark}b`]);
  });

  test("pandas' gaps between single spaces stay in their columns", async () => {
    const { columns } = await read(lines('a b c', '1.5  3', ' 5 6', '7 8 ', '1 2 4'));
    expect(columns.map(({ cells }) => cells)).toEqual([
      [1.5, null, 7, 1],
      [null, 5, 8, 2],
      [3, 6, null, 4],
    ]);
  });

  test('aligned columns with a blank are refused, not shifted', async () => {
    expect((await refusal(lines(' a  b  c', ' 1 22  3', '11     3', ' 1  2 33'))).message).toContain('line 3 has 2');
  });

  test('stray quotes that swallow rows get a warning', async () => {
    const { note } = await read(lines('item\ty', '"big\t1', 'nut\t2', 'pipe 12"\t3', 'nut\t4'));
    expect(note('rows-in-quotes')).toContain('line 2');
  });

  test('one column of decimal commas is not split', async () => {
    expect((await read(lines('x', '0,435', '1,5', '2,25'))).cells('x')).toEqual([0.435, 1.5, 2.25]);
  });
});

test.each([
  ['an empty file', '', 'empty'],
  ['blank lines', '\n \n,,\n', 'blank'],
  ['a header alone', 'a,b\n', 'no rows'],
  ['a picture', Buffer.from(times(600, (index) => (index * 37) % 256)), 'not a table'],
  ['JSON', '[{"a": 1, "b": 2}]', 'JSON'],
  [
    'gzip that is cut short',
    gzipSync(
      lines(
        'a,b',
        times(500, (row) => `${row},1`),
      ),
    ).subarray(0, 200),
    'cut short',
  ],
])('%s is refused with the cause', async (_name, content, cause) => {
  expect((await refusal(content)).message).toContain(cause);
});

test("R's quotes inside quotes may stand before a space, and a path may still end in a backslash", async () => {
  const { cells } = await read(lines('"g" "y"', '"5\\" wide" 1.5', '"C:\\" 2.5', '"say \\"hi\\" now" 3', '"7\\"" 4'));
  expect(cells('g')).toEqual(['5" wide', 'C:\\', 'say "hi" now', '7"']);
});
