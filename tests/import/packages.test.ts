// The files of statistics packages, written by tests/fixtures/import/make.R.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { toNumeric } from '@main/engine/prepare/retype';
import { readTable } from '@main/import/read-table';
import { InputError } from '@shared/errors';
import { cellAt } from '@shared/table';
import { read, refusal, times } from './files';

const fixture = (name) => readFileSync(`tests/fixtures/import/${name}`);
const VALUES = JSON.parse(fixture('values.json').toString());

/** R writes each number with 17 digits, which gives back the very double. */
function expectValuesOfR({ columns }, expected) {
  expect(columns.map(({ name }) => name).sort()).toEqual(Object.keys(expected).sort());
  for (const { name, kind, cells } of columns) {
    const values = expected[name].map((text) => (kind === 'numeric' && text !== null ? Number(text) : text));
    expect(cells, name).toEqual(values);
  }
}

function numbersOf({ table }, name) {
  const column = toNumeric(
    table.columns.find((candidate) => candidate.name === name),
    [],
  );
  return times(table.rows, (row) => cellAt(column, row));
}

describe('a Stata file', () => {
  test.each([8, 10, 12, 13, 14, 15])('of Stata %i has the values that R reads', async (version) => {
    const result = await read(fixture(`stata-${version}.dta`));
    expectValuesOfR(result, VALUES.stata);
    expect(['value', 'group', 'born', 'seen', 'sat', 'mood'].map(result.kind)).toEqual([
      'numeric',
      'categorical',
      'date',
      'date',
      'categorical',
      'numeric',
    ]);
    const codes = ['', 'very poor', 'poor', 'fair', 'good', 'très bien', '', '', '', "don't know"];
    expect(numbersOf(result, 'sat')).toEqual(VALUES.stata.sat.map((label) => label && codes.indexOf(label)));
  });

  /** Format 114 from a big-endian computer, which haven cannot write. Each column is a name, a type, a format and cells. */
  function bigEndian(columns) {
    const text = (value, width) => Buffer.from(value.padEnd(width, '\0'), 'latin1');
    const types = {
      251: [1, 'writeInt8'],
      252: [2, 'writeInt16BE'],
      253: [4, 'writeInt32BE'],
      254: [4, 'writeFloatBE'],
    };
    const cell = (type, value) => {
      if (!types[type]) return text(value, type);
      const bytes = Buffer.alloc(types[type][0]);
      bytes[types[type][1]](value);
      return bytes;
    };
    const rows = columns[0][3].length;
    return Buffer.concat([
      Buffer.of(114, 1, 1, 0),
      cell(252, columns.length),
      cell(253, rows),
      Buffer.alloc(81 + 18),
      Buffer.from(columns.map(([, type]) => type)),
      ...columns.map(([name]) => text(name, 33)),
      Buffer.alloc(2 * columns.length + 2),
      ...columns.map(([, , format]) => text(format, 49)),
      Buffer.alloc((33 + 81) * columns.length),
      Buffer.of(1, 0, 0, 0, 2, 7, 7, 0, 0, 0, 0, 0),
      ...times(rows, (row) => columns.map(([, type, , cells]) => cell(type, cells[row]))).flat(),
    ]);
  }

  test('has narrow numbers, their missing values, periods and a code page', async () => {
    const { columns, note } = await read(
      bigEndian([
        ['b', 251, '%8.0g', [100, 101, -127, 127]],
        ['i', 252, '%8.0g', [32740, 32741, -5, 32767]],
        ['f', 254, '%9.0g', [0.25, 2 ** 127, -1.5, 1.5 * 2 ** 127]],
        ['month', 252, '%tm', [0, -1, 769, 32741]],
        ['quarter', 252, '%tq', [0, -1, 257, 5]],
        ['year', 252, '%ty', [1999, 2004, 2001, 2020]],
        ['town', 6, '%6s', ['K\xf6ln', 'Bonn\0x', '', 'Bonn']],
      ]),
    );
    expect(columns.map(({ cells }) => cells)).toEqual([
      [100, null, -127, null],
      [32740, null, -5, null],
      [0.25, null, -1.5, null],
      ['1960-01-01', '1959-12-01', '2024-02-01', null],
      ['1960-01-01', '1959-10-01', '2024-04-01', '1961-04-01'],
      [1999, 2004, 2001, 2020],
      ['Köln', 'Bonn', null, 'Bonn'],
    ]);
    expect(note('encoding')).toContain('"Köln"');
  });

  test('from before Stata 8 is refused by name', async () => {
    expect((await refusal(Buffer.from([110, 2, 1, 0, ...times(200, () => 0)]))).message).toContain(
      'Stata file has format 110',
    );
  });
});

