import { mean as meanOf } from 'd3-array';
import { InputError } from '@shared/errors';
import type { Note } from '@shared/notes';
import type { Analysis } from '@shared/results/analysis';
import type { HeldOutModel, ModelReport } from '@shared/results/models';
import type { Settings } from '@shared/settings/definitions';
import { comparesFactors, estimatorOf, isPooled, weightOf } from '@shared/settings/variants';
import * as say from '@shared/wording/held-out';
import { analyzeDesign } from '../analyze';
import { regressorsOf } from '../answer/regression';
import { columnsNamed, designOn, outcomeOf } from '../design';
import type { Design } from '../design';
import { FAMILIES } from '../families/families';
import type { Family, Outcome } from '../families/family';
import { combination } from '../families/newton';
import { allRows, dealFolds, pickRows } from '../halves';
import { errorOfMean, mean } from '../moments';
import { createRandom } from '../random';
import { reduceGroups, standardizeBy } from './scores';
import type { ReducedGroup } from './scores';

type ModelName = HeldOutModel['model'];
const MODEL_NAMES: ModelName[] = ['stable', 'scores', 'representatives', 'mean'];

/** One fold's test rows, and what is predicted for them on the link scale. */
export interface ModelFold {
  test: Int32Array;
  models: Record<ModelName, { terms: number; predictions: Float64Array }>;
  /** Without even the covariates. */
  guesses: Float64Array;
  /** The training rows could not hold every term. */
  crowded: boolean;
}

/** Each fold repeats the whole run, so few are affordable. */
const FOLDS = 5;
const FEWEST_ROWS = 25;

/** The number of folds. It refuses a run for which the models make no sense. */
export function modelFoldCount(design: Design, settings: Settings): number {
  if (comparesFactors(settings)) throw say.modelsNeedNumbers();
  if (design.response.length < FEWEST_ROWS) throw say.tooFewToHoldOut(design.response.length, FEWEST_ROWS);
  return FOLDS;
}

/** Repeats the whole analysis without one fold's rows, and predicts those rows from what it finds. */
export function evaluateModelFold(design: Design, settings: Settings, fold: number): ModelFold {
  const family = FAMILIES[settings.family];
  const rows = allRows(design.response.length);
  const random = createRandom(settings.seed, 'model-folds');
  const foldOf = dealFolds(random, rows.length, modelFoldCount(design, settings), family.strata(outcomeOf(design)));
  const test = rows.filter((row) => foldOf[row] === fold);
  const training = rows.filter((row) => foldOf[row] !== fold);

  try {
    // The splits of a pooled run say how firm its answer is, and do not change it.
    const analysis = analyzeDesign(
      designOn(design, training),
      isPooled(settings) ? { ...settings, splits: 0 } : settings,
    );
    const groups = reduceGroups(design, settings, analysis, training);
    const grouped = new Set(analysis.groups.flatMap(({ members }) => members));
    const others = columnsNamed(
      design,
      regressorsOf(analysis).filter((name) => !grouped.has(name)),
    ).map((column) => standardizeBy(column, training));
    const covariates = design.covariates.map(({ values }) => standardizeBy(values, training));
    const room = Math.max(0, training.length - 2 - covariates.length);
    const predict = (columns: Float64Array[]): Float64Array =>
      predictHeldOut(family, outcomeOf(design, training), columns, training, test);
    const model = (terms: Float64Array[]): ModelFold['models'][ModelName] => ({
      terms: Math.min(room, terms.length),
      predictions: predict([...covariates, ...terms.slice(0, room)]),
    });
    const models = {
      stable: model([...groups.flatMap(({ members }) => members), ...others]),
      scores: model([...groups.map(({ score }) => score), ...others]),
      representatives: model([
        ...groups.map(({ members, representative }) => members[representative.index]),
        ...others,
      ]),
      mean: model([]),
    };
    return { test, models, guesses: predict([]), crowded: grouped.size + others.length > room };
  } catch (error) {
    throw error instanceof InputError ? say.foldFailed(training.length, rows.length, error) : error;
  }
}

