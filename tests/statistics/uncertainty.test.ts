import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { candidateNames } from '@main/engine/design';
import { Z_95 } from '@main/engine/distributions';
import { combineSplits } from '@main/engine/answer/from-splits';
import { groupNetwork } from '@main/engine/grouping/group';
import { splitRows } from '@main/engine/halves';
import { mean } from '@main/engine/moments';
import { SIGNED, SIZE } from '@main/engine/network/association';
import { bootstrap } from '@main/engine/network/bootstrap';
import { sandwich } from '@main/engine/matrices';
import { estimateJacobian } from '@main/engine/network/measure';
import { measureNetwork } from '@main/engine/network/weights';
import { metricRises, vertexMetrics } from '@main/engine/network/metrics';
import { takeSample } from '@main/engine/network/sample';
import { leastSquaresCoefficients } from '@main/engine/network/weights/coefficient';
import { createRandom } from '@main/engine/random';
import { linearTable, normalColumn, normalColumns, repeated } from '@main/engine/studies/simulate';
import { withRunNotes } from '@shared/wording/run-notes';
import {
  analyze,
  expectClose,
  networkOf,
  noteOf,
  refusalOf,
  numbers,
  planted,
  prepare,
  settingsFor,
  tableOf,
  times,
  valuesOf,
} from './tables';

const METRICS = ['degree', 'mean-degree', 'clustering'] as const;
const SHAPES = (['f1', 'f2'] as const).flatMap((combine) => METRICS.map((metric) => ({ combine, metric })));

describe.each(SHAPES)('the $combine $metric', (shape) => {
  const signedSize = fc.tuple(fc.integer({ min: 1, max: 95 }), fc.constantFrom(0.01, -0.01)).map(([a, b]) => a * b);

  it.each([
    ['signed', SIGNED],
    ['unsigned', SIZE],
  ])('has the Jacobian that finite differences give, on %s strengths', async (_, transform) => {
    await fc.assert(
      fc.property(fc.array(signedSize, { minLength: 1, maxLength: 8 }), (values) => {
        const estimate = Float64Array.from(values);
        const q = values.length;
        const moved = (k: number, step: number) =>
          vertexMetrics(
            estimate.map((value, j) => transform.strength(j === k ? value + step : value)),
            shape,
          );
        const differences = times(q * q, (at) => {
          const [i, k] = [Math.floor(at / q), at % q];
          return (moved(k, 1e-6)[i] - moved(k, -1e-6)[i]) / 2e-6;
        });
        expectClose(estimateJacobian(estimate, transform, settingsFor(shape)), differences, 1e-6);
      }),
      { numRuns: 30 },
    );
  });

  it('knows which of its ends is the stronger', () => {
    for (const strength of [Float64Array.of(0.2, 0.9), Float64Array.of(0.2, 0.9, 0.5, 0.6)]) {
      const [weak, strong] = vertexMetrics(strength, shape);
      expect(metricRises(strength.length, shape)).toBe(strong > weak);
    }
  });
});

describe('the bootstrap', () => {
  it.each([
    { weight: 'partial' },
    { weight: 'partial', combine: 'f1', metric: 'clustering' },
    { weight: 'partial-size', metric: 'degree' },
    { weight: 'coefficient' },
  ] as const)('agrees with the plug-in covariance on many rows, for %o', (given) => {
    const table = planted(1, 4000, [1, 0.5, -0.7, 2]);
    const plugIn = networkOf(table, given);
    const resampled = networkOf(table, { ...given, covariance: 'bootstrap', bootstrap: 3000 });
    expect(resampled.metric).toEqual(plugIn.metric);
    expectClose(resampled.metricCovariance, plugIn.metricCovariance, 0.1);
    expectClose(resampled.standardError, plugIn.standardError, 0.08);
  });

  it('gives a correlation its textbook standard error', () => {
    const { estimate, standardError } = networkOf(planted(2, 2000, [1, -0.5, 0]), { weight: 'pearson' });
    const textbook = estimate.map((r) => (1 - r * r) / Math.sqrt(2000));
    expectClose(standardError, textbook, 0.1);
  });

  it('is the sample covariance of the draws that are not singular', () => {
    const draws = [[1, 2], null, [3, 1], null, [5, 9]].map((pair) => pair && Float64Array.from(pair));
    const result = bootstrap(2, 3, () => {
      const metric = draws.shift();
      return metric ? { estimate: metric, metric } : null;
    })!;
    expectClose(result.metricCovariance, [4, 7, 7, 19], 1e-14);
    expectClose(result.estimateVariance, [4, 19], 1e-14);
    expect(result.redrawn).toBe(2);
  });

  /** Each rare predictor is 1 in a single row, which a resample misses 37% of the time. */
  function withRarePredictors(count: number) {
    const rare = times(count, (j) =>
      numbers(
        `rare${j}`,
        times(100, (row) => Number(row === j)),
      ),
    );
    return tableOf(...planted(3, 100, [1, 2]).columns, ...rare);
  }

  it.each(['partial', 'pearson'] as const)('redraws singular resamples of %s and says so', (weight) => {
    const given = { estimator: 'direct', covariance: 'bootstrap', weight } as const;
    const redrawn = networkOf(withRarePredictors(1), given).redrawn;
    expect(redrawn / (redrawn + 500)).toBeCloseTo(0.37, 1);
    expect(noteOf(analyze(withRarePredictors(1), given), 'redrawn')).toContain(`${redrawn} singular resamples`);
    expect(refusalOf(() => analyze(withRarePredictors(4), given))).toMatch(
      /were singular.*rare0, rare1, rare2 and rare3\..*plugin/,
    );
    expect(analyze(withRarePredictors(4), { estimator: 'direct', covariance: 'plugin' }).predictors).toHaveLength(6);
  });

  it('leaves out of a split the predictors that make most of its resamples singular, and measures the rest', () => {
    const table = planted(3, 200, [1, 2]);
    const { second } = splitRows(200, 1, 0);
    const inRow = (k: number) => times(200, (row) => Number(row === second[k]));
    const nearCopy = valuesOf(table, 'X1').map((value, row) => value + inRow(2)[row]);
    const extra = [numbers('rare0', inRow(0)), numbers('rare1', inRow(1)), numbers('nearCopy', nearCopy)];
    const design = prepare(tableOf(...table.columns, ...extra));
    const selection = { split: 0, selected: candidateNames(design), dropped: [], unconverged: 0, fit: null };
    const settings = settingsFor({ covariance: 'bootstrap', splits: 1 });

    const network = measureNetwork(design, settings, selection);
    expect(network).toEqual({
      ...measureNetwork(design, settings, { ...selection, selected: ['X1', 'X2'] }),
      dropped: extra.map(({ name }) => ({ name, reason: 'rare' })),
    });
    const record = { selection, network, grouping: groupNetwork(network, settings) };
    const analysis = withRunNotes(combineSplits(design.summary, settings, [record]), settings, [record]);
    expect(noteOf(analysis, 'dropped-rare')).toContain('rare0, rare1 and nearCopy');
  });

  it('blames no predictor when the rows are too few for all of them', () => {
    expect(refusalOf(() => analyze(planted(1, 12, [], 8), { estimator: 'direct', covariance: 'bootstrap' }))).toMatch(
      /too few rows for the predictors.*--covariance plugin/,
    );
  });
});

