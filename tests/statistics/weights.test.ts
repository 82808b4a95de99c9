import * as fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { candidateNames } from '@main/engine/design';
import { dot, mean, standardize } from '@main/engine/moments';
import { takeSample } from '@main/engine/network/sample';
import { measureNetwork, VertexWeight, WEIGHTS } from '@main/engine/network/weights';
import { distanceCorrelations } from '@main/engine/network/weights/distance';
import { informationCorrelations } from '@main/engine/network/weights/information';
import { factorModel, interactionShares } from '@main/engine/network/weights/interaction';
import { pearsonCorrelations } from '@main/engine/network/weights/pearson';
import { createRandom } from '@main/engine/random';
import { normalColumn, normalColumns, repeated } from '@main/engine/studies/simulate';
import { WEIGHT_TRAITS } from '@shared/settings/variants';
import * as t from './tables';

const { analyze, expectClose, membersOf, networkOf, noteOf, numbers, planted, tableOf, texts, times } = t;

const vertexWeights = Object.entries(WEIGHTS).filter(([, weight]) => weight instanceof VertexWeight);

it.each(vertexWeights)('the %s weight has the traits that the rules and wording assume', (name, weight) => {
  const design = t.prepare(planted(1, 300, [-2, 2]));
  const { estimate, plugIn } = weight.associate(takeSample(design, candidateNames(design), design.tableRows));
  const strengthAt = (value: number) => weight.transform.strength(value);
  const { range, sign, hasPlugIn } = WEIGHT_TRAITS[name];
  expect(Boolean(hasPlugIn)).toBe(plugIn !== undefined);
  expect(sign).toBe(estimate[0] > 0 ? 'none' : strengthAt(-0.5) === strengthAt(0.5) ? 'ignored' : 'kept');
  expect(estimate.every((value) => value >= range[0] && value <= range[1])).toBe(true);
});

describe('planted groups', () => {
  const signed = ['X1 X2 X3', 'X4 X5 X6', 'X7 X8 X9'];
  const bySize = ['X1 X2 X3 X7 X8 X9', 'X4 X5 X6'];

  it.each([
    ['partial', signed],
    ['pearson', signed],
    ['partial-size', bySize],
    ['coefficient', bySize],
    ['distance', bySize],
    ['information', bySize],
  ] as const)('are found among noise by the %s weight', (weight, groups) => {
    const table = planted(1, 3000, repeated([2, 0.4, -2]), 15);
    expect(membersOf(analyze(table, { weight, splits: 5, bootstrap: 50 }))).toEqual(groups);
  });

  it.each(['scad', 'mcp'] as const)('are found by the %s fit on all rows', (penalty) => {
    const analysis = analyze(planted(1, 400, repeated([2, -1]), 20), { estimator: 'penalized', penalty });
    expect(membersOf(analysis).slice(0, 2)).toEqual(['X1 X2 X3', 'X4 X5 X6']);
    expect(noteOf(analysis, 'sign-ignored')).toBeDefined();
  });

  it('are found by interaction shares', () => {
    const random = createRandom(1);
    const levels = times(5, () => times(600, () => random.integer(2)));
    const sign = (j: number, row: number) => 2 * levels[j][row] - 1;
    const y = times(600, (row) => 2 * sign(0, row) * sign(1, row) + sign(2, row) * sign(3, row) + random.normal());
    const factors = levels.map((column, j) => texts('abcde'[j], column.map(String)));
    const analysis = analyze(tableOf(numbers('Y', y), ...factors), { weight: 'interaction', bootstrap: 100 });
    expect(membersOf(analysis)).toEqual(['a b', 'c d', 'e']);
  });

  it('flag a group that mixes signs', () => {
    const analysis = analyze(planted(1, 500, [2, -2, 0.5]), { estimator: 'direct', weight: 'partial-size' });
    expect(analysis.groups.map(({ mixedSigns }) => mixedSigns)).toEqual([true, false]);
    expect(noteOf(analysis, 'mixed-signs')).toMatch(/^Group 1 mixes/);
  });
});

describe('a U-shaped effect, under the direct estimator', () => {
  const random = createRandom(1, 'U');
  const columns = normalColumns(600, 5, random);
  const y = normalColumn(600, random).map((noise, i) => columns[0][i] ** 2 + columns[1][i] ** 2 + noise / 2);
  const table = tableOf(numbers('Y', y), ...columns.map((values, j) => numbers(j < 2 ? `U${j}` : `null${j}`, values)));

  it.each(['distance', 'information'] as const)('is told from no effect by %s', (weight) => {
    const analysis = analyze(table, { estimator: 'direct', weight, bootstrap: 200 });
    expect(membersOf(analysis)).toEqual(['U0 U1', 'null2 null3 null4']);
  });

  it('is not by the partial correlation', () => {
    expect(analyze(table, { estimator: 'direct' }).groups).toHaveLength(1);
  });
});

