import type { Settings } from '@shared/settings/definitions';
import { analyzeDesign } from '../../analyze';
import { normalColumns, plantedGroups, repeated, scoreGroups, simulateRun } from '../simulate';
import { share } from '../study';
import type { Condition, Study } from '../study';

export const RECOVERY_EFFECTS = repeated([1, -1, 2]);

const ONE_SPLIT: Partial<Settings> = {
  splits: 1,
  groups: 3,
  aggregate: 'vote',
  selectionAdjust: 'bonferroni',
  selectionAlpha: 0.005,
};

function condition(predictors: number, published: number): Condition {
  return {
    name: `p = ${predictors}`,
    batchSize: 50,
    series: [share('All three groups right', published)],
    replicate(random) {
      const columns = normalColumns(200, predictors, random);
      const { design, settings } = simulateRun(columns, RECOVERY_EFFECTS, ONE_SPLIT, random);
      return [scoreGroups(analyzeDesign(design, settings), plantedGroups(RECOVERY_EFFECTS))];
    },
  };
}

export const recovery: Study = {
  conditions: [condition(20, 0.938), condition(50, 0.932)],
  remarks: [
    '200 rows of p independent normal predictors. Three each have the effect 2, 1 and −1, and the rest have none. Noise has variance 1.',
    'One split, three groups asked for, and Bonferroni selection at 0.005. A replicate counts when all three groups are exactly right and in order.',
  ],
};
