import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { candidateNames } from '@main/engine/design';
import { analyzeWithSplits } from '@main/engine/analyze';
import { splitRows } from '@main/engine/halves';
import { measureNetwork } from '@main/engine/network/weights';
import { createRandom } from '@main/engine/random';
import { repeated } from '@main/engine/studies/simulate';
import { InputError } from '@shared/errors';
import { analysisSchema } from '@shared/results/analysis';
import { splitGroupingSchema, splitNetworkSchema } from '@shared/results/split';
import { SETTINGS } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import * as t from './tables';

const { analyze, membersOf, networkOf, noteOf, numbers, planted, prepare, settingsFor, tableOf, times, valuesOf } = t;
const few = { splits: 10 };

describe('the default analysis', () => {
  it('finds planted groups with more predictors than rows', () => {
    const analysis = analyze(planted(1, 200, repeated([1, -1, 2]), 300), few);
    expect(membersOf(analysis)).toEqual(['X7 X8 X9', 'X1 X2 X3', 'X4 X5 X6']);
  });

  it('says of pure noise that no predictor is stable', () => {
    const analysis = analyze(planted(1, 200, [], 20), few);
    expect(analysis.groups).toEqual([]);
    expect(noteOf(analysis, 'no-stable-predictors')).toContain('no stable predictors');
  });

  it.each([
    [[2], ['X1']],
    [[2, 2], ['X1 X2']],
    [
      [-2, 2],
      ['X2', 'X1'],
    ],
  ])('groups the one or two predictors with effects %j', (effects, groups) => {
    for (const metric of ['mean-degree', 'clustering'] as const) {
      expect(membersOf(analyze(planted(1, 200, effects, 8), { ...few, metric }))).toEqual(groups);
    }
  });

  it('changes no group when columns are rescaled and shifted', async () => {
    const table = planted(2, 120, [1, 1, -1, 0.4], 8);
    const before = analyze(table, { splits: 5 });
    const powers = fc.array(fc.integer({ min: -200, max: 200 }), { minLength: 9, maxLength: 9 });
    await fc.assert(
      fc.property(powers, (power) => {
        const columns = table.columns.map(({ name }, j) =>
          numbers(
            name,
            valuesOf(table, name).map((value) => (value + 100 * j) * 10 ** power[j]),
          ),
        );
        const after = analyze(tableOf(...columns), { splits: 5 });
        expect([membersOf(after), after.splitLabels]).toEqual([membersOf(before), before.splitLabels]);
      }),
      { numRuns: 10 },
    );
  });
});

describe('measuring a split', () => {
  const table = planted(1, 60, [1, 2, 3]);
  const { first, second } = splitRows(60, 1, 0);
  const measure = (...columns: ReturnType<typeof numbers>[]) => {
    const design = prepare(tableOf(...columns));
    const selection = { split: 0, selected: candidateNames(design), dropped: [], unconverged: 0, fit: null };
    return measureNetwork(design, settingsFor(), selection);
  };
  const onlyInFirstHalf = times(60, (row) => Number(row === first[0]));

  it('uses the second half alone', () => {
    const half = table.columns.map(({ name }) =>
      numbers(
        name,
        Array.from(second, (row) => valuesOf(table, name)[row]),
      ),
    );
    expect(measure(...table.columns)).toEqual(networkOf(tableOf(...half)));
  });

  it('drops the predictors that are constant or dependent in that half', () => {
    const sum = onlyInFirstHalf.map((extra, row) => valuesOf(table, 'X1')[row] + valuesOf(table, 'X2')[row] + extra);
    const [y, x1, x2, x3] = table.columns;
    expect(measure(y, x1, numbers('rare', onlyInFirstHalf), x2, numbers('sum', sum), x3)).toEqual({
      ...measure(...table.columns),
      dropped: [
        { name: 'rare', reason: 'constant' },
        { name: 'sum', reason: 'dependent' },
      ],
    });
  });

  it('gives no network when the response is constant in that half', () => {
    const network = measure(numbers('Y', onlyInFirstHalf), ...table.columns.slice(1));
    expect(network).toMatchObject({ names: [], flaw: 'constant-response' });
  });
});

describe('a response that is a sum of predictors', () => {
  const table = planted(1, 100, [], 4);
  const [a, b, c] = ['X1', 'X2', 'X3'].map((name) => valuesOf(table, name));
  const exact = tableOf(
    numbers(
      'Y',
      a.map((value, i) => value + 3 * b[i] - c[i]),
    ),
    ...table.columns.slice(1),
  );

  it.each([few, { ...few, covariance: 'bootstrap', combine: 'f1' }] as const)('is flagged under %o', (given) => {
    const analysis = analyze(exact, given);
    expect(membersOf(analysis)).toEqual(['X1 X2', 'X3']);
    expect(noteOf(analysis, 'exact-fit')).toContain('give Y exactly');
  });
});

