import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toNumeric } from '@main/engine/prepare/retype';
import { readTable } from '@main/import/read-table';
import { lines, read, readColumn, refusal, SAVED_AS, times } from './files';

const cycle = (values, count = 30) => times(count, (row) => values[row % values.length]);
const asNumbers = ({ table }, at = 1) => [...toNumeric(table.columns[at], []).values];

describe.each(Object.entries(SAVED_AS))('in %s', (_format, save) => {
  const readBeside = (other, cells) => read(save([['other', 'x'], ...cells.map((cell, row) => [other(row), cell])]));

  test.each([
    [['1', '1,3', '2', '2,3', '3', '1,2']],
    [['1', '1,2,3', '2', '2,3']],
    [['3,1', '1', '2,4', '4', '2', '3', '4,2']],
    [['1,2', '2,5', '1,4', '3,4']],
    [['1', '2', '1,2']],
    [['0', '1', '2', '0,1', '0,2', '1,2']],
    [['101', '102', '103', '101,102', '101,102,103']],
    [['2,10', '11', '1,12', '3,7', '5', '10,11']],
    [['1', '2', '3', '1,99', '99', '2,3']],
    [['1', '1;3', '2', '2', '3', '3']],
    [['1', '1 3', '2', '2', '3', '2 3']],
  ])('the ticked codes %j are categories, and leave other numbers alone', async (codes) => {
    for (const other of [(row) => 4.987 + row, (row) => 0.25 + row, (row) => 20 + 2 * row]) {
      const { columns } = await readBeside((row) => +other(row).toFixed(3), cycle(codes));
      expect(columns[1]).toEqual({ name: 'x', kind: 'categorical', cells: cycle(codes) });
      expect(columns[0].cells[1]).toBeCloseTo(other(1), 9);
    }
  });

  test.each([
    ['flags', ['59.0 p', '61.5', '58.25 b', '60 ep', ': c'], [59, 61.5, 58.25, 60, null]],
    ['one flag throughout', ['59.5 p', '61.5 p', '58.5 p'], [59.5, 61.5, 58.5]],
    ['footnote marks', ['12*', '1,234.5†', '7.5 (e)', '8[1]', '9.5E', '3'], [12, 1234.5, 7.5, 8, 9.5, 3]],
    ['flags and decimal commas', ['59,5 p', '61,25', '7,5 e'], [59.5, 61.25, 7.5]],
    ['scores', ['7 / 10', '9.50 / 10', '0 / 10'], [7, 9.5, 0]],
    ['tight scores', ['3/5', '4/5', '5/5'], [3, 4, 5]],
    ['worded scores', ['3 out of 5', '4.5 out of 5', '1 out of 5'], [3, 4.5, 1]],
  ])('numbers with %s are numbers, with a note', async (_name, cells, values) => {
    const { columns, note } = await readBeside((row) => `r${row}`, cycle(cells));
    expect(columns[1]).toMatchObject({ kind: 'numeric', cells: cycle(values) });
    expect(note('number-format')).toMatch(/(Flags|Scores).* in "x"/);
  });
});

describe('a decimal comma', () => {
  test.each([
    [['1', '1,5', '2', '2,5', '3', '4,5', '5']],
    [['1', '1,3', '1,7', '2', '2,3', '3,3']],
    [['18,5', '19,7', '17', '20,3', '16,2', '21,4']],
    [['1,25', '2,47', '3,81']],
    [['0,2', '1,3', '2', '1']],
  ])('%j is not taken for lists of codes', async (cells) => {
    expect((await readColumn(cycle(cells))).cells).toEqual(cycle(cells).map((cell) => Number(cell.replace(',', '.'))));
  });

  test('that is taken for a list is won back by the remedy', async () => {
    const result = await readColumn(cycle(['1,2', '1,3', '2,3', '1']));
    expect(result.remedies('code-lists')[0].changes).toEqual({ asNumeric: ['x'] });
    expect(asNumbers(result).slice(0, 4)).toEqual([1.2, 1.3, 2.3, 1]);
  });

  test('typed in a few cells never changes how another column is read', async () => {
    const file = fc.record({
      separator: fc.constantFrom(',', ';', '\t'),
      mark: fc.constantFrom(',', '.'),
      slip: fc.constantFrom('37,5', '7,25', '37.5'),
      slips: fc.integer({ min: 1, max: 5 }),
    });
    const holds = fc.asyncProperty(file, async ({ separator, mark, slip, slips }) => {
      const text = (count) =>
        lines(
          `a${separator}b`,
          times(30, (row) => `"${11 + row}${mark}${348 + row}"${separator}"${row < count ? slip : 30 + row}"`),
        );
      const [without, beside] = await Promise.all([0, slips].map((count) => read(text(count)).catch((error) => error)));
      if (beside.cells) expect(beside.cells('a')).toEqual(without.cells('a'));
      else expect(beside.remedies.map(({ changes }) => changes.decimal)).toEqual(['point', 'comma']);
    });
    await fc.assert(holds, { numRuns: 60 });
  });

  test.each([
    ['typed once among thousands', (row) => `"${row === 4 ? '7,5' : `${11 + row},348`}",1`, 11348],
    ['beside quoted thousands between commas', (row) => `"${11 + row},348","${row},75"`, 11348],
    ['beside bare points between commas', (row) => `${11 + row}.348,"${row},75"`, 11.348],
    [
      'beside a column that groups thousands with it',
      (row) => `"${row % 3 ? 900 + row : `${11 + row},340`}","${row},75"`,
      11340,
    ],
  ])('%s stops the import, and the remedy gives the right numbers', async (_name, line, first) => {
    const text = lines('a,b', times(30, line));
    expect((await read(text, (await refusal(text)).remedies[0].changes)).cells('a')[0]).toBe(first);
  });
});

