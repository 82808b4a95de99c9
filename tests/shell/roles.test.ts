import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planColumns, withKind, withOutcome, withRole } from '@renderer/data/roles';
import { searchByName } from '@renderer/ui/search';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';

const column = (name, kind = 'numeric', levels = null) => ({ name, kind, levels, missing: 0, mean: null });
const COLUMNS = [
  column('id', 'identifier', 50),
  column('zone', 'categorical', 3),
  column('sex', 'categorical', 2),
  ...['y', '__proto__', 'a', 'b', 'c'].map((name) => column(name)),
];
const USABLE = COLUMNS.slice(1).map(({ name }) => name);
const having = (settings, role) =>
  planColumns(COLUMNS, settings).flatMap((planned) => (planned.role === role ? [planned.name] : []));

describe('roles', () => {
  test('any series of picks leaves each column in the role that it was last given', async () => {
    const roles = ['predictor', 'covariate', 'excluded'];
    await fc.assert(
      fc.property(fc.array(fc.tuple(fc.subarray(USABLE), fc.constantFrom(...roles))), (steps) => {
        let settings = { ...DEFAULT_SETTINGS, response: 'y' };
        const expected = new Map(USABLE.map((name) => [name, 'predictor']));
        for (const [names, role] of steps) {
          settings = withRole(COLUMNS, settings, new Set(names), role);
          for (const name of names) expected.set(name, role);
        }
        for (const role of roles) {
          expect(having(settings, role)).toEqual(USABLE.filter((name) => name !== 'y' && expected.get(name) === role));
        }
        expect([...settings.predictors, ...settings.exclude, ...settings.covariates]).not.toContain('y');
      }),
    );
  });

  test('a computed column that has no values yet keeps its role', () => {
    const before = { ...DEFAULT_SETTINGS, compute: ['r = a / gone', 's = a^2'], covariates: ['r'], exclude: ['s'] };
    expect(withRole(COLUMNS, before, new Set(['b']), 'excluded')).toMatchObject({
      covariates: ['r'],
      exclude: ['b', 's'],
    });
  });

  test('the settings name the shorter side', () => {
    const few = withRole(COLUMNS, DEFAULT_SETTINGS, new Set(['a']), 'excluded');
    expect(few).toMatchObject({ predictors: [], exclude: ['a'] });
    const most = withRole(COLUMNS, DEFAULT_SETTINGS, new Set(USABLE.slice(1)), 'excluded');
    expect(most).toMatchObject({ predictors: ['zone'], exclude: [] });
  });

  test('making the only predictor the response does not bring in every other column', () => {
    const settings = withOutcome(COLUMNS, { ...DEFAULT_SETTINGS, response: 'y', predictors: ['a'] }, 'response', 'a');
    expect(having(settings, 'response')).toEqual(['a']);
    expect(having(settings, 'predictor')).toEqual([]);
  });

  test('a type is recorded only where it differs from the detected one, and can be taken back', () => {
    const names = new Set(['id', 'zone', 'a']);
    const categories = withKind(COLUMNS, DEFAULT_SETTINGS, names, 'categorical');
    expect(categories).toMatchObject({ asCategorical: ['id', 'a'], asNumeric: [] });
    expect(having(categories, 'unusable')).toEqual([]);
    const numbers = withKind(COLUMNS, categories, names, 'numeric');
    expect(numbers).toMatchObject({ asCategorical: [], asNumeric: ['id', 'zone'] });
    expect(withKind(COLUMNS, numbers, names, null)).toEqual(DEFAULT_SETTINGS);
  });

  test('a former response or event is left out, and a covariate that becomes the response is one no longer', () => {
    const before = { ...DEFAULT_SETTINGS, response: 'y', event: 'sex', positive: 'f', covariates: ['a', 'b'] };
    const after = withOutcome(COLUMNS, before, 'response', 'a');
    expect(after).toMatchObject({ response: 'a', exclude: ['y'], covariates: ['b'], positive: 'f' });
    expect(withOutcome(COLUMNS, after, 'event', 'zone')).toMatchObject({ exclude: ['sex', 'y'], positive: '' });
  });

  test('other forms of a new response are left out, but not the several columns that it is computed from', () => {
    const compute = ['root = sqrt(a)', 'square = a^2', 'ratio = b / c'];
    const columns = [...COLUMNS, ...['root', 'square', 'ratio'].map((name) => column(name))];
    const leftOutFor = (name) => withOutcome(columns, { ...DEFAULT_SETTINGS, compute }, 'response', name).exclude;
    expect(['a', 'root', 'ratio', 'b'].map(leftOutFor)).toEqual([['root', 'square'], ['a', 'square'], [], ['ratio']]);
  });
});

describe('column search', () => {
  const columns = ['HR', 'RBI', 'R', 'H', 'Price, net'].map((name) => ({ name }));
  const found = (query) => searchByName(columns, query).map(({ name }) => name);

  test('finds parts of names in any case, an exact match first', () => {
    expect(found('r')).toEqual(['R', 'HR', 'RBI', 'Price, net']);
  });

  test('takes a list as whole names, and still finds a name with a comma', () => {
    expect(found('r, H')).toEqual(['R', 'H']);
    expect(found('price, n')).toEqual(['Price, net']);
  });
});
