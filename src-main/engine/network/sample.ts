import type { SplitNetwork } from '@shared/results/split';
import { cholesky, invertFactor } from '../cholesky';
import type { Design } from '../design';
import { takeRows } from '../halves';
import { dot, gram, standardizeInPlace } from '../moments';
import { multiplyVector } from './matrices';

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

export function columnsNamed(design: Design, names: string[]): Float64Array[] {
  return names.map((name) => design.columns[design.names.indexOf(name)]);
}

/** Leaves out the predictors that are constant on these rows. */
export function takeSample(design: Design, names: string[], rows: Int32Array): Sample {
  const response = takeRows(design.response, rows);
  const responseScale = standardizeInPlace(response);
  const sample: Sample = { names: [], predictors: [], response, responseScale, dropped: [] };
  columnsNamed(design, names).forEach((column, j) => {
    const values = takeRows(column, rows);
    if (standardizeInPlace(values) === 0) {
      sample.dropped.push({ name: names[j], reason: 'constant' });
    } else {
      sample.names.push(names[j]);
      sample.predictors.push(values);
    }
  });
  return sample;
}

/** Adds `multiple` times `column` to `target`. */
export function addMultiple(target: Float64Array, multiple: number, column: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += multiple * column[i];
}

/** Least squares, leaving out each predictor that depends on earlier ones. */
export function regress(sample: Sample): Regression {
  const { response } = sample;
  const { kept, factor } = cholesky(gram(sample.predictors), sample.names.length);
  const dependent = sample.names.filter((_, j) => !kept.includes(j));
  const predictors = kept.map((j) => sample.predictors[j]);
  const inverse = invertFactor(factor);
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
