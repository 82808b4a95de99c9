import type { SplitNetwork } from '@shared/results/split';
import type { Design } from '../design';
import { pickAndFill } from '../halves';
import { invertSymmetric } from '../kernels/cholesky';
import { addMultiple, dot, standardizeInPlace } from '../moments';
import { gram, multiplyVector } from '../matrices';

/** The rows that measure a network. The response and the predictors are standardised on them. */
export interface Sample {
  names: string[];
  predictors: Float64Array[];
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
  const sample: Sample = { names: [], predictors: [], response, responseScale, dropped: [] };
  for (const name of names) {
    const values = pickAndFill(design.columns[design.names.indexOf(name)], rows);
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
  const dependent = sample.names.filter((_, j) => !kept.includes(j));
  const predictors = kept.map((j) => sample.predictors[j]);
  const q = kept.length;
  const inverse = new Float64Array(q * q).map((_, at) => padded[kept[Math.floor(at / q)] * size + kept[at % q]]);
  const correlations = Float64Array.from(predictors, (column) => dot(column, response) / response.length);
  const coefficients = multiplyVector(inverse, correlations);
  const residuals = response.slice();
  predictors.forEach((column, j) => addMultiple(residuals, -coefficients[j], column));
  return {
    ...sample,
    names: kept.map((j) => sample.names[j]),
    predictors,
    dropped: [...sample.dropped, ...dependent.map((name) => ({ name, reason: 'dependent' as const }))],
    inverse,
    coefficients,
    residuals,
    unexplained: dot(residuals, residuals) / response.length,
  };
}