describe('an R file', () => {
  test.each(['frame.rds', 'frame-plain.rds', 'frame-2.rds', 'frame-native.rds', 'workspace.RData'])(
    '%s has the values that R reads',
    async (name) => {
      const result = await read(fixture(name));
      expectValuesOfR(result, VALUES.frame);
      expect(['Row', 'ok', 'cyl', 'wide', 'nir.900'].map(result.kind)).toEqual([
        'identifier',
        'categorical',
        'categorical',
        'numeric',
        'numeric',
      ]);
      expect(numbersOf(result, 'size')).toEqual(VALUES.frame.size.map((size) => size && ' SML'.indexOf(size)));
      expect(result.note('nested-columns')).toContain('"notes"');
    },
  );

  test('with several tables says so, and joins a matrix to the response beside it', async () => {
    expect((await read(fixture('workspace.RData'))).note('sheet')).toContain('"study$x+y" and "study$x"');
    const { columns } = await read(fixture('workspace.RData'), { sheet: 'study$x+y' });
    expect(columns.map(({ name, cells }) => [name, ...cells])).toEqual([
      ['x.a', 1.5, 2, 3],
      ['x.b', 4, 5, 7],
      ['y', 2.5, 1, 8],
    ]);
  });

  test('without a table is refused with what to do', async () => {
    expect((await refusal(fixture('function.rds'))).message).toContain('no data frame');
  });

  const words = (...values) => Buffer.from(Int32Array.from(values).buffer).swap32();
  const rds = (...parts) => Buffer.concat([Buffer.from('X\n'), words(2, 0, 0), ...parts]);

  test('is refused if it nests without end, or claims more than it holds', async () => {
    expect((await refusal(rds(...times(5000, () => words(19, 1))))).message).toContain('nested too deeply');
    expect((await refusal(rds(words(16, 2 ** 31 - 1)))).message).toContain('ends too soon');
  });

  test('is held to the limits when it claims billions of rows', async () => {
    const symbol = (name) => Buffer.concat([words(0x402, 1, 9, name.length), Buffer.from(name)]);
    const head = [words(0x313, 1, 13, 1, 7), symbol('row.names'), words(13, 2, -(2 ** 31), -2e9)];
    const file = rds(...head, symbol('class'), words(16, 1, 9, 10), Buffer.from('data.frame'), words(254));
    expect((await refusal(file)).message).toContain('5,000,000 rows');
  });
});

describe('a labelled scale', () => {
  test('keeps its codes beside its labels', async () => {
    const result = await read(fixture('rating.sav'));
    expect(result.cells('sat').slice(0, 2)).toEqual(['very poor', 'poor']);
    expect(result.remedies('value-labels')[0].changes).toEqual({ asNumeric: ['sat'] });
    expect(numbersOf(result, 'sat')).toEqual([1, 2, 3, 4, 5, 9, 4, 2]);
  });

  test.each(['9', "don't know"])('loses the level that the missing code %s names', async (code) => {
    const result = await read(fixture('rating.sav'), { columnMissingCodes: [`sat=${code}`] });
    expect(numbersOf(result, 'sat')).toEqual([1, 2, 3, 4, 5, null, 4, 2]);
  });

  test('keeps codes apart that share a label', async () => {
    const file = Buffer.from(fixture('rating.sav').toString('latin1').replace('fair', 'good'), 'latin1');
    const result = await read(file);
    expect(result.cells('sat').slice(2, 4)).toEqual(['good (3)', 'good (4)']);
    expect(numbersOf(result, 'sat').slice(2, 4)).toEqual([3, 4]);
  });
});

test.each(['table.xpt', 'table.sas7bdat'])('%s is refused as SAS, packed or not', async (name) => {
  for (const file of [fixture(name), gzipSync(fixture(name)), zipSync({ [name]: fixture(name) })]) {
    expect((await refusal(file)).message).toMatch(/is a SAS .* Export it from SAS as CSV/);
  }
});

describe.each(['stata-8.dta', 'stata-14.dta', 'frame-plain.rds', 'frame-2.rds', 'workspace.RData', 'survey.sav'])(
  'a damaged copy of %s',
  (name) => {
    const whole = fixture(name);
    const outcome = (bytes) => readTable(bytes).catch((error) => error);
    // A complaint of the language is caught too, but would show a check that the reader lacks.
    const UNCHECKED = /undefined|null|NaN|invalid|call stack|array length|allocat/i;

    test('gives a sound table or a refusal', async () => {
      const edit = fc.tuple(
        fc.integer({ min: 12, max: whole.length - 1 }),
        fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 255)),
      );
      const holds = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of edits) bytes[at] = byte;
        const result = await outcome(bytes);
        if (!result.table) {
          expect(result).toBeInstanceOf(InputError);
          if (!name.endsWith('.sav')) expect(result.message).not.toMatch(UNCHECKED);
          return;
        }
        const { rows, columns } = result.table;
        expect(columns.every((column) => (column.values ?? column.codes).length === rows)).toBe(true);
        expect(columns.some(({ values }) => values?.some((value) => Math.abs(value) === Infinity))).toBe(false);
      });
      await fc.assert(holds, { numRuns: 150 });
    });

    test('is refused when its rows are cut short', async () => {
      const { rows } = (await readTable(whole)).table;
      for (let length = 20; length < whole.length - 8; length += 131) {
        const result = await outcome(whole.subarray(0, length));
        if (result.table) expect([name, result.table.rows]).toEqual(['stata-8.dta', rows]);
        else expect(result.message).toContain('cut short');
      }
    });
  },
);
