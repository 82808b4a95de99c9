import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { dot, standardize } from '../moments';

/** The columns must have no gaps. A constant one correlates with nothing but itself. */
export function correlationMatrix(columns: Float64Array[]): Matrix {
  const standardized = columns.map((column) => standardize(column));
  const matrix = Matrix.eye(columns.length);
  standardized.forEach((first, i) => {
    for (let j = 0; j < i; j++) {
      const second = standardized[j];
      const correlation = first && second ? dot(first, second) / first.length : 0;
      matrix.set(i, j, correlation).set(j, i, correlation);
    }
  });
  return matrix;
}

/**
 * A point for each column, with the same angles between them as the standardised columns have.
 * It has as many coordinates as there are columns, so later work does not grow with the rows.
 */
export function columnPoints(columns: Float64Array[]): number[][] {
  const eigen = new EigenvalueDecomposition(correlationMatrix(columns), { assumeSymmetric: true });
  const lengths = eigen.realEigenvalues.map((value) => Math.sqrt(Math.max(value, 0)));
  return eigen.eigenvectorMatrix.mulRowVector(lengths).to2DArray();
}
