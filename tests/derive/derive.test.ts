import { describe, expect, it } from 'vitest';
import { computeFor, deriveTable, previewExpression, sourceColumns } from '@main/engine/derive/derive';
import { firstCopies } from '@main/engine/derive/repeats';
import { toNumeric } from '@main/engine/prepare/retype';
import { createRandom } from '@main/engine/random';
import { cellsOf, tableOf } from './tables';

const cells = {
  dose: [1, 0, null, 100, -5, 1],
  zone: ['north', 'south', 'east', null, 'south', 'north'],
};
const table = tableOf(cells);
const derive = (compute: string[], where: string[] = []) => deriveTable(table, { compute, where });

describe('computed columns', () => {
  it('build on each other, and leave the imported table as it was', () => {
    const derived = derive(['twice = 2 * dose', 'dose = twice + 1', '`far away` = zone != "north"']);
    expect(cellsOf(derived.table)).toMatchObject({
      dose: [3, 1, null, 201, -9, 3],
      'far away': [0, 1, 1, null, 1, 0],
    });
    expect(derived).toMatchObject({ sourceRows: null, notes: [{ code: 'column-replaced' }] });
    expect(cellsOf(table)).toEqual(cells);
  });

  it('count and name the rows that become missing, but not those that were missing or are filtered out', () => {
    const { table: derived, notes } = derive(['size = log10(dose)']);
    expect(cellsOf(derived).size).toEqual([0, null, null, 2, null, 0]);
    expect(notes).toMatchObject([{ code: 'computed-missing', level: 'warning' }]);
    expect(notes[0].message).toContain('size became missing in 2 rows (rows 2 and 5)');
    expect(derive(['size = log10(dose)'], ['row() > 2']).notes[0].message).toContain('1 row (row 5)');
  });

  it('are traced back to the columns that a new table must have', () => {
    const compute = ['a = dose + 1', 'unused = absent * 2', 'a = a * 2', 'b = a - dose'];
    expect(sourceColumns(compute, ['b', 'zone']).sort()).toEqual(['dose', 'zone']);
    expect(cellsOf(computeFor(table, compute, ['b'])).b).toEqual([3, 2, null, 102, -3, 3]);
  });
});

describe('filters', () => {
  it('give the table that a file of those rows would give', () => {
    const derived = derive([], ['row() != 1', 'zone != "east"']);
    expect(derived.table).toEqual(tableOf({ dose: [0, -5, 1], zone: ['south', 'south', 'north'] }));
    expect([...derived.sourceRows]).toEqual([1, 4, 5]);
    expect(derived.notes.map(({ message }) => message)).toEqual([
      expect.stringContaining('leaves out 1 of 6 rows (row 1)'),
      expect.stringContaining('leaves out 1 of 5 rows (row 3)'),
      expect.stringContaining('1 row in which its value is missing (row 4)'),
    ]);
  });

  it('look for repeats among the rows that earlier filters kept', () => {
    expect([...derive([], ['!repeated()']).sourceRows]).toEqual([0, 1, 2, 3, 4]);
    expect([...derive([], ['row() > 1', '!repeated(zone)']).sourceRows]).toEqual([1, 2, 3, 5]);
  });

  it('explain why no row is left, and where a mistake is', () => {
    expect(() => derive([], ['zone == "nort"'])).toThrow(/leaves no rows.*Did you mean “north”/);
    expect(() => derive(['a = 1', 'b = a + dos'])).toThrow('In “b = a + dos”, at character 9');
  });
});

it('previews a step after the others', () => {
  const steps = { compute: [], where: ['row() > 1'] };
  const column = previewExpression(table, steps, 'compute', 'root = sqrt(dose)');
  expect(column).toMatchObject({ mistake: null, name: 'root', inputs: ['dose'], rows: 5, kept: 3, missing: 2 });
  expect(column.first[2]).toEqual({ row: 4, inputs: [100], value: 10 });
  expect(previewExpression(table, steps, 'where', 'dose > 0')).toMatchObject({ rows: 5, kept: 2, missing: 1 });
});

it('answers any text with a result or a mistake inside the text', () => {
  const random = createRandom(1, 'expressions');
  const words =
    `dose zone 1 -2.5 NA "north" ( ) [ ] , + - * / ^ % == < ! not in and ? : log ifelse coalesce min row() repeated toString __proto__ \` " . =`.split(
      ' ',
    );
  let results = 0;
  for (let trial = 0; trial < 4000; trial++) {
    const text = `new = ${Array.from({ length: 1 + random.integer(5) }, () => words[random.integer(words.length)]).join(' ')}`;
    const { mistake, first } = previewExpression(table, { compute: [], where: [] }, 'compute', text);
    if (mistake) expect(mistake.span.from <= mistake.span.to && mistake.span.to <= text.length, text).toBe(true);
    else results += Number(first.every(({ value }) => typeof value !== 'number' || Number.isFinite(value)) || NaN);
  }
  expect(results).toBeGreaterThan(100);
});

it('finds the first copy of each row as comparing all pairs does', () => {
  const random = createRandom(1, 'copies');
  const columns = [1, 2, 3].map(() => new Float64Array(300).map(() => [0, -0, 1, 2.5, NaN][random.integer(5)]));
  const rows = Int32Array.from({ length: 150 }, (_, at) => 2 * at);
  const keys = Array.from(rows, (row) => columns.map((column) => column[row]).join());
  expect([...firstCopies(columns, rows)]).toEqual(keys.map((key) => keys.indexOf(key)));
});

describe('texts that stand for numbers', () => {
  const plain = tableOf({ rating: ['poor', 'good', 'unsure', null, 'fair', 'good'] });
  const scale = { ...plain, columns: [{ ...plain.columns[0], numbers: [1, 3, null, 2] }] };

  it('keep their own numbers when a filter removes a level', () => {
    const { table: cut } = deriveTable(scale, { compute: [], where: ['row() > 1'] });
    expect([...toNumeric(cut.columns[0], []).values]).toEqual([3, NaN, NaN, 2, 3]);
  });

  it.each([
    ['rating * rating', [1, 9, null, null, 4, 9]],
    ['rating >= 2', [0, 1, null, null, 1, 1]],
    ['rating in [3, "poor"]', [1, 1, 0, null, 0, 1]],
    ['rating == 1 + 1', [0, 0, 0, null, 1, 0]],
    ['coalesce(rating, 0)', [1, 3, null, 0, 2, 3]],
  ])('count as those numbers in %s, which is said once', (expression, wanted) => {
    const { table: derived, notes } = deriveTable(scale, { compute: [`x = ${expression}`], where: [] });
    expect(cellsOf(derived).x).toEqual(wanted);
    expect(notes.filter(({ code }) => code === 'level-numbers')).toHaveLength(1);
  });
});