describe('text that holds numbers', () => {
  test.each([
    [
      ['12 kg', '7.5 kg', '1,200 kg'],
      [12, 7.5, 1200],
    ],
    [
      ['12,5 kg', '7 kg', '3,25 KG'],
      [12.5, 7, 3.25],
    ],
    [
      ['1 year', '2 years', '10 years'],
      [1, 2, 10],
    ],
    [
      ['3 d', '14 d', '7 d'],
      [3, 14, 7],
    ],
    [
      ['-3.5°C', '20°C', 'unknown', '4°C'],
      [-3.5, 20, NaN, 4],
    ],
    [
      ['R 5.25', 'R 12.00', 'R 7.50'],
      [5.25, 12, 7.5],
    ],
    [
      ['1 - Poor', '2', '3', '4', '5 - Excellent'],
      [1, 2, 3, 4, 5],
    ],
    [
      ['1. Never', '2. Sometimes', '3. Always'],
      [1, 2, 3],
    ],
  ])('%j keeps its kind, and can be treated as numbers', async (cells, numbers) => {
    const result = await readColumn(cycle(cells));
    expect(result).toMatchObject({ kind: 'categorical', cells: cycle(cells) });
    expect(result.remedies('numbers-with-units')[0].changes).toEqual({ asNumeric: ['x'] });
    expect(asNumbers(result)).toEqual(cycle(numbers));
  });

  test.each([
    [['12 kg', '500 g', '3 kg']],
    [['2 kg', '5 lb']],
    [['2 h', '3 d', '5 d']],
    [['1.5 M', '300 k', '2 b']],
    [['120/80', '130/85', '110/70']],
    [['1/2', '1/4', '3/4']],
    [['1/4', '3/4']],
    [['120/80', '130/80']],
    [['20.5 C', '68.5 F']],
    [['150.5 eur', '120.5 usd']],
    [['2 weeks', '3 months']],
    [['1 a', '1 b', '2 a']],
    [['2a', '2b', '3a']],
    [['18-24', '25-34']],
  ])('%j is never read as bare numbers', async (cells) => {
    const result = await readColumn(cycle(cells));
    expect(result).toMatchObject({ kind: 'categorical', cells: cycle(cells) });
    expect(() => asNumbers(result)).toThrow('cannot be treated as numbers');
  });

  test('says which number each label stands for', async () => {
    const notes = [];
    toNumeric((await readColumn(cycle(['2 = Good', '9 = Unsure', '1 = Bad']))).table.columns[1], notes);
    expect(notes[0].message).toContain('“1 = Bad” as 1, “2 = Good” as 2 and “9 = Unsure” as 9');
  });
});

describe('options for one column', () => {
  const SURVEY = lines(
    'a=b,mood,web,age,cost',
    times(12, (row) =>
      [
        row % 3,
        ['Agree', '"No, never"', 'disagree', 'n.d.'][row % 4],
        ['Web', '', '', 'NA'][row % 4],
        row === 2 ? 999 : 20 + row,
        999 - 70 * row,
      ].join(),
    ),
  );

  test('missing codes leave the other columns alone', async () => {
    const { cells } = await read(SURVEY, { columnMissingCodes: ['age=999', 'a=b=1', 'age=20.0,21'] });
    expect([cells('age').slice(0, 4), cells('cost')[0], cells('a=b').slice(0, 3)]).toEqual([
      [null, null, null, 23],
      999,
      [0, null, 2],
    ]);
  });

  test('an order numbers the texts, and one that lacks a text is refused with a remedy', async () => {
    const levelOrder = ['mood=No\\, never,Disagree,Neutral,Agree'];
    const { message, remedies } = await refusal(SURVEY, { levelOrder });
    expect(message).toContain('lacks "n.d."');
    expect((await read(SURVEY, { levelOrder, ...remedies[0].changes })).cells('mood').slice(0, 4)).toEqual([
      4,
      1,
      2,
      null,
    ]);
  });

  test('ticks are yes, blanks are no, and a written missing value stays missing', async () => {
    const result = await read(SURVEY, (await read(SURVEY)).remedies('tick-or-blank')[0].changes);
    expect(result.cells('web').slice(0, 4)).toEqual(['yes', 'no', 'no', null]);
    expect(asNumbers(result, 2).slice(0, 4)).toEqual([1, 0, 0, NaN]);
    expect((await readColumn(['1', '', '0', '1'], { ticks: ['x'] })).cells).toEqual(['yes', 'no', 'no', 'yes']);
  });

  test.each([
    [{ ticks: ['wbe'] }, '"wbe" names no column'],
    [{ ticks: ['age'] }, 'not a column of ticks'],
    [{ columnMissingCodes: ['999'] }, 'before an equals sign'],
    [{ levelOrder: ['web=Web,Web'] }, 'twice'],
    [{ levelOrder: ['web=Web'], ticks: ['web'] }, 'both a scale and a tick column'],
  ])('%j is refused', async (options, cause) => {
    expect((await refusal(SURVEY, options)).message).toContain(cause);
  });

  test("may name columns that a file lacks, if they are another file's", async () => {
    const { table } = await readTable(Buffer.from(SURVEY), { ticks: ['gone', 'web'] }, undefined, 'inherited');
    expect(table.columns[2].levels).toEqual(['no', 'yes']);
  });
});
