import { InputError } from '@shared/errors';
import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { Analysis } from '@shared/results/analysis';
import type { ModelReport } from '@shared/results/models';
import type { Settings } from '@shared/settings/definitions';
import { WEIGHT_TRAITS } from '@shared/settings/weight-traits';
import { counted, formatCount, listed } from '@shared/words';
import { analyzeDesign } from '../analyze';
import { columnsNamed, designOn } from '../design';
import type { Design } from '../design';
import { allRows } from '../halves';
import { errorOfMean, mean } from '../moments';
import { createRandom, permutation } from '../random';
import { predictHeldOut } from './predict';
import { groupScore, representative, standardizeBy } from './scores';

type ModelName = ModelReport['models'][number]['model'];
const MODEL_NAMES: ModelName[] = ['stable', 'scores', 'representatives', 'mean'];

/** Each model's size in one fold, and its prediction of each of that fold's test rows. */
export interface ModelFold {
  test: Int32Array;
  models: Record<ModelName, { terms: number; predictions: Float64Array }>;
}

/** Each fold repeats every split of the run, so few are affordable. */
const FOLDS = 5;
const FEWEST_ROWS = 25;

/** The number of folds. It refuses a run for which the models make no sense. */
export function modelFoldCount(design: Design, settings: Settings): number {
  if (settings.weight === 'interaction') {
    throw new InputError('The reduced models average numeric predictors, and this run compares factors.');
  }
  const rows = design.response.length;
  if (rows < FEWEST_ROWS) {
    throw new InputError(`Cross-validating the analysis needs at least ${FEWEST_ROWS} rows, and this run has ${rows}.`);
  }
  return FOLDS;
}

/** Repeats the whole analysis without one fold's rows, and predicts those rows from what it finds. */
export function evaluateModelFold(design: Design, settings: Settings, fold: number): ModelFold {
  const folds = modelFoldCount(design, settings);
  const rows = allRows(design.response.length);
  const order = permutation(createRandom(settings.seed, 'model-folds'), rows.length);
  const test = rows.filter((row) => order[row] % folds === fold);
  const training = rows.filter((row) => order[row] % folds !== fold);

  const analysis = analyzeOn(design, training, settings);
  const standardized = (names: string[]): Float64Array[] =>
    columnsNamed(design, names).map((column) => standardizeBy(column, training));
  const groups = analysis.groups.map(({ members }) => standardized(members));
  const ungrouped = standardized(analysis.ungrouped);
  const fit = (terms: Float64Array[]): ModelFold['models'][ModelName] => ({
    terms: terms.length,
    predictions: predictHeldOut(terms, design.response, training, test),
  });
  return {
    test,
    models: {
      stable: fit([...groups.flat(), ...ungrouped]),
      scores: fit([...groups.map(groupScore), ...ungrouped]),
      representatives: fit([...groups.map((group) => group[representative(group, training).index]), ...ungrouped]),
      mean: fit([]),
    },
  };
}

function analyzeOn(design: Design, rows: Int32Array, settings: Settings): Analysis {
  try {
    return analyzeDesign(designOn(design, rows), settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const part = `${formatCount(rows.length)} of its ${counted(design.response.length, 'row')}`;
    throw new InputError(`The models repeat the run on ${part}, and that failed. ${error.message}`, error.option);
  }
}

/** Pools the folds. Every row is a test row once, and the standard errors are over rows. */
export function summarizeModels(
  design: Design,
  settings: Settings,
  analysis: Analysis,
  folds: ModelFold[],
): ModelReport {
  const rows = allRows(design.response.length);
  const squaredErrors = (model: ModelName): Float64Array => {
    const errors = new Float64Array(rows.length);
    for (const { test, models } of folds) {
      test.forEach((row, i) => (errors[row] = (design.response[row] - models[model].predictions[i]) ** 2));
    }
    return errors;
  };
  const yardstick = mean(squaredErrors('mean'));
  const models = MODEL_NAMES.map((model) => {
    const errors = squaredErrors(model);
    const meanSquaredError = mean(errors);
    return {
      model,
      terms: folds.reduce((sum, fold) => sum + fold.models[model].terms, 0) / folds.length,
      meanSquaredError,
      standardError: errorOfMean(errors),
      rSquared: 1 - meanSquaredError / yardstick,
    };
  });
  if (!models.every(({ standardError, rSquared }) => Number.isFinite(standardError + rSquared))) {
    throw new InputError(
      `The squared errors of ${analysis.response} are too large or small to hold. ` +
        'Change its unit, or look for an extreme value in a predictor.',
    );
  }
  const representatives = analysis.groups.map(({ members }) => {
    const standardized = columnsNamed(design, members).map((column) => standardizeBy(column, rows));
    const { index, correlation } = representative(standardized, rows);
    return { name: members[index], correlation };
  });
  return {
    folds: folds.length,
    measure: 'meanSquaredError',
    representedBy: 'score',
    models,
    representatives,
    notes: modelNotes(settings, analysis, folds),
  };
}

function modelNotes(settings: Settings, analysis: Analysis, folds: ModelFold[]): Note[] {
  const notes: Note[] = [];
  const empty = folds.filter(({ models }) => models.stable.terms === 0).length;
  if (empty > 0) {
    const message = `In ${empty} of ${counted(folds.length, 'fold')} no predictor was stable, so every model predicted the mean.`;
    notes.push(info('folds-empty', message));
  }
  const mixed = analysis.groups.flatMap(({ mixedSigns }, index) => (mixedSigns ? [String(index + 1)] : []));
  if (mixed.length > 0) {
    const groups = `${mixed.length === 1 ? 'group' : 'groups'} ${listed(mixed)}`;
    notes.push(warning('score-mixed-signs', `Signs are mixed in ${groups}: opposite effects cancel in a score.`));
  }
  if (WEIGHT_TRAITS[settings.weight].seesCurves) {
    notes.push(info('models-linear', 'The models are linear, so they miss curved effects that this weight can see.'));
  }
  if (settings.screenVariance !== null) {
    notes.push(info('screen-all-rows', 'The variance screen ran once, on all rows. It does not look at the response.'));
  }
  return notes;
}
