import type { Settings } from '@shared/settings/definitions';
import { analyzeSplits } from '../../analyze';
import { Z_95 } from '../../distributions';
import { mean } from '../../moments';
import { vertexMetrics } from '../../network/metrics';
import { normalColumns, repeated, simulateRun } from '../simulate';
import { share, value } from '../study';
import type { Condition, Study } from '../study';

const EFFECTS = repeated([1, 2], [7, 3]);

/** With independent predictors and unit noise, a partial correlation is β/√(β² + 1). */
function trueMetrics(metric: Settings['metric']): Float64Array {
  const strength = Float64Array.from(EFFECTS, (effect) => effect / Math.hypot(effect, 1));
  return vertexMetrics(strength, { combine: 'f2', metric });
}

function condition(rows: number, degreeBias: number, clusteringBias: number): Condition {
  const [trueDegree] = trueMetrics('degree');
  const [trueClustering] = trueMetrics('clustering');
  return {
    name: `n = ${rows}`,
    batchSize: 200,
    series: [
      value('Degree, averaged over the predictors', 9.748),
      value('Clustering coefficient of X1, unordered pairs', 0.545),
      value('Bias of the degree of X1', degreeBias),
      value('Bias of the clustering coefficient of X1, unordered pairs', clusteringBias),
      share('95% intervals that cover the degree of X1'),
    ],
    histograms: [
      { label: 'Degree of X1', truth: trueDegree },
      { label: 'Clustering coefficient of X1', truth: trueClustering },
    ],
    replicate(random) {
      const columns = normalColumns(rows, EFFECTS.length, random);
      const { design, settings } = simulateRun(
        columns,
        EFFECTS,
        { estimator: 'direct', weight: 'partial-size' },
        random,
      );
      const [degrees, clusterings] = (['degree', 'clustering'] as const).map(
        (metric) => analyzeSplits(design, { ...settings, metric })[0].network,
      );
      const [degree] = degrees.metric;
      const [clustering] = clusterings.metric;
      return [
        mean(degrees.metric),
        clustering / 2,
        degree - trueDegree,
        (clustering - trueClustering) / 2,
        Number(Math.abs(degree - trueDegree) <= Z_95 * Math.sqrt(degrees.metricCovariance[0])),
        degree,
        clustering,
      ];
    },
  };
}

export const bias: Study = {
  conditions: [condition(100, -0.008, -0.014), condition(300, -0.014, -0.001)],
  remarks: [
    'Ten independent normal predictors: X1 to X7 have the effect 1, and the others 2. The direct estimator, with the size of the partial correlation and f2.',
    'The published 9.748 and 0.545 are true values, not estimates. The first is the mean over all ten predictors.',
    'The paper counts each pair of predictors once here, which halves the clustering coefficient. The rows follow it; the histograms show the coefficient as Kindred reports it.',
  ],
};
