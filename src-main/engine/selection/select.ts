import type { SelectionPath, SplitSelection } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { estimatorOf, familyOf } from '@shared/settings/variants';
import { candidateNames, covariatesOf, outcomeOf } from '../design';
import type { Design } from '../design';
import { FAMILIES } from '../families/families';
import { allRows, dealFolds, pickAndFill, splitRows } from '../halves';
import { residualsOn } from '../moments';
import { createRandom } from '../random';
import { crossValidate } from './cross-validate';
import { describePath } from './describe-path';
import type { Folds } from './packed-rows';
import { scaleRows } from './scaled-rows';
import type { ScaledRows } from './scaled-rows';
import type { SolverOptions } from './solver';
import { passingLevel, tTests } from './t-tests';

export interface Selected {
  selection: SplitSelection;
  /** Null when nothing was fitted. */
  path: SelectionPath | null;
}

/** All that decides a split's penalised fit. */
export interface SelectionProblem {
  sample: ScaledRows;
  folds: Folds;
  options: SolverOptions;
  maxModelSize: number;
}

/** ncvreg's tolerance is enough to choose predictors. The penalised estimator reports the coefficients themselves. */
const TOLERANCE = { choosing: 1e-4, estimating: 1e-9 };

const FOLDS = 10;

/** The least-squares problem on some rows: the family's working response, with the covariates taken out of every column. */
function workingRows(design: Design, settings: Settings, rows: Int32Array): ScaledRows {
  const screen = settings.screenCorrelation;
  const fixed = covariatesOf(design, rows);
  if (fixed.length === 0 && !familyOf(settings).ratio) return scaleRows(design.columns, design.response, rows, screen);
  const { response } = FAMILIES[settings.family].working(outcomeOf(design, rows), fixed);
  if (fixed.length === 0) {
    const inPlace = new Float64Array(design.response.length);
    rows.forEach((row, i) => (inPlace[row] = response[i]));
    return scaleRows(design.columns, inPlace, rows, screen);
  }
  const takeOut = residualsOn(fixed);
  const columns = design.columns.map((column) => takeOut(pickAndFill(column, rows)));
  return scaleRows(columns, takeOut(response), allRows(rows.length), screen);
}

export function selectionProblem(design: Design, settings: Settings, split: number): SelectionProblem {
  const n = design.response.length;
  const { splits, keepsFit } = estimatorOf(settings);
  const { strata } = FAMILIES[settings.family];
  const rows = splits ? splitRows(n, settings.seed, split, strata(outcomeOf(design))).first : allRows(n);
  const measuringRows = splits ? n - rows.length : n;
  const count = Math.min(FOLDS, rows.length);
  const random = createRandom(settings.seed, 'folds', split);
  const taken = design.covariates.length;
  return {
    sample: workingRows(design, settings, rows),
    folds: { count, ofRow: dealFolds(random, rows.length, count, strata(outcomeOf(design, rows))) },
    options: { penalty: settings.penalty, tolerance: keepsFit ? TOLERANCE.estimating : TOLERANCE.choosing },
    // The t-tests need a degree of freedom too, which matters only with a handful of rows.
    maxModelSize: Math.max(Math.min((measuringRows - taken) >> 1, rows.length - taken - 2), 0),
  };
}

type TTests = SelectionPath['tTests'];

/** Which t-tests pass. It is the only part of selection that reads its level and its adjustment. */
export function judgeTests(tests: Omit<TTests[number], 'kept'>[], design: Design, settings: Settings): TTests {
  const level = passingLevel(
    tests.map(({ p }) => p),
    design.terms.length,
    settings,
  );
  return tests.map((test) => ({ ...test, kept: test.p < level }));
}

/**
 * The predictors that one split takes to the network, in the design's order. The direct estimator takes them all,
 * and leaves it to the network to drop those that its weight cannot use.
 */
export function selectPredictors(design: Design, settings: Settings, split: number): Selected {
  const selection: SplitSelection = { split, selected: [], dropped: [], unconverged: 0, fit: null };
  const { selects, keepsFit } = estimatorOf(settings);
  if (!selects) return { selection: { ...selection, selected: candidateNames(design) }, path: null };

  const { sample, folds, options, maxModelSize } = selectionProblem(design, settings, split);
  const path = maxModelSize > 0 ? crossValidate(sample, folds, options, maxModelSize) : null;
  if (!path) return { selection, path: null };
  selection.unconverged = path.unconverged;

  const nameOf = (predictor: number): string => design.terms[sample.predictors[predictor].index].name;
  const tests = tTests(path.correlations, sample.rows.length - design.covariates.length).flatMap((test, k) => {
    const name = nameOf(path.chosen[k]);
    if (!test) selection.dropped.push({ name, reason: 'dependent' });
    return test ? [{ name, ...test }] : [];
  });
  const verdicts = keepsFit ? tests.map((test) => ({ ...test, kept: true })) : judgeTests(tests, design, settings);
  selection.selected = verdicts.filter(({ kept }) => kept).map(({ name }) => name);

  const { scale } = sample.response;
  if (keepsFit) {
    const { predictors, coefficients } = path.fits[path.bestIndex];
    const names = Array.from(predictors, nameOf);
    selection.fit = {
      lambda: path.lambdas[path.bestIndex] * scale,
      coefficients: selection.selected.map((name) => coefficients[names.indexOf(name)] * scale),
    };
  }
  return { selection, path: { ...describePath(path, nameOf, scale), maxModelSize, tTests: verdicts } };
}