describe('work without bound is refused', () => {
  it('for many splits of a large network', () => {
    const design = prepare(planted(1, 400, [], 100));
    const selection = { split: 0, selected: candidateNames(design), dropped: [], unconverged: 0, fit: null };
    expect(t.refusalOf(() => measureNetwork(design, settingsFor({ splits: 5000 }), selection))).toMatch(
      /--splits 2500/,
    );
  });

  it.each<[number, number, Partial<Settings>, RegExp]>([
    [30, 40, {}, /needs at least 43 rows for 40 predictors.*--estimator split/],
    [30, 600, { weight: 'pearson' }, /600 predictors, and the most is 500/],
    [5000, 20, { weight: 'distance', bootstrap: 100_000 }, /take too long. Use .*--bootstrap \d+/],
  ])('for %d rows, %d predictors and %o', (rows, predictors, given, message) => {
    expect(t.refusalOf(() => networkOf(planted(1, rows, [], predictors), given))).toMatch(message);
  });

  it.each([
    [3, 8, /terms, and at most 49 can be fitted on 50 rows/],
    [60, 2, /60 factors have too many two-way interactions/],
  ])('for %d factors of %d levels', (count, levels, message) => {
    const random = createRandom(1);
    const factors = times(count, (j) =>
      t.texts(
        `f${j}`,
        times(50, () => String(random.integer(levels))),
      ),
    );
    expect(() => networkOf(tableOf(...planted(1, 50, []).columns, ...factors), { weight: 'interaction' })).toThrow(
      message,
    );
  });
});

describe('the notes on a small run', () => {
  it('say when the halves are small', () => {
    expect(noteOf(analyze(planted(1, 33, [3]), few), 'few-rows')).toContain('only 16 rows');
    expect(noteOf(analyze(planted(1, 60, [3]), few), 'few-rows')).toBeUndefined();
  });

  it.each<[number, number, Partial<Settings>, boolean]>([
    [99, 9, {}, true],
    [99, 9, { weight: 'partial-size' }, true],
    [100, 9, {}, false],
    [15, 1, {}, false],
    [99, 9, { covariance: 'bootstrap' }, false],
    [99, 9, { weight: 'coefficient' }, false],
  ])(
    'on %d rows and %d predictors measured directly with %o, advise the bootstrap: %s',
    (rows, count, given, advised) => {
      const note = noteOf(analyze(planted(1, rows, [1], count), { estimator: 'direct', ...given }), 'few-rows');
      expect(note?.includes('--covariance bootstrap') ?? false).toBe(advised);
    },
  );

  it('never call a predictor borderline that every split selected', () => {
    const analysis = analyze(planted(1, 100, [3]), { splits: 2 });
    expect(analysis.predictors[0].selectedShare).toBe(1);
    expect(noteOf(analysis, 'borderline')).toBeUndefined();
  });
});

describe('any settings on any small, awkward table', () => {
  const choiceOf = (name: keyof Settings) =>
    fc.constantFrom(...Object.keys((SETTINGS[name].control as { choices: object }).choices));
  const names = [
    'missing',
    'estimator',
    'weight',
    'combine',
    'metric',
    'covariance',
    'start',
    'aggregate',
    'grouping',
  ] as const;
  const anySettings = fc.record(
    {
      ...Object.fromEntries(names.map((name) => [name, choiceOf(name)])),
      groups: fc.constantFrom('icc', 1, 3),
      covariates: fc.constantFrom(['x0'], ['f1']),
    },
    { requiredKeys: [] },
  ) as fc.Arbitrary<Partial<Settings>>;

  function awkwardTable(seed: number) {
    const random = createRandom(seed);
    const rows = 20 + random.integer(40);
    const draws = [() => random.normal(), () => random.integer(2), () => Number(random.uniform() < 0.08)];
    const columns = times(1 + random.integer(5), () => times(rows, draws[random.integer(3)]));
    const noise = [0, 1e-6, 0.3][random.integer(3)];
    const y = times(rows, (i) => columns.slice(0, 3).reduce((sum, x) => sum + x[i], noise * random.normal()));
    columns.push(columns[0].map((value, i) => (i === 3 ? NaN : 2 * value)));
    const factors = times(3, (j) =>
      t.texts(
        `f${j}`,
        times(rows, () => 'aabc'[random.integer(3 + (j % 2))]),
      ),
    );
    return tableOf(numbers('Y', y), ...columns.map((values, j) => numbers(`x${j}`, values)), ...factors);
  }

  it('give finite results in which each predictor has one place, or a refusal', async () => {
    let answered = 0;
    await fc.assert(
      fc.property(fc.nat(), anySettings, (seed, chosen) => {
        try {
          const given = { ...chosen, splits: 3, bootstrap: 20, selectionAdjust: 'none' as const };
          const design = prepare(awkwardTable(seed), given);
          const { records, analysis: answer } = analyzeWithSplits(design, settingsFor(given));
          for (const { network, grouping } of records) {
            splitNetworkSchema.parse(network);
            splitGroupingSchema.parse(grouping);
          }
          const analysis = analysisSchema.parse(answer);
          const placed = [...analysis.groups.flatMap(({ members }) => members), ...analysis.ungrouped];
          expect(analysis.predictors.filter(({ stable }) => stable).map(({ name }) => name)).toEqual(placed);
          for (const { lower, estimate, upper } of analysis.predictors) {
            expect(lower <= estimate && estimate <= upper).toBe(true);
          }
          answered++;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { numRuns: 600 },
    );
    expect(answered).toBeGreaterThan(150);
  });
});