describe('a 95% interval for a metric, on 500 rows', () => {
  const effects = repeated([1, -1, 2], [2, 2, 2]);
  const replicates = 1500;

  describe.each([
    ['normal', 1],
    ['t on 8 degrees of freedom', 8 / 6],
  ])('with noise that is %s', (noiseName, noiseVariance) => {
    const random = createRandom(1, 'coverage', noiseName);
    const drawTable = () => {
      const noise = normalColumn(500, random).map((z) => {
        if (noiseName === 'normal') return z;
        // A sum of four exponentials with mean 2 is χ² on 8 degrees of freedom.
        const chiSquared = -2 * Math.log(random.uniform() * random.uniform() * random.uniform() * random.uniform());
        return z / Math.sqrt(chiSquared / 8);
      });
      return linearTable(normalColumns(500, effects.length, random), effects, noise);
    };
    const tables = times(replicates, drawTable);
    const partial = effects.map((beta) => (1 + beta / Math.sqrt(beta * beta + noiseVariance)) / 2);

    it.for([
      [{ metric: 'mean-degree' }, partial],
      [{ metric: 'clustering', combine: 'f1' }, partial],
      [{ metric: 'degree', covariance: 'bootstrap', bootstrap: 100 }, partial],
      [{ weight: 'coefficient' }, effects.map(Math.abs)],
    ] as const)('covers the truth 93 to 97 times in 100, for %o', async ([given, strengths], { annotate }) => {
      const truth = vertexMetrics(Float64Array.from(strengths), settingsFor(given));
      const covered = tables.flatMap((table) => {
        const { metric, metricCovariance } = networkOf(table, given);
        const error = (j: number) => Math.sqrt(metricCovariance[j * metric.length + j]);
        return metric.map((value, j) => Number(Math.abs(value - truth[j]) <= Z_95 * error(j)));
      });
      await annotate(`coverage ${mean(covered).toFixed(3)}`);
      expect(mean(covered)).toBeGreaterThan(0.93);
      expect(mean(covered)).toBeLessThan(0.97);
    });
  });
});

describe('coefficient weights', () => {
  it('keep equal effects together only by allowing for the error in each predictor’s scale', async ({ annotate }) => {
    const settings = settingsFor({ estimator: 'direct', weight: 'coefficient' });
    const outcomes = times(1000, (seed) => {
      const table = planted(seed, 500, repeated([2, 1, 0.5]));
      const design = prepare(table);
      const { estimate, plugIn } = leastSquaresCoefficients(
        takeSample(design, candidateNames(design), design.tableRows),
      );
      const network = networkOf(table, settings);
      const classical = [...sandwich(estimateJacobian(estimate, SIZE, settings), plugIn!(), 9)];
      return [network.metricCovariance, classical].map((metricCovariance) =>
        Number(groupNetwork({ ...network, metricCovariance }, settings).labels.join('') === '111222333'),
      );
    });
    const [allowing, ignoring] = [0, 1].map((k) => mean(outcomes.map((outcome) => outcome[k])));
    await annotate(`groups right: ${allowing.toFixed(3)}, against ${ignoring.toFixed(3)} with σ²(X′X)⁻¹ alone`);
    expect(allowing).toBeGreaterThan(0.95);
    expect(ignoring).toBeLessThan(0.85);
  });
});

describe('with few rows for each predictor', () => {
  it.for([
    [10, 0.05],
    [25, 0.2],
    [50, 0.6],
  ])(
    'the plug-in parts %d predictors with no effect more often than the bootstrap',
    async ([count, least], { annotate }) => {
      const [plugIn, resampled] = (['plugin', 'bootstrap'] as const).map((covariance) => {
        const given = { estimator: 'direct', covariance, bootstrap: 200 } as const;
        return mean(times(200, (seed) => Number(analyze(planted(seed, 100, [], count), given).groups.length > 1)));
      });
      await annotate(`parted: ${plugIn.toFixed(3)} by the plug-in, ${resampled.toFixed(3)} by the bootstrap`);
      expect(plugIn).toBeGreaterThan(Math.max(least, resampled));
      expect(resampled).toBeLessThan(0.15);
    },
  );
});
