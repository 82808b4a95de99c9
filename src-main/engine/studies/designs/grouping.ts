import { analyzeDesign } from '../../analyze';
import { normalColumns, plantedGroups, repeated, scoreGroups, simulateRun } from '../simulate';
import { share } from '../study';
import type { Condition, Study } from '../study';

const RULES = ['sequential', 'joint'] as const;

function condition(name: string, effects: number[], rows: number): Condition {
  const truth = plantedGroups(effects);
  return {
    name,
    batchSize: 100,
    series: [share('Sequential grouping'), share('Joint grouping')],
    replicate(random) {
      const columns = normalColumns(rows, effects.length, random);
      const { design, settings } = simulateRun(columns, effects, { estimator: 'direct' }, random);
      return RULES.map((grouping) => scoreGroups(analyzeDesign(design, { ...settings, grouping }), truth));
    },
  };
}

const ROWS = 300;
const withScores = (scores: number[]): number[] => scores.map((z) => z / Math.sqrt(ROWS));

export const grouping: Study = {
  conditions: [
    condition('z of 9, 4.5, −4.5, −9', withScores(repeated([9, 4.5, -4.5, -9])), ROWS),
    condition('one z of 10, five of 4.5', withScores(repeated([10, 4.5], [1, 5])), ROWS),
    condition('twelve z of 6', withScores(repeated([6], [12])), ROWS),
    condition('effects 1, −1, 2', repeated([1, -1, 2]), 100),
    condition('effects 0.4, −0.2, 0.8', repeated([0.4, -0.2, 0.8]), 100),
  ],
  remarks: [
    'Only the true predictors, independent and normal, under the direct estimator. Noise has variance 1. A replicate counts when every group is exactly right and in order.',
    `Designs given by z-scores have ${ROWS} rows, and the others 100. Each effect has three predictors unless the design says otherwise.`,
    'Sequential grouping is the paper’s rule. The paper has no such study.',
  ],
};