describe('weights that look at one predictor at a time', () => {
  const sampleOf = (x: number[], y: number[]) => {
    const design = t.prepare(tableOf(numbers('Y', y), numbers('x', x)), { estimator: 'direct' });
    return takeSample(design, ['x'], design.tableRows);
  };
  /** Small whole numbers, so that there are many ties. */
  const tiedPairs = fc.tuple(fc.nat(), fc.integer({ min: 30, max: 60 })).map(([seed, n]) => {
    const random = createRandom(seed);
    const x = times(n, () => random.integer(6));
    return { seed, x, y: x.map((value) => ((value * value) % 5) + random.integer(4)) };
  });

  it('give the distance correlation of its definition', async () => {
    const centred = (values: number[]) => {
      const distances = values.map((a) => values.map((b) => Math.abs(a - b)));
      const means = distances.map(mean);
      return Float64Array.from(distances.flatMap((row, i) => row.map((d, j) => d - means[i] - means[j] + mean(means))));
    };
    await fc.assert(
      fc.property(tiedPairs, ({ x, y }) => {
        const [a, b] = [centred(x), centred(y)];
        const wanted = Math.sqrt(dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)));
        expectClose(distanceCorrelations(sampleOf(x, y)).estimate, [wanted], 1e-10);
      }),
      { numRuns: 30 },
    );
  });

  it.each([pearsonCorrelations, distanceCorrelations, informationCorrelations])(
    'give on weighted rows what %o gives on repeated ones',
    async (associate) => {
      await fc.assert(
        fc.property(tiedPairs, ({ seed, x, y }) => {
          const random = createRandom(seed, 'rows');
          const rows = x.map(() => random.integer(x.length));
          const drawn = associate(sampleOf(x, y)).resampler!(createRandom(seed, 'rows'))()!;
          const [xs, ys] = [x, y].map((values) => rows.map((row) => values[row]));
          expect(drawn[0]).toBeCloseTo(associate(sampleOf(xs, ys)).estimate[0], 7);
        }),
        { numRuns: 30 },
      );
    },
  );

  it('give the information of a predictor that fixes the response’s bin', () => {
    const x = times(64, (i) => i);
    const cubes = x.map((value) => -(value ** 3));
    // Four bins, so I = log 4.
    expectClose(informationCorrelations(sampleOf(x, cubes)).estimate, [Math.sqrt(1 - 1 / 16)], 1e-12);
  });

  it('work with more predictors than rows', () => {
    expect(networkOf(planted(1, 30, [3], 60), { weight: 'pearson', bootstrap: 20 }).names).toHaveLength(60);
  });
});

function residualSquares(columns: number[][], y: Float64Array) {
  const decomposition = new SingularValueDecomposition(new Matrix(columns).transpose(), { autoTranspose: true });
  const basis = decomposition.leftSingularVectors.transpose().to2DArray();
  const inSpan = basis.filter((_, k) => decomposition.diagonal[k] > 1e-8);
  return inSpan.reduce((left, vector) => left - dot(Float64Array.from(vector), y) ** 2, dot(y, y));
}

it('mutual information sees a U-shape in 21 rows, where ∛n would give two bins', () => {
  const x = times(21, (row) => row - 10);
  const { estimate } = networkOf(tableOf(numbers('Y', x.map(Math.abs)), numbers('x', x)), { weight: 'information' });
  expect(estimate[0]).toBeGreaterThan(0.7);
});

