import { analyzeSplits } from '../../analyze';
import { dot } from '../../moments';
import { SIGNED } from '../../network/association';
import { identity, sandwich } from '../../matrices';
import { estimateJacobian } from '../../network/measure';
import { normalColumns, simulateRun } from '../simulate';
import { value } from '../study';
import type { Study } from '../study';

// Every runtime has this global, but TypeScript describes it only together with the DOM or Node.
declare const performance: { now(): number };

const ROWS = 100;
const PREDICTORS = 9;
/** Among independent normal variables the partial correlations are uncorrelated, with exactly this variance. */
const TRUE_VARIANCE = 1 / (ROWS - PREDICTORS);
const MINUTE = 60_000;

export const covariance: Study = {
  conditions: [
    {
      name: '10 variables, n = 100',
      batchSize: 50,
      series: [
        value('Plug-in, relative error'),
        value('Bootstrap, relative error'),
        { name: 'Plug-in, time', unit: 'milliseconds', published: 6.239 * MINUTE },
        { name: 'Bootstrap, time', unit: 'milliseconds', published: 0.116 * MINUTE },
      ],
      replicate(random) {
        const columns = normalColumns(ROWS, PREDICTORS, random);
        const { design, settings } = simulateRun(columns, [], { estimator: 'direct' }, random);
        const jacobian = estimateJacobian(new Float64Array(PREDICTORS), SIGNED, settings);
        const truth = sandwich(jacobian, identity(PREDICTORS), PREDICTORS).map((entry) => entry * TRUE_VARIANCE);
        const [plugIn, resampled] = (['plugin', 'bootstrap'] as const).map((method) => {
          const started = performance.now();
          const [{ network }] = analyzeSplits(design, { ...settings, covariance: method });
          const time = performance.now() - started;
          const errors = truth.map((entry, at) => network.metricCovariance[at] - entry);
          return { time, error: Math.sqrt(dot(errors, errors) / dot(truth, truth)) };
        });
        return [plugIn.error, resampled.error, plugIn.time, resampled.time];
      },
    },
  ],
  remarks: [
    '100 rows of a response and nine predictors, all independent and normal. The bootstrap has 500 draws.',
    'The error is the distance of the mean degrees’ covariance from its true first-order value, over the size of that value (Frobenius norms). The paper’s errors are for another matrix, so none is shown.',
    'A time covers the whole network and its grouping, on this computer. The published plug-in time is that of the Kronecker formula, which gives the same matrix.',
  ],
};
