import { describe, expect, it } from 'vitest';
import { groupNetwork } from '@main/engine/grouping/group';
import { standardizeInPlace } from '@main/engine/moments';
import { takeSample } from '@main/engine/network/sample';
import { partialCorrelations } from '@main/engine/network/weights/partial';
import { expectClose, expected, networkOf, prepare, referenceTable, settingsFor, times } from './tables';

const table = referenceTable('numeric.csv');
const predictors = times(7, (j) => `x${j + 1}`);
const reference = expected.onColumnsX1toX7;

describe('against R', () => {
  it('gives the partial correlations and their covariance', () => {
    const design = prepare(table);
    const { estimate, plugIn } = partialCorrelations(takeSample(design, predictors, design.tableRows));
    expectClose(estimate, reference.partialCorrelation, 1e-11);
    expectClose(plugIn!(), reference.covariance.flat(), 1e-11);
  });

  it.each([
    ['f1', 'degree'],
    ['f1', 'clustering'],
    ['f2', 'degree'],
    ['f2', 'clustering'],
  ] as const)('gives the %s %s, its covariance and its groups', (combine, metric) => {
    const network = networkOf(table, { predictors, combine, metric });
    expectClose(network.metric, reference[combine][metric].value, 1e-11);
    // R's figures here have seven digits.
    expectClose(network.metricCovariance, reference[combine][metric].covariance.flat(), 1e-6);
    expect(groupNetwork(network, settingsFor()).labels).toEqual(reference.groupOfEachColumn);
  });

  it('gives the mean degree as the degree over the number of edges', () => {
    const degrees = networkOf(table, { predictors }).metric.map((value) => value * 6);
    expectClose(degrees, reference.f2.degree.value, 1e-11);
  });

  it('gives the distance correlations', () => {
    const { estimate } = networkOf(table, { predictors, weight: 'distance', bootstrap: 10 });
    expectClose(estimate, reference.distanceCorrelation, 1e-11);
  });

  it('gives the least-squares slopes and their errors, per deviation of each predictor', () => {
    const deviations = prepare(table).columns.map((column) => standardizeInPlace(column.slice()));
    const network = networkOf(table, { weight: 'coefficient' });
    for (const field of ['estimate', 'standardError'] as const) {
      const scaled = deviations.map((deviation, j) => deviation * expected.leastSquaresOnAllColumns[field][j + 1]);
      expectClose(network[field], scaled, 1e-10);
    }
  });

  it.each([
    ['allRowsBalanced', Infinity],
    ['first100RowsTypeII', 100],
  ])('gives the interaction shares of %s', (key, rows) => {
    const { names, edgeWeights } = networkOf(referenceTable('factorial.csv', rows), {
      weight: 'interaction',
      bootstrap: 10,
    });
    for (const [pair, share] of Object.entries<number>(expected.interactionShareOfTotalSS[key])) {
      const [i, j] = pair.split(':').map((name) => names.indexOf(name));
      expect(edgeWeights[i * names.length + j]).toBeCloseTo(share, 12);
    }
  });
});