/** Fits the family's regression to `known`, the outcome of the `training` rows, and predicts the `test` rows. */
export function predictHeldOut(
  family: Family,
  known: Outcome,
  columns: Float64Array[],
  training: Int32Array,
  test: Int32Array,
): Float64Array {
  const fit = family.fit(
    known,
    columns.map((column) => pickRows(column, training)),
    [],
  );
  if (!fit) throw say.constantInFold();
  const tested = columns.map((column) => pickRows(column, test));
  return combination(tested, fit.fixedCoefficients, test.length).map((value) => value + fit.intercept);
}

/** Pools the folds. Every row is a test row once. */
export function summarizeModels(
  design: Design,
  settings: Settings,
  analysis: Analysis,
  folds: ModelFold[],
): ModelReport {
  const family = FAMILIES[settings.family];
  const { measure, loss, ranking } = family.heldOut;
  const outcomes = folds.map(({ test }) => outcomeOf(design, test));
  const lossesOf = (predicted: Float64Array[]): Float64Array =>
    Float64Array.from(
      outcomes.flatMap(({ values }, k) => Array.from(values, (value, i) => loss!.of(value, predicted[k][i]))),
    );

  const models = MODEL_NAMES.map((model) => {
    const predicted = folds.map(({ models }) => models[model].predictions);
    const result: HeldOutModel = {
      model,
      terms: meanOf(folds, ({ models }) => models[model].terms)!,
      standardError: 0,
    };
    if (ranking) {
      // The predictions of two folds come from different fits, so only rows of one fold are ranked against each other.
      const ofFolds = outcomes.flatMap((outcome, k) => family.measures(outcome, predicted[k])[ranking] ?? []);
      result[ranking] = meanOf(ofFolds) ?? 0.5;
      result.standardError = errorOfMean(Float64Array.from(ofFolds));
    }
    if (loss) {
      const losses = lossesOf(predicted);
      result[measure] = mean(losses);
      result.standardError = errorOfMean(losses);
      result[loss.explained] = 1 - mean(losses) / mean(lossesOf(folds.map(({ guesses }) => guesses)));
    }
    if (Object.values(result).some((value) => value !== model && !Number.isFinite(value)))
      throw say.errorsOverflow(analysis.response);
    return result;
  });

  const groups = reduceGroups(design, settings, analysis, allRows(design.response.length));
  return {
    folds: folds.length,
    measure,
    models,
    representedBy: isPooled(settings) ? 'strength' : 'score',
    representatives: groups.map(({ representative: { index, correlation } }, k) => ({
      name: analysis.groups[k].members[index],
      correlation,
    })),
    notes: modelNotes(settings, analysis, folds, groups),
  };
}

function modelNotes(settings: Settings, analysis: Analysis, folds: ModelFold[], groups: ReducedGroup[]): Note[] {
  const reversed = groups.flatMap((group) => group.reversed);
  const weak = groups.flatMap(({ overlooked, representative }, k) => {
    const { members } = analysis.groups[k];
    return overlooked === null ? [] : { name: members[representative.index], strongest: members[overlooked] };
  });
  const empty = folds.filter(({ models }) => models.stable.terms === 0).length;
  return [
    empty > 0 && say.foldsEmpty(empty, folds.length, analysis.covariates !== undefined),
    folds.some(({ crowded }) => crowded) && say.foldsCrowded(),
    reversed.length > 0 && say.membersReversed(reversed),
    weak.length > 0 && estimatorOf(settings).splits && say.weakRepresentatives(weak),
    weightOf(settings).seesCurves === true && say.modelsAreLinear(),
    settings.screenVariance !== null && say.screenedOnAllRows(),
  ].filter((note) => note !== false);
}
