import { paddedWidth } from '../kernels/workspace';
import type { Workspace } from '../kernels/workspace';
import type { Loss } from './loss';
import { PENALTY_SHAPES } from '../penalty';
import type { Penalty } from '../penalty';

export interface SolverOptions {
  penalty: Penalty;
  /** A fit has converged when a sweep moves no coefficient by this many standard deviations of the response. */
  tolerance: number;
  /** For each λ. */
  maxSweeps?: number;
}

/** The predictors that have entered the path so far, in that order. A coefficient may have returned to zero. */
export interface Fit {
  predictors: Int32Array;
  coefficients: Float64Array;
}

const MAX_SWEEPS = 10_000;
/** Exact steps are taken for up to this many active predictors. */
const MAX_EXACT = 1000;

/**
 * Minimises loss + penalty at each λ in turn, each from the last solution, by coordinate descent.
 * `visit` is called at each solution, and must not allocate in the workspace. Returns how many did not converge.
 */
export function solvePath(
  workspace: Workspace,
  loss: Loss,
  lambdas: Float64Array,
  { penalty, tolerance, maxSweeps = MAX_SWEEPS }: SolverOptions,
  visit: (index: number, copyFit: () => Fit) => void,
): number {
  const { kernels } = workspace;
  const { bendsAt, flatAt } = PENALTY_SHAPES[penalty];
  const p = loss.gradientAtZero.length;
  const stride = paddedWidth(p);
  const maxExact = Math.min(p, MAX_EXACT);
  const scratch = workspace.allocate(maxExact * maxExact + 2 * p);
  const entered = workspace.allocate(p / 2);
  const coefficients = workspace.allocate(p);
  const gradientAtZero = workspace.store(loss.gradientAtZero);
  // The solver's state lies above all else, where its Gram columns can grow.
  const state = workspace.allocate(3 * stride);
  kernels.beginPath(p, stride, gradientAtZero, entered, coefficients, state);
  workspace.loadColumn = (predictor, into) => {
    workspace.growTo(into + 8 * stride);
    loss.loadColumn(predictor, into);
  };

  let count = 0;
  let unconverged = 0;
  const copyFit = (): Fit => ({
    predictors: workspace.integers(entered, count).slice(),
    coefficients: workspace.doubles(coefficients, count).slice(),
  });
  for (let index = 0; index < lambdas.length; index++) {
    kernels.setPenalty(lambdas[index], bendsAt, flatAt);
    const previous = lambdas[Math.max(index - 1, 0)];
    const outcome = kernels.solve(previous, tolerance * loss.responseScale, maxSweeps, scratch, maxExact);
    if (outcome < 0) unconverged++;
    count = outcome < 0 ? ~outcome : outcome;
    visit(index, copyFit);
  }
  return unconverged;
}
