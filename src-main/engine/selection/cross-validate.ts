import { withArena } from '../kernels/arena';
import type { Address } from '../kernels/kernels';
import type { Folds } from './packed-rows';
import { startPaths } from './paths';
import type { Paths } from './paths';
import type { ScaledRows } from './scaled-rows';
import { Solver } from './solver';
import type { Fit, SolverOptions } from './solver';

const LAMBDAS = 100;
/** A correlation below this is rounding error. */
const UNCORRELATED = 1e-12;
/** SCAD and MCP have flat stretches. Errors this close are tied, and the larger λ wins whatever the rounding. */
const TIED = 1e-12;
/** The error is worked out in full until it has risen to this many times the smallest, so that a plot shows the turn. */
const PLOTTED_RISE = 1.25;
/** With so few predictors, the whole curve costs little. */
const ALWAYS_PLOTTED = 50;
/** On the plotted stretch a fold fits this many λ at a time, while its numbers are in the processor's cache. */
const LAMBDAS_PER_TURN = 5;

/** A path on the standardised response: λ and the coefficients scale with its standard deviation, errors with its variance. */
export interface ValidatedPath {
  lambdas: Float64Array;
  /** On all of the sample's rows, at each λ. */
  fits: Fit[];
  /** At the first λ. It ends early when no later λ can be chosen. */
  cvError: Float64Array;
  modelSize: number[];
  /** The eligible λ with the smallest error. */
  bestIndex: number;
  /** The predictors in the model at that λ, in the sample's order. */
  chosen: number[];
  /** The correlation matrix of the chosen predictors and then the response, flat. */
  correlations: Float64Array;
  unconverged: number;
}

function lambdaGrid(largest: number, n: number, p: number): Float64Array {
  const ratio = n > p ? 0.001 : 0.05;
  return new Float64Array(LAMBDAS).map((_, index) => largest * ratio ** (index / (LAMBDAS - 1)));
}

function modelSizeOf({ coefficients }: Fit): number {
  let size = 0;
  for (let k = 0; k < coefficients.length; k++) if (coefficients[k] !== 0) size++;
  return size;
}

function correlationsOf({ product }: Paths, columns: number[], n: number): Float64Array {
  const size = columns.length;
  const correlations = new Float64Array(size * size);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b <= a; b++) {
      correlations[a * size + b] = correlations[b * size + a] = product(columns[a], columns[b]) / n;
    }
  }
  return correlations;
}

/**
 * Finds the eligible λ with the smallest error. Small λ cost the most and seldom win, so a fold goes on to one only while
 * the error of the other folds leaves it a chance. The choice is that of fitting every fold at every λ.
 */
function chooseLambda(
  solver: Solver,
  paths: Address[],
  n: number,
  eligible: boolean[],
  plottedRise: number,
): Pick<ValidatedPath, 'cvError' | 'bestIndex'> {
  const folds = paths.map((path) => ({ path, errors: [] as number[] }));
  const totals: number[] = [];
  let bestIndex = 0;
  let smallest = Infinity;

  /** Takes the folds on to a λ one by one, until their errors there add up to `limit`. */
  function advance(index: number, limit: number): void {
    let sum = 0;
    for (const { path, errors } of folds) {
      while (errors.length <= index) errors.push(solver.heldOutError(path, errors.length) / n);
      if ((sum += errors[index]) >= limit) return;
    }
    while (totals.length <= index) totals.push(folds.reduce((total, { errors }) => total + errors[totals.length], 0));
  }

  for (let index = 0; index < LAMBDAS; index++) {
    const hasRisen = totals[index - 1] > plottedRise * smallest;
    if (totals.length === index && !hasRisen) advance(Math.min(index + LAMBDAS_PER_TURN, LAMBDAS) - 1, Infinity);
    if (!eligible[index]) continue;
    if (totals.length <= index) {
      // The folds that have least catching up to do go first, and of those the ones with the largest errors.
      folds.sort((a, b) => b.errors.length - a.errors.length || b.errors.at(-1)! - a.errors.at(-1)!);
      advance(index, smallest);
    }
    if (index < totals.length && totals[index] < smallest - TIED) [bestIndex, smallest] = [index, totals[index]];
  }
  return { bestIndex, cvError: Float64Array.from(totals) };
}

/** Fits the whole path and cross-validates it. Null when no predictor is correlated with the response at all. */
export function crossValidate(
  sample: ScaledRows,
  folds: Folds,
  options: SolverOptions,
  maxModelSize: number,
  plottedRise = sample.predictors.length <= ALWAYS_PLOTTED ? Infinity : PLOTTED_RISE,
): ValidatedPath | null {
  const n = sample.rows.length;
  const p = sample.predictors.length;
  if (p === 0) return null;
  return withArena((arena) => {
    const paths = startPaths(arena, sample, folds);
    const largest = arena.kernels.steepest(paths.whole);
    if (largest < UNCORRELATED) return null;
    const lambdas = lambdaGrid(largest, n, p);
    const solver = new Solver(arena, p, lambdas, options);
    const fits = solver.fits(paths.whole);
    const modelSize = fits.map(modelSizeOf);
    const eligible = modelSize.map((size) => size <= maxModelSize);
    const { cvError, bestIndex } = chooseLambda(solver, paths.folds, n, eligible, plottedRise);

    const { predictors, coefficients } = fits[bestIndex];
    const chosen = Array.from(predictors.filter((_, k) => coefficients[k] !== 0).sort());
    const correlations = correlationsOf(paths, [...chosen, p], n);
    return { lambdas, fits, cvError, modelSize, bestIndex, chosen, correlations, unconverged: solver.unconverged };
  });
}
