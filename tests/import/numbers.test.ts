import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lines, read, readColumn, refusal, times } from './files';

describe('ways to write a number', () => {
  test.each([
    [
      ['0,435', '12,5', '-3'],
      [0.435, 12.5, -3],
    ],
    [
      ['1,234.5', '12,345,678', '1,000'],
      [1234.5, 12345678, 1000],
    ],
    [
      ['1.234,5', '12.345.678', '1.000'],
      [1234.5, 12345678, 1000],
    ],
    [
      ['1\u00a0234,5', '12\u202f345', '7'],
      [1234.5, 12345, 7],
    ],
    [
      ["1'234.5", '1’000', '7'],
      [1234.5, 1000, 7],
    ],
    [
      ['12,34,567.5', '1,00,000', '7'],
      [1234567.5, 100000, 7],
    ],
    [
      ['12%', '0.7 %', '-100%'],
      [0.12, 0.007, -1],
    ],
    [
      ['$1,200.50', '-$3', '$-4', '$ 5'],
      [1200.5, -3, -4, 5],
    ],
    [
      ['12,50 €', '−3 €', 'EUR 4'],
      [12.5, -3, 4],
    ],
    [
      ['−1.5', '–2', '+3', '1e−3'],
      [-1.5, -2, 3, 0.001],
    ],
    [
      ['(1.5)', '2.5-', '($3)', '4'],
      [-1.5, -2.5, -3, 4],
    ],
    [
      ['  1.5 ', '" 2 "', '\u00a03', '１２.５'],
      [1.5, 2, 3, 12.5],
    ],
    [
      ['.5', '5.', '1E5', '1.5e-3', '-0'],
      [0.5, 5, 100000, 0.0015, 0],
    ],
  ])('%j is %j', async (cells, values) => {
    expect(await readColumn(cells)).toMatchObject({ kind: 'numeric', cells: values });
  });

  test('each change to a number is noted', async () => {
    expect((await readColumn(['0,435', '1'])).note('decimal')).toContain('"0,435" in "x" on line 2');
    expect((await readColumn(['12%', '5%'])).note('number-format')).toContain('12% as 0.12');
    expect((await readColumn(['$1,200.5', '$5'])).note('number-format')).toMatch(/Thousands[^]*Currency/);
    expect((await readColumn(['$1', '€2'])).note('mixed-units')).toContain('$ and €');
    expect((await readColumn(['12%', '13'])).note('mixed-units')).toContain('plain numbers');
  });

  test("an accountant's dash is zero beside a currency sign, and a gap with a warning without one", async () => {
    const signed = await readColumn([' $ 1,200.50 ', ' $ -   ', '$12.-']);
    expect(signed.cells).toEqual([1200.5, 0, 12]);
    expect(signed.note('number-format')).toContain('read as zero');
    const bare = await readColumn([' 1,200.50 ', ' -   ', '12']);
    expect(bare.cells).toEqual([1200.5, null, 12]);
    expect(bare.note('dashes')).toContain('accounting');
  });

  test('any decimal text gives the nearest double', async () => {
    const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
    const exponent = fc.option(
      fc.integer({ min: -40, max: 40 }).map((power) => `e${power}`),
      { nil: '' },
    );
    const texts = (
      await fc.sample(fc.tuple(fc.constantFrom('', '-'), digits(12), digits(24), exponent), { numRuns: 5000 })
    ).map(([sign, whole, fraction, power]) => `${sign}${whole}.${fraction}${power}`);
    expect((await readColumn(texts)).cells).toEqual(texts.map((text) => Number(text) + 0));
  });
});

