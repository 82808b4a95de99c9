import { PRESETS } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import { analyzeDesign, analyzeSplits } from '../../analyze';
import { combineSplits } from '../../answer/from-splits';
import { groupNetwork } from '../../grouping/group';
import { normalColumns, plantedGroups, repeated, scoreGroups, simulateRun } from '../simulate';
import { share } from '../study';
import type { Condition, Study } from '../study';
import { RECOVERY_EFFECTS } from './recovery';

function condition(name: string, effects: number[], rows: number, predictors: number): Condition {
  const truth = plantedGroups(effects);
  return {
    name: `${name}, p = ${predictors}`,
    batchSize: Math.ceil(200 / predictors),
    series: [share('Consensus (the default)'), share('Vote, given the true count'), share('Recommended preset')],
    replicate(random) {
      const columns = normalColumns(rows, predictors, random);
      const { design, settings } = simulateRun(columns, effects, { splits: 20 }, random);
      const splits = analyzeSplits(design, settings);
      const voting: Settings = { ...settings, aggregate: 'vote', groups: truth.length || 'auto' };
      const regrouped = splits.map((split) => ({ ...split, grouping: groupNetwork(split.network, voting) }));
      return [
        scoreGroups(combineSplits(design.summary, settings, splits), truth),
        scoreGroups(combineSplits(design.summary, voting, regrouped), truth),
        scoreGroups(analyzeDesign(design, { ...settings, ...PRESETS.recommended, splits: 0 }), truth),
      ];
    },
  };
}

export const defaults: Study = {
  conditions: [
    ...[20, 50, 500].map((predictors) => condition('three groups', RECOVERY_EFFECTS, 200, predictors)),
    condition('five groups', repeated([2, 1, 0.4, -0.5, -1.5], [2, 4, 3, 3, 4]), 600, 40),
    condition('six equal effects', repeated([1], [6]), 200, 20),
    condition('pure noise', [], 200, 20),
    condition('weak effects', repeated([0.4, -0.2, 0.8]), 600, 30),
  ],
  remarks: [
    'The recommended preset, whose groups do not depend on the splits, and the default settings with 20 splits in place of 100.',
    'Each table has p independent normal predictors and noise of variance 1. A replicate counts when the groups are exactly right and in order; under pure noise, when there is none.',
    'Three groups: effects 2, 1 and −1, three of each, on 200 rows. Five groups: effects 2, 1, 0.4, −0.5 and −1.5, held by 2, 4, 3, 3 and 4 predictors, on 600 rows.',
    'Six equal effects of 1, and pure noise, have 200 rows. Weak effects: 0.8, 0.4 and −0.2, three of each, on 600 rows.',
    'The paper has no such study. The vote is its way of combining splits, and is shown for comparison.',
  ],
};
