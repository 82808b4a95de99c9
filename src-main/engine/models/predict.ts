import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { pickAndFill } from '../halves';
import { dot, mean } from '../moments';

/** A direction with less than this share of the largest variance counts as a linear dependence. */
const DEPENDENT = 1e-10;

/**
 * Fits least squares on the `training` rows and predicts the `test` rows. The terms must be centred on the training
 * rows and share one scale. Dependent terms share their coefficient.
 */
export function predictHeldOut(
  terms: Float64Array[],
  response: Float64Array,
  training: Int32Array,
  test: Int32Array,
): Float64Array {
  const known = pickAndFill(response, training);
  const intercept = mean(known);
  const predictions = new Float64Array(test.length).fill(intercept);
  if (terms.length === 0) return predictions;

  const centred = known.map((value) => value - intercept);
  const columns = terms.map((term) => pickAndFill(term, training));
  const svd = new SingularValueDecomposition(columns.map((a) => columns.map((b) => dot(a, b))));
  const coefficients = svd.rightSingularVectors
    .mulRowVector(svd.diagonal.map((value) => (value > DEPENDENT * svd.norm2 ? 1 / value : 0)))
    .mmul(svd.leftSingularVectors.transpose().mmul(Matrix.columnVector(columns.map((a) => dot(a, centred)))))
    .getColumn(0);
  terms.forEach((term, j) => test.forEach((row, i) => (predictions[i] += coefficients[j] * term[row])));
  return predictions;
}