describe('one convention for the file', () => {
  test('a column that is written with a mark settles 1,234, and says so', async () => {
    const file = (mark) =>
      lines(
        'a\tb',
        times(40, (row) => `1,234\t${row}${row % 2 ? `${mark}5` : ''}`),
      );
    for (const [mark, value] of [
      [',', 1.234],
      ['.', 1234],
    ]) {
      const { cells, note } = await read(file(mark));
      expect(cells('a')[0]).toBe(value);
      expect(note('decimal')).toContain('So were those of "a"');
    }
  });

  test.each([
    ['1,234', 1234, 1.234],
    ['1.234', 1.234, 1234],
  ])('%s alone between semicolons is refused until the option settles it', async (cell, withPoint, withComma) => {
    const text = lines('a;b', `${cell};5`, `${cell};6`);
    const { message, option, remedies } = await refusal(text);
    expect(option).toBe('decimal');
    expect(message).toContain(`"${cell}" in "a" on line 2`);
    expect((await read(text, remedies[0].changes)).cells('a')[0]).toBe(withPoint);
    expect((await read(text, remedies[1].changes)).cells('a')[0]).toBe(withComma);
  });

  test('between commas, 1.234 is a fraction and "1,234" is thousands with a warning', async () => {
    const { cells, note } = await read(lines('a,b', '1.234,"1,234"', '5.678,950'));
    expect([cells('a'), cells('b')]).toEqual([
      [1.234, 5.678],
      [1234, 950],
    ]);
    expect(note('decimal')).toContain('--decimal comma');
  });

  test.each([',', '.'])('310 beside 1%s240 shows that the mark groups thousands', async (mark) => {
    const { cells, note } = await readColumn(['310', '95', `1${mark}240`, `12${mark}345`]);
    expect(cells).toEqual([310, 95, 1240, 12345]);
    expect(note('decimal')).toContain('grouping thousands');
    expect((await readColumn(['310', '95', '1.245', '12.345'])).cells[2]).toBe(1.245);
  });

  test('0,435 is never 435, even under --decimal point', async () => {
    const { cells, note } = await readColumn(['0,435', '0,5', '1,234'], { decimal: 'point' });
    expect(cells).toEqual(['0,435', '0,5', '1,234']);
    expect(note('other-decimal-mark')).toContain('"0,435"');
  });

  test('columns that disagree are refused, but one slip is a stray cell', async () => {
    expect((await refusal(lines('a;b', '0.5;0,5', '1.5;1,5', '2.5;3'))).option).toBe('decimal');
    expect(
      (
        await refusal(
          lines(
            'a;b',
            times(30, (row) => `${row}${row % 3 ? '.' : ','}5;1`),
          ),
        )
      ).option,
    ).toBe('decimal');
    const { cells, note } = await readColumn([...times(30, (row) => `${row}.5`), '0,435']);
    expect(cells.at(-1)).toBeNull();
    expect(note('stray-cells')).toContain('"0,435" in row 31');
  });

  test('one slip does not multiply another column by a thousand', async () => {
    expect(
      (
        await refusal(
          lines(
            'a,b',
            times(30, (row) => `1.234,${row}`),
            '1.234,"2,5"',
          ),
        )
      ).option,
    ).toBe('decimal');
  });

  test('dates and addresses have no say', async () => {
    const { cells } = await read(
      lines('day,host,x', '31.01.2024,web,1.234', '01.02.2024,db,2.345', '02.02.2024,192.168.100.200,3.456'),
    );
    expect(cells('x')).toEqual([1.234, 2.345, 3.456]);
  });
});

describe('gaps', () => {
  test.each([
    '',
    ' ',
    'NA',
    'N/A',
    'n/a',
    '#N/A',
    'NULL',
    'NaN',
    '.',
    '#DIV/0!',
    '#VALUE!',
    '#REF!',
    '-',
    '?',
    'None',
    '#¡VALOR!',
    '#ДЕЛ/0!',
    '#N/A N/A',
    '-1.#IND',
    '.a',
    ':',
  ])('"%s" among numbers is a gap and not zero', async (gap) => {
    const { kind, cells, note } = await readColumn([gap, '1.5', '0', gap]);
    expect({ kind, cells }).toEqual({ kind: 'numeric', cells: [null, 1.5, 0, null] });
    expect(note('gap-texts')).toBe(gap.trim() ? `Read as missing values: "${gap}" (2 cells).` : '');
  });

  test('declared codes match by value, and in text too', async () => {
    const { cells, note } = await read(lines('x,g', '9999,a', '9999.0,unknown', '-1,9999', '2,a', 'unknown,b'), {
      missingCodes: ['9999', 'unknown'],
    });
    expect(cells('x')).toEqual([null, null, -1, 2, null]);
    expect(cells('g')).toEqual(['a', null, null, 'a', 'b']);
    expect(note('gap-texts')).toContain('"9999" (3 cells)');
  });

  test('an undeclared code is kept, with a warning', async () => {
    const { cells, note } = await readColumn([31, 45, -999, 28, 52, 60]);
    expect(cells[2]).toBe(-999);
    expect(note('possible-missing-code')).toContain(`--column-missing-codes 'x=-999'`);
    expect((await readColumn([31, 45, 99, 28, 52, 60])).note('possible-missing-code')).toBe('');
  });

  test.each([[[-9]], [[-99.9]], [[998, 999]]])('the codes %j get that warning too', async (codes) => {
    const { note } = await readColumn([31, 45, ...codes, 28, 52, 60]);
    expect(note('possible-missing-code')).toContain(`holds ${codes.join(' and ')},`);
  });

  test('NA is a category among region codes, a gap among words, and whichever the option says', async () => {
    const [regions, colours] = [
      ['EU', 'NA', 'APAC', 'EU', 'NA'],
      ['red', 'NA', 'None', 'red', 'NA'],
    ];
    expect((await readColumn(regions)).cells).toEqual(regions);
    expect((await readColumn(regions, { naText: 'gap' })).cells[1]).toBeNull();
    const asGap = await readColumn(colours);
    expect(asGap.cells).toEqual(['red', null, 'None', 'red', null]);
    expect(asGap.note('na-gap')).toContain('--na-text category');
    expect((await readColumn(colours, { naText: 'category' })).cells).toEqual(colours);
    expect((await readColumn(['1', 'NA', '3'], { naText: 'category' })).cells).toEqual([1, null, 3]);
  });

  test('NA is Namibia among countries, and a gap among other pairs of letters', async () => {
    expect((await readColumn(['ZA', 'NA', 'BW', 'DE', 'ZA'])).cells[1]).toBe('NA');
    expect((await readColumn(['CA', 'NA', 'NY', 'TX', 'CA'])).cells[1]).toBeNull();
  });

  test('infinities are gaps, reported with their rows', async () => {
    const { cells, note } = await readColumn(['1', 'Inf', '-inf', '2', '1e+999']);
    expect(cells).toEqual([1, null, null, 2, null]);
    expect(note('infinite')).toContain('"Inf" in row 2 (line 3), "-inf" in row 3 (line 4)');
  });
});
