import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import type { Settings } from '@shared/settings/definitions';
import { splitCount } from '@shared/settings/rules';
import { WEIGHT_TRAITS } from '@shared/settings/weight-traits';
import { counted, formatCount } from '@shared/words';
import type { Design } from '../design';
import { WEIGHTS } from './weights';
import { factorModel } from './weights/interaction';
import type { FactorModel } from './weights/interaction';

/** The arithmetic steps allowed for one network's bootstrap: some minutes on one core. */
const MOST_STEPS = 3e11;
const FEWEST_USEFUL_DRAWS = 50;
/** The edges of all of a run's networks, which are held at once: the largest network, 100 times. */
const MOST_EDGES = 100 * LIMITS.vertices ** 2;

/** Refuses, before any work, a direct run that measuring would refuse. Other runs pass. */
export function checkNetworkLimits(design: Design, settings: Settings): void {
  if (settings.weight === 'interaction') checkedFactorModel(design.columns, settings);
  else if (settings.estimator === 'direct') checkSize(design.names.length, design.tableRows.length, settings);
}

export function checkSize(vertices: number, rows: number, settings: Settings): void {
  const direct = settings.estimator === 'direct';
  const remedy = direct
    ? 'Choose fewer with --predictors or --screen-variance, or let --estimator split select among them.'
    : 'Choose fewer with --predictors or a screen.';
  if (vertices > LIMITS.vertices) {
    throw new InputError(
      `The network would have ${counted(vertices, 'predictor')}, and the most is ${LIMITS.vertices}. ${remedy}`,
      direct ? 'estimator' : 'predictors',
    );
  }
  const mostSplits = Math.floor(MOST_EDGES / vertices ** 2);
  if (splitCount(settings) > mostSplits) {
    throw new InputError(
      `${counted(settings.splits, 'network')} of ${counted(vertices, 'predictor')} would take too much memory. ` +
        `Use --splits ${mostSplits} or less.`,
      'splits',
    );
  }
  if (settings.weight === 'interaction') return;
  const { drawCost } = WEIGHTS[settings.weight];
  if (WEIGHT_TRAITS[settings.weight].holdsOthersFixed && rows < vertices + 3) {
    throw new InputError(
      `Holding the other predictors fixed needs at least ${counted(vertices + 3, 'row')} for ` +
        `${counted(vertices, 'predictor')}, and there are ${formatCount(rows)}. ${remedy}`,
      direct ? 'estimator' : 'predictors',
    );
  }
  if (settings.covariance === 'bootstrap') checkDraws(drawCost(rows, vertices), settings.bootstrap);
}

export function checkedFactorModel(factors: Float64Array[], settings: Settings): FactorModel {
  const rows = factors[0].length;
  const remedy = 'Choose fewer factors with --predictors, or factors with fewer levels.';
  const pairs = (factors.length * (factors.length - 1)) / 2;
  if (pairs > LIMITS.factorTerms || pairs * rows > LIMITS.cells) {
    throw new InputError(
      `${counted(factors.length, 'factor')} have too many two-way interactions to fit. ${remedy}`,
      'predictors',
    );
  }
  const model = factorModel(factors);
  const most = Math.min(LIMITS.factorTerms, rows - 1);
  if (model.termCount > most) {
    throw new InputError(
      `The main effects and two-way interactions make ${counted(model.termCount, 'term')}, and at most ` +
        `${formatCount(most)} can be fitted on ${counted(rows, 'row')}. ${remedy}`,
      'predictors',
    );
  }
  const products = model.cellTerms.reduce((sum, terms) => sum + terms.length ** 2, 0);
  checkDraws(model.termCount ** 3 + products + 15 * rows, settings.bootstrap);
  return model;
}

function checkDraws(drawCost: number, draws: number): void {
  const most = Math.floor(MOST_STEPS / drawCost);
  if (draws <= most) return;
  const fewerDraws = most >= FEWEST_USEFUL_DRAWS ? `--bootstrap ${most} or less, or ` : '';
  throw new InputError(
    `${counted(draws, 'bootstrap draw')} of a network this large would take too long. Use ${fewerDraws}fewer predictors.`,
    'bootstrap',
  );
}
