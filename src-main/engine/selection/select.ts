import type { SelectionPath, SplitSelection } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import type { Design } from '../design';
import { allRows, splitRows } from '../halves';
import { createRandom } from '../random';
import { crossValidate, randomFolds } from './cross-validate';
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

export function selectionProblem(design: Design, settings: Settings, split: number): SelectionProblem {
  const n = design.response.length;
  const isSplit = settings.estimator === 'split';
  const rows = isSplit ? splitRows(n, settings.seed, split).first : allRows(n);
  const measuringRows = isSplit ? n - rows.length : n;
  return {
    sample: scaleRows(design.columns, design.response, rows, settings.screenCorrelation),
    folds: randomFolds(createRandom(settings.seed, 'folds', split), rows.length),
    options: { penalty: settings.penalty, tolerance: isSplit ? TOLERANCE.choosing : TOLERANCE.estimating },
    // The t-tests need a degree of freedom too, which matters only with a handful of rows.
    maxModelSize: Math.max(Math.min(measuringRows >> 1, rows.length - 2), 0),
  };
}

/**
 * The predictors that one split takes to the network, in the design's order. The direct estimator takes them all,
 * and leaves it to the network to drop those that its weight cannot use.
 */
export function selectPredictors(design: Design, settings: Settings, split: number): Selected {
  const selection: SplitSelection = { split, selected: [], dropped: [], unconverged: 0, fit: null };
  if (settings.estimator === 'direct') return { selection: { ...selection, selected: [...design.names] }, path: null };

  const { sample, folds, options, maxModelSize } = selectionProblem(design, settings, split);
  const path = maxModelSize > 0 ? crossValidate(sample, folds, options, maxModelSize) : null;
  if (!path) return { selection, path: null };
  selection.unconverged = path.unconverged;

  const nameOf = (predictor: number): string => design.names[sample.predictors[predictor].index];
  const tests = tTests(path.correlations, sample.rows.length).flatMap((test, k) => {
    const name = nameOf(path.chosen[k]);
    if (!test) selection.dropped.push({ name, reason: 'dependent' });
    return test ? [{ name, ...test }] : [];
  });
  const isPenalized = settings.estimator === 'penalized';
  const pValues = tests.map(({ p }) => p);
  const level = isPenalized ? Infinity : passingLevel(pValues, design.names.length, settings);
  const verdicts = tests.map((test) => ({ ...test, kept: test.p < level }));
  selection.selected = verdicts.filter(({ kept }) => kept).map(({ name }) => name);

  const { scale } = sample.response;
  if (isPenalized) {
    const { predictors, coefficients } = path.fits[path.bestIndex];
    const names = Array.from(predictors, nameOf);
    selection.fit = {
      lambda: path.lambdas[path.bestIndex] * scale,
      coefficients: selection.selected.map((name) => coefficients[names.indexOf(name)] * scale),
    };
  }
  return { selection, path: { ...describePath(path, nameOf, scale), maxModelSize, tTests: verdicts } };
}