describe('interaction shares', () => {
  it('are what each interaction adds to all other terms, with empty cells and weighted rows', async () => {
    const levelCounts = fc.array(fc.integer({ min: 2, max: 4 }), { minLength: 2, maxLength: 4 });
    await fc.assert(
      fc.property(fc.nat(), levelCounts, (seed, sizes) => {
        const random = createRandom(seed);
        const n = 40;
        const factors = sizes.map((size) => new Float64Array(n).map(() => Math.floor(size * random.uniform() ** 2)));
        const y = normalColumn(n, random);
        const rows = times(n, () => random.integer(n));
        const counts = y.map((_, row) => rows.filter((drawn) => drawn === row).length);
        const shares = interactionShares(factorModel(factors), y, counts)!;

        const cells = ([i, j]: number[]) => {
          const keys = rows.map((row) => `${factors[i][row]} ${factors[j][row]}`);
          return [...new Set(keys)].map((key) => keys.map((other) => Number(other === key)));
        };
        const terms = sizes.flatMap((_, i) => times(i + 1, (j) => [i, j]));
        const drawn = Float64Array.from(rows, (row) => y[row]);
        const full = residualSquares(terms.flatMap(cells), drawn);
        const total = residualSquares([rows.map(() => 1)], drawn);
        for (const term of terms.filter(([i, j]) => i !== j)) {
          const without = residualSquares(terms.filter((other) => other !== term).flatMap(cells), drawn);
          expect(shares[term[0] * sizes.length + term[1]]).toBeCloseTo((without - full) / total, 9);
        }
      }),
      { numRuns: 30 },
    );
  });

  it('are zero, and not rounding, for a response that only adds main effects', () => {
    const random = createRandom(1);
    const levels = times(4, () => times(120, () => random.integer(3)));
    const y = times(120, (row) => levels[0][row] / 3 + 0.7 * levels[2][row] ** 2);
    const factors = levels.map((codes, j) => t.texts(`f${j}`, codes.map(String)));
    const network = t.networkOf(t.tableOf(t.numbers('Y', y), ...factors), { weight: 'interaction', bootstrap: 50 });
    expect([network.estimate, network.standardError]).toEqual(times(2, () => [0, 0, 0, 0]));
  });

  it('give the chosen metric, and the same groups under each', () => {
    const [average, total, clustering] = (['mean-degree', 'degree', 'clustering'] as const).map((metric) =>
      analyze(t.referenceTable('factorial.csv'), { weight: 'interaction', metric, bootstrap: 50 }),
    );
    const others = average.predictors.length - 1;
    expect(total.predictors[0].metric).toBeCloseTo(others * average.predictors[0].metric, 12);
    expect([total, clustering].map(membersOf)).toEqual([average, average].map(membersOf));
  });

  it('say that two factors always form one group', () => {
    const analysis = analyze(t.referenceTable('factorial.csv'), { weight: 'interaction', predictors: ['a', 'b'] });
    expect(membersOf(analysis)).toEqual(['a b']);
    expect(noteOf(analysis, 'two-factors')).toBeDefined();
  });
});

describe('the penalised estimator', () => {
  const settings = t.settingsFor({ estimator: 'penalized' });
  const measure = (table: Parameters<typeof t.prepare>[0], lambda: number, coefficients: number[]) => {
    const design = t.prepare(table);
    const fit = { lambda, coefficients };
    return measureNetwork(design, settings, {
      split: 0,
      selected: candidateNames(design),
      dropped: [],
      unconverged: 0,
      fit,
    });
  };

  it('follows the propositions in each of SCAD’s three zones', () => {
    const table = planted(1, 200, [0.6, -1.2, 3]);
    const beta = [0.2, -1, 3];
    const x = new Matrix(t.prepare(table).columns.map((column) => [...standardize(column)!]));
    const v = x.mmul(x.transpose()).div(200);
    const curved = Matrix.add(v, Matrix.diag([0, -1 / 2.7, 0]));
    const inverse = new SingularValueDecomposition(curved).inverse();
    const pull = Matrix.columnVector([0.4, -(3.7 * 0.4 - 1) / 2.7, 0]);
    const noise = residualSquares([...x.to2DArray(), times(200, () => 1)], t.valuesOf(table, 'Y')) / (200 - 4);
    const variances = inverse
      .mmul(v)
      .mmul(inverse)
      .mul(noise / 200)
      .diag();

    const network = measure(table, 0.4, beta);
    expectClose(network.estimate, inverse.mmul(pull).add(Matrix.columnVector(beta)).to1DArray(), 1e-10);
    expectClose(network.standardError, variances.map(Math.sqrt), 1e-10);
  });

  it('is least squares where the fit is at no strict minimum', () => {
    const { columns } = planted(1, 200, [1, 1]);
    const [y, a, b] = columns.map((column) => t.valuesOf(tableOf(column), column.name));
    const table = tableOf(
      numbers('Y', y),
      numbers('a', a),
      numbers(
        'near',
        a.map((value, i) => value + b[i] / 10),
      ),
    );
    expect(measure(table, 0.4, [1, 1]).estimate).toEqual(networkOf(table, { weight: 'coefficient' }).estimate);
  });
});
