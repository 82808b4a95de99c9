import { withWorkspace } from '../kernels/workspace';
import type { Workspace } from '../kernels/workspace';
import { crossProducts } from './cross-products';
import type { Products } from './cross-products';
import { leastSquaresLoss } from './loss';
import type { Folds } from './packed-rows';
import type { ScaledRows } from './scaled-rows';
import { solvePath } from './solver';
import type { Fit, SolverOptions } from './solver';

const LAMBDAS = 100;
/** A correlation below this is rounding error. */
const UNCORRELATED = 1e-12;
/** SCAD and MCP have flat stretches. Errors this close are tied, and the larger λ wins whatever the rounding. */
const TIED = 1e-12;

/** A path on the standardised response: λ and the coefficients scale with its standard deviation, errors with its variance. */
export interface ValidatedPath {
  lambdas: Float64Array;
  /** On all of the sample's rows, at each λ. */
  fits: Fit[];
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

function correlationsOf(workspace: Workspace, total: Products, columns: number[], sample: ScaledRows): Float64Array {
  const size = columns.length;
  const correlations = new Float64Array(size * size);
  columns.forEach((j, a) => {
    const products = workspace.doubles(total.column(j), sample.predictors.length + 1);
    for (let b = 0; b < size; b++) correlations[a * size + b] = products[columns[b]] / sample.rows.length;
  });
  return correlations;
}

/** Fits the whole path and cross-validates it. Null when no predictor is correlated with the response at all. */
export function crossValidate(
  sample: ScaledRows,
  folds: Folds,
  options: SolverOptions,
  maxModelSize: number,
): ValidatedPath | null {
  const n = sample.rows.length;
  const p = sample.predictors.length;
  if (p === 0) return null;
  return withWorkspace((workspace) => {
    const products = crossProducts(workspace, sample, folds);
    const afterProducts = workspace.top;
    const wholeLoss = leastSquaresLoss(workspace, p, products.total);
    const largest = wholeLoss.gradientAtZero.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    if (largest < UNCORRELATED) return null;
    const lambdas = lambdaGrid(largest, n, p);

    const fits: Fit[] = [];
    let unconverged = solvePath(workspace, wholeLoss, lambdas, options, (_, copyFit) => fits.push(copyFit()));
    const cvError = new Float64Array(LAMBDAS);
    for (const heldOut of products.folds) {
      workspace.top = afterProducts;
      const loss = leastSquaresLoss(workspace, p, products.total, heldOut);
      unconverged += solvePath(workspace, loss, lambdas, options, (index) => {
        cvError[index] += loss.heldOutError() / n;
      });
    }

    const modelSize = fits.map(modelSizeOf);
    let bestIndex = 0;
    for (let index = 1; index < LAMBDAS; index++) {
      if (modelSize[index] <= maxModelSize && cvError[index] < cvError[bestIndex] - TIED) bestIndex = index;
    }
    const { predictors, coefficients } = fits[bestIndex];
    const chosen = Array.from(predictors.filter((_, k) => coefficients[k] !== 0).sort());
    const correlations = correlationsOf(workspace, products.total, [...chosen, p], sample);
    return { lambdas, fits, cvError, modelSize, bestIndex, chosen, correlations, unconverged };
  });
}
