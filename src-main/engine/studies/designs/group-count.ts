import { analyzeDesign } from '../../analyze';
import { normalColumns, repeated, simulateRun } from '../simulate';
import { share } from '../study';
import type { Condition, Study } from '../study';

function condition(name: string, effects: number[], published: number): Condition {
  return {
    name,
    batchSize: 250,
    series: [share('Three groups found', published)],
    replicate(random) {
      const columns = normalColumns(100, 9, random);
      const run = simulateRun(columns, repeated(effects), { estimator: 'direct', groups: 'icc' }, random);
      return [Number(analyzeDesign(run.design, run.settings).groups.length === 3)];
    },
  };
}

export const groupCount: Study = {
  conditions: [
    condition('effects 1, −1, 2', [1, -1, 2], 0.965),
    condition('effects 0.4, −0.2, 0.8', [0.4, -0.2, 0.8], 0.8416),
  ],
  remarks: [
    '100 rows of nine independent normal predictors, three with each effect. Noise has variance 1.',
    'The direct estimator, with the number of groups chosen by the intraclass correlation. A replicate counts when that number is three, whoever the members are.',
  ],
};
