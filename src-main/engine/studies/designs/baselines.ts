import { analyzeDesign } from '../../analyze';
import { kMeansLabels } from '../../baselines/k-means';
import { spectralLabels } from '../../baselines/spectral';
import { addMultiple } from '../../moments';
import type { Random } from '../../random';
import { normalColumn, normalColumns, plantedGroups, scoreGroups, scoreLabels, simulateRun } from '../simulate';
import type { Groups } from '../simulate';
import { share } from '../study';
import type { Condition, Study } from '../study';

const ROWS = 100;
const EFFECTS = [1, -1, 3, 1, 1, 2, -1, 2, -1];
/** The paper counts the effect 3 in with the two 2s. */
const TRUTH = plantedGroups(EFFECTS.map((effect) => Math.min(effect, 2)));
const WITHIN = 0.5;
const BETWEEN = [0, 0.1, 0.2, 0.3, 0.4, 0.5];
const METHODS = ['Sequential testing', 'K-means', 'Spectral'];

/** Each predictor is a part common to all, a part common to its group, and a part of its own. */
function correlatedColumns(between: number, random: Random): Float64Array[] {
  const columns = normalColumns(ROWS, EFFECTS.length, random).map((own) => own.map((x) => x * Math.sqrt(1 - WITHIN)));
  const common = normalColumn(ROWS, random);
  for (const members of TRUTH) {
    const shared = normalColumn(ROWS, random);
    for (const j of members) {
      addMultiple(columns[j], Math.sqrt(between), common);
      addMultiple(columns[j], Math.sqrt(WITHIN - between), shared);
    }
  }
  return columns;
}

function scoreMethods(between: number, groups: number, random: Random): number[] {
  const columns = correlatedColumns(between, random);
  const { design, settings } = simulateRun(columns, EFFECTS, { estimator: 'direct', groups, tau: 0.02 }, random);
  const truth: Groups = TRUTH.slice(0, groups);
  return [
    scoreGroups(analyzeDesign(design, settings), truth),
    scoreLabels(kMeansLabels(columns, groups, random), truth),
    scoreLabels(spectralLabels(columns, groups, random), truth),
  ];
}

/** `published` has, for each number of groups asked for, each method's figures at each correlation. */
function conditions(published: Map<number, number[][]>): Condition[] {
  return BETWEEN.map((between, k) => ({
    name: `correlation ${between}`,
    batchSize: 50,
    series: [...published].flatMap(([groups, figures]) =>
      METHODS.map((method, m) => share(published.size > 1 ? `${method}, K = ${groups}` : method, figures[m][k])),
    ),
    replicate: (random) => [...published.keys()].flatMap((groups) => scoreMethods(between, groups, random)),
  }));
}

const DESIGN =
  'Nine predictors in three groups, with the effects (3, 2, 2), (1, 1, 1) and (−1, −1, −1). They correlate 0.5 within a group, and as shown between groups.';
const SETTINGS = 'The direct estimator, with 100 rows and τ = 0.02: the paper gives neither figure.';
const NEVER = BETWEEN.map(() => 0);

export const baselines: Study = {
  conditions: conditions(
    new Map([
      [
        3,
        [
          [0.9104, 0.9148, 0.9082, 0.897, 0.8932, 0.8574],
          [0.8624, 0.8734, 0.9036, 0.869, 0.4, 0.0012],
          [1, 0.9984, 0.9908, 0.9086, 0.4176, 0.0004],
        ],
      ],
    ]),
  ),
  remarks: [
    DESIGN,
    SETTINGS,
    'Every method is asked for three groups, and a replicate counts when all are exactly right. K-means has one random start.',
  ],
};

export const wrongCount: Study = {
  conditions: conditions(
    new Map([
      [2, [[0.901, 0.894, 0.894, 0.872, 0.875, 0.867], NEVER, NEVER]],
      [4, [[0.91, 0.9, 0.9, 0.878, 0.887, 0.858], NEVER, NEVER]],
    ]),
  ),
  remarks: [
    DESIGN,
    SETTINGS,
    'Asked for two groups, a method must give the two with the highest effects. Asked for four, it must give the three true ones and no fourth.',
    'K-means and spectral clustering put every predictor in one of exactly K groups, so by this rule they cannot succeed.',
  ],
};
