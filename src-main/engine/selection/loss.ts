import type { Address } from '../kernels/kernels';
import type { Workspace } from '../kernels/workspace';
import type { HeldOutProducts, Products } from './cross-products';

/** (1/2n)·RSS on some training rows, with a free intercept and the predictors standardised on those rows. */
export interface Loss {
  gradientAtZero: Float64Array;
  /** The response's standard deviation on the training rows. */
  responseScale: number;
  /** Writes a predictor's column of X′X/n, in the solver's order. */
  loadColumn(predictor: number, into: Address): void;
  /** The sum of squared errors that the solver's present fit makes on the held-out rows. */
  heldOutError(): number;
}

/** A column that keeps less than this share of its variance on the training rows is constant there. */
const CONSTANT = 1e-10;

function noRows(workspace: Workspace, length: number): HeldOutProducts {
  const zeros = workspace.zeros(length);
  return { column: () => zeros, squares: () => zeros, sumOfSquares: () => 0 };
}

/** @param p The number of predictors, and so the index of the packed response. */
export function leastSquaresLoss(
  workspace: Workspace,
  p: number,
  total: Products,
  heldOut: HeldOutProducts = noRows(workspace, p + 2),
): Loss {
  const { kernels } = workspace;
  const training = (all: Address, left: Address): Float64Array => {
    const difference = workspace.doubles(all, p + 2).slice();
    const leftOut = workspace.doubles(left, p + 2);
    for (let j = 0; j < p + 2; j++) difference[j] -= leftOut[j];
    return difference;
  };
  const sums = training(total.column(p + 1), heldOut.column(p + 1));
  const squares = training(total.squares(), heldOut.squares());
  const withResponse = training(total.column(p), heldOut.column(p));
  const rows = sums[p + 1];

  const means = new Float64Array(p + 1);
  const inverseScales = new Float64Array(p);
  const gradientAtZero = new Float64Array(p);
  means[p] = sums[p] / rows;
  for (let j = 0; j < p; j++) {
    means[j] = sums[j] / rows;
    const variance = squares[j] / rows - means[j] * means[j];
    inverseScales[j] = variance > CONSTANT ? 1 / Math.sqrt(variance) : 0;
    gradientAtZero[j] = (means[j] * means[p] - withResponse[j] / rows) * inverseScales[j];
  }

  const meansAt = workspace.store(means);
  const scalesAt = workspace.store(inverseScales);
  const indices = workspace.allocate(p + 2);
  const weights = workspace.allocate(p + 2);
  return {
    gradientAtZero,
    responseScale: Math.sqrt(Math.max(squares[p] / rows - means[p] * means[p], CONSTANT)),
    loadColumn: (j, into) =>
      kernels.trainingColumn(into, j, total.column(j), heldOut.column(j), rows, meansAt, scalesAt),
    heldOutError: () =>
      heldOut.sumOfSquares(indices, weights, kernels.residualTerms(indices, weights, meansAt, scalesAt)),
  };
}
