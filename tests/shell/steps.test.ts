import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { completionsAt } from '@renderer/data/completion';
import {
  levelsKept,
  rowsLeftOut,
  splitDefinition,
  withLevelsKept,
  withRowsLeftOut,
  withStep,
} from '@renderer/data/steps';
import { takeLogarithm } from '@shared/expressions/builders';
import { quoteName } from '@shared/expressions/syntax';
import { withRemedy } from '@shared/notes';
import { resolveSettings } from '@shared/settings/rules';
import { cellAt } from '@shared/table';
import { deriveTable } from '../../src-main/engine/derive/derive';

const IMPORTED = ['y', 'a', 'b', 'c'];
const base = resolveSettings({ response: 'y' });
const column = (settings, at, text) => withStep(settings, { kind: 'compute', at }, text, IMPORTED);

describe('computed columns', () => {
  test('a new one is a predictor, unless it comes from the response', () => {
    expect(column({ ...base, predictors: ['a'] }, 0, 'r = a / b').predictors).toEqual(['a', 'r']);
    expect(column(base, 0, 'r = y / b').exclude).toEqual(['r']);
    const logged = withRemedy(base, takeLogarithm('y', 'response', 1));
    expect(column(logged, 1, 'r = y / b').exclude).toEqual(['y', 'r']);
  });

  test('a renamed one keeps its role and type', () => {
    const before = { ...base, compute: ['r = a > 1'], covariates: ['r'], asCategorical: ['r'] };
    expect(column(before, 0, 'big = a > 2')).toMatchObject({ covariates: ['big'], asCategorical: ['big'] });
  });

  test.each([
    ['y', 'response', {}],
    ['a', 'predictor', {}],
    ['a', 'predictor', { predictors: ['a'] }],
    ['a', 'covariate', { covariates: ['a'] }],
  ])('removing the logarithm of %s, a %s, gives the role back', (name, role, given) => {
    const before = { ...base, ...given };
    const logged = withRemedy(before, takeLogarithm(name, role, 1, before));
    expect(column(logged, 0, null)).toEqual(before);
  });

  test('removing the only predictor does not bring in every other column', () => {
    const after = column({ ...base, compute: ['r = a / b'], predictors: ['r'] }, 0, null);
    expect(after).toMatchObject({ predictors: [], exclude: ['a', 'b', 'c'] });
  });

  test('one that another step needs is neither removed nor renamed', () => {
    const before = { ...base, compute: ['r = a / b'], where: ['r > 1'] };
    for (const text of [null, 's = a / b']) expect(() => column(before, 0, text)).toThrow('“r > 1” needs the column r');
    expect(column(before, 0, 'r = a / c').compute).toEqual(['r = a / c']);
  });

  test('the editor gets back any name that it wrote', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'a1 `=<-é'), minLength: 1 }), (name) => {
        expect(splitDefinition(`${quoteName(name)} = a == (`)).toEqual({ name, body: 'a == (' });
      }),
    );
  });
});

describe('one-click filters', () => {
  test('the filter for any choice of levels keeps exactly their rows, and is read back', async () => {
    const levels = ['a "b"', '-2', 'c', 'd', null];
    const table = {
      rows: 5,
      columns: [
        { name: 'lot area', kind: 'categorical', levels: levels.slice(0, 4), codes: Int32Array.of(0, 1, 2, 3, -1) },
      ],
    };
    const choice = fc.subarray(levels, { minLength: 1 });
    await fc.assert(
      fc.property(choice, choice, (first, kept) => {
        const settings = [first, kept].reduce(
          (before, chosen) => withLevelsKept(before, 'lot area', levels, chosen),
          base,
        );
        const [derived] = deriveTable(table, settings).table.columns;
        expect(Array.from(derived.codes, (_, row) => cellAt(derived, row))).toEqual(kept);
        expect(levelsKept(settings, 'lot area', levels)).toEqual(kept);
      }),
    );
    expect(withLevelsKept({ ...base, where: ['c == d'] }, 'c', [1, 2, 3], [1, 3]).where).toEqual(['c == d', 'c != 2']);
  });

  test('rows that are left out gather in one filter', () => {
    const before = { ...base, where: ['row() != 9', 'row() < 50', 'row() not in [2, 30]'] };
    expect(withRowsLeftOut(before, [...rowsLeftOut(before), 4]).where).toEqual([
      'row() < 50',
      'row() not in [2, 4, 9, 30]',
    ]);
    expect(withRowsLeftOut(before, []).where).toEqual(['row() < 50']);
  });
});

describe('completion', () => {
  /** The text after the first offer is taken at the caret, which is marked |. */
  function completed(marked) {
    const text = marked.replace('|', '');
    const { from, to, found } = completionsAt(text, marked.indexOf('|'), ['sale_price', 'Price', 'Lot Area', '1st']);
    return found.length ? text.slice(0, from) + found[0].insert.join('|') + text.slice(to) : null;
  }

  test.each([
    ['2 * pri|', '2 * Price|'],
    ['log(are|) + 1', 'log(`Lot Area`|) + 1'],
    ['`Lot A| + 1', '`Lot Area`| + 1'],
    ['1s|', '`1st`|'],
    ['sq|', 'sqrt(|)'],
    ['sq|uare(x)', 'sqrt|(x)'],
    ['zone == "pri|', null],
    ['x > 1|', null],
  ])('%s becomes %s', (marked, expected) => expect(completed(marked)).toBe(expected));
});
