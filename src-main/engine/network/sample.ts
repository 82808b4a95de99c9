import type { SplitNetwork } from '@shared/results/split';
import { columnsNamed, covariatesOf } from '../design';
import type { Design } from '../design';
import { pickAndFill } from '../halves';
import { invertSymmetric } from '../kernels/cholesky';
import { addMultiple, dot, standardizeInPlace } from '../moments';
import { gram, multiplyVector, submatrix } from '../matrices';

/** The rows that measure a network. The response and the predictors are standardised on them. */
export interface Sample {
  names: string[];
  predictors: Float64Array[];
  /** How many of the first predictors are covariates. */
  covariates: number;
  response: Float64Array;
  /** The response's standard deviation in its own units. */
  responseScale: number;
  dropped: SplitNetwork['dropped'];
}

export interface Regression extends Sample {
  /** The inverse of the predictors' correlation matrix. */
  inverse: Float64Array;
  coefficients: Float64Array;
  residuals: Float64Array;
  /** The share of the response's variance that the predictors leave. */
  unexplained: number;
}

/** A fit that leaves less than this share of the response's variance is exact. */
export const EXACT_FIT = 1e-10;

/** Leaves out the predictors that are constant on these rows. */
export function takeSample(design: Design, names: string[], rows: Int32Array): Sample {
  const response = pickAndFill(design.response, rows);
  const responseScale = standardizeInPlace(response);
  const sample: Sample = { names: [], predictors: [], covariates: 0, response, responseScale, dropped: [] };
  for (const [j, values] of covariatesOf(design, rows).entries()) {
    if (standardizeInPlace(values) === 0) continue;
    sample.names.push(design.covariates[j].term.name);
    sample.covariates = sample.predictors.push(values);
  }
  for (const [j, column] of columnsNamed(design, names).entries()) {
    const [name, values] = [names[j], pickAndFill(column, rows)];
    if (standardizeInPlace(values) === 0) {
      sample.dropped.push({ name, reason: 'constant' });
    } else {
      sample.names.push(name);
      sample.predictors.push(values);
    }
  }
  return sample;
}

/** Least squares, leaving out each predictor that depends on earlier ones. */
export function regress(sample: Sample): Regression {
  const { response } = sample;
  const size = sample.names.length;
  const padded = new Float64Array(size * size);
  invertSymmetric(gram(sample.predictors), size, padded);
  const kept = sample.names.map((_, j) => j).filter((j) => padded[j * size + j] > 0);
  const dependent = sample.names.filter((_, j) => j >= sample.covariates && !kept.includes(j));
  const predictors = kept.map((j) => sample.predictors[j]);
  const inverse = submatrix(padded, kept);
  const correlations = Float64Array.from(predictors, (column) => dot(column, response) / response.length);
  const coefficients = multiplyVector(inverse, correlations);
  const residuals = response.slice();
  predictors.forEach((column, j) => addMultiple(residuals, -coefficients[j], column));
  return {
    ...sample,
    names: kept.map((j) => sample.names[j]),
    predictors,
    covariates: kept.filter((j) => j < sample.covariates).length,
    dropped: [...sample.dropped, ...dependent.map((name) => ({ name, reason: 'dependent' as const }))],
    inverse,
    coefficients,
    residuals,
    unexplained: dot(residuals, residuals) / response.length,
  };
}
