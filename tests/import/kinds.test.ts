import { describe, expect, test } from 'vitest';
import { lines, read, readColumn, times } from './files';

const shuffled = (row) => (row * 37) % 101;

describe('types come from all rows', () => {
  test('a column may be blank for its first thousands of rows', async () => {
    const { kind, cells } = await read(
      lines(
        'y,late,word,never',
        times(3000, (row) => `${shuffled(row)},,,`),
        '1,2.5,a,',
        '2,3,a,',
      ),
    );
    expect(['late', 'word', 'never'].map(kind)).toEqual(['numeric', 'categorical', 'empty']);
    expect(cells('late').slice(-3)).toEqual([null, 2.5, 3]);
  });

  test('stray cells are gaps, reported with their rows', async () => {
    const cells = times(300, (row) => (row === 0 || row === 250 ? '<0.01' : row === 40 ? 'see note' : row / 8));
    const result = await readColumn(cells);
    expect(result.cells).toEqual(cells.map((cell) => (typeof cell === 'string' ? null : cell)));
    expect(result.note('stray-cells')).toContain(
      '"<0.01" in row 1 (line 2), "see note" in row 41 (line 42) and "<0.01" in row 251',
    );
  });

  test('a measurement stays numeric when most of it is below a detection limit', async () => {
    expect((await readColumn(times(300, (row) => (row % 3 ? '<0.01' : row / 8)))).kind).toBe('numeric');
  });

  test('numbered categories with a word among them are categories, spelt as in the file', async () => {
    const cells = times(60, (row) => ['1', '2.10', '2.1', '4+'][row % 4]);
    const result = await readColumn(cells);
    expect(result).toMatchObject({ kind: 'categorical', cells });
    expect(result.note('numbers-and-text')).toContain('"4+"');
  });

  test('numbers with units, and categories spelt two ways, get a warning', async () => {
    expect((await readColumn(times(30, (row) => `${row}.5 kg`))).note('numbers-with-units')).toContain('"0.5 kg"');
    expect((await readColumn(['North', 'north', 'South', 'North', 'South'])).note('similar-categories')).toContain(
      '"North" beside "north"',
    );
  });

  test('codes such as 2A and 2B are not taken for numbers with units', async () => {
    expect((await readColumn(times(60, (row) => `${row % 7}${'ABC'[row % 3]}`))).notes.map(({ code }) => code)).toEqual(
      ['separator'],
    );
  });

  test('the same trouble in many columns gives few notes', async () => {
    const row = (cell) => times(200, () => cell).join();
    const { notes } = await read(
      lines(times(200, (column) => `g${column}`).join(), row(1.5), row(2.5), row('Inf'), row(3)),
    );
    expect(notes).toHaveLength(11);
    expect(notes.at(-1).message).toContain('190 more');
  });
});

describe('labels', () => {
  test.each([
    ['name', 'identifier', (row) => `Player ${row}`],
    ['name', 'identifier', (row) => `Player ${row % 58}`],
    ['id', 'identifier', (row) => `${shuffled(row)}`],
    ['PatientID', 'identifier', (row) => `${1000 + (row % 20)}`],
    ['Case No.', 'identifier', (row) => `${shuffled(row)}`],
    ['n', 'identifier', (row) => `${row + 1}`],
    ['barcode', 'identifier', (row) => `123456789012345678${10 + row}`],
    ['area', 'identifier', (row) => `${shuffled(row) * 90}`.padStart(5, '0')],
    ['USUBJID', 'identifier', (row) => `${1000 + 3 * row}`],
    ['...1', 'identifier', (row) => `${2 * row + 1}`],
    ['site_id', 'categorical', (row) => `${row % 3}`],
    ['team', 'categorical', (row) => `Team ${row % 15}`],
    ['flag', 'categorical', (row) => (row % 3 ? 'TRUE' : 'FALSE')],
    ['a', 'date', (row) => `2024-01-${10 + (row % 20)}`],
    ['a', 'date', (row) => `2024-01-15T10:${10 + (row % 50)}:00.123+01:00`],
    ['a', 'date', (row) => `${1 + (row % 28)}/2/2024 3:04 PM`],
    ['a', 'date', (row) => `${1 + (row % 28)}.02.2024`],
    ['a', 'date', (row) => `Jan ${1 + (row % 28)}, 2024`],
    ['a', 'date', (row) => `${10 + (row % 18)}FEB2024:10:00:00`],
    ['a', 'date', (row) => `${row % 24}:30`],
    ['a', 'date', (row) => `${20240101 + (row % 28)}`],
    ['created_at', 'date', (row) => `${1700000000 + 977 * row}`],
    ['timestamp', 'date', (row) => `${1700000000000 + 977 * row}`],
    ['Date', 'date', (row) => `${45000 + 2 * row}`],
  ])('%s is %s (case %#), and keeps its text', async (name, kind, cell) => {
    const cells = times(60, cell);
    expect(await readColumn(cells, {}, name)).toMatchObject({ kind, cells });
  });

  test.each([
    ['year', (row) => 1960 + row],
    ['season', (row) => 2000 + (row % 5)],
    ['v', (row) => 1960 + row],
    ['week', (row) => row + 1],
    ['dose', (row) => row],
    ['x1', (row) => row + 1],
    ['A', shuffled],
    ['R', shuffled],
    ['H', (row) => 2 * row + (row % 2)],
    ['2B', (row) => row % 40],
    ['NO', shuffled],
    ['ID2', shuffled],
    ['paid', shuffled],
    ['lipid', (row) => row / 4],
    ['price index', shuffled],
    ['salary', (row) => 507500 + 123457 * shuffled(row)],
    ['revenue', (row) => 1700000000 + 977 * row],
    ['reaction time', (row) => 300 + shuffled(row)],
    ['molecules', (row) => 6.02e23 * (row + 1)],
  ])('%s stays numeric, even as the first column', async (name, value) => {
    const { columns } = await read(
      lines(
        `${name},y`,
        times(60, (row) => `${value(row)},${row % 7}`),
      ),
    );
    expect(columns[0]).toEqual({ name, kind: 'numeric', cells: times(60, value) });
  });

  test('long codes that a spreadsheet has rounded are labels, under a code that a run shows', async () => {
    const { kind, note } = await readColumn(times(30, (row) => `1.2345${row % 10}E+19`));
    expect(kind).toBe('identifier');
    expect(note('numbers-as-labels')).toContain('rounded');
  });

  test('a numeric label is noted with its reason and the way back', async () => {
    expect((await readColumn([5, 3, 8], {}, 'id')).note('identifier')).toMatch(
      /"id" .* because its name.*--as-numeric/,
    );
  });
});
