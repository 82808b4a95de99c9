import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { standardize } from '../moments';
import { gram } from '../matrices';

/** The columns must have no gaps. A constant one becomes zeros. */
export function standardizeAll(columns: Float64Array[]): Float64Array[] {
  return columns.map((column) => standardize(column) ?? new Float64Array(column.length));
}

/** A constant column correlates with nothing but itself. */
export function correlationMatrix(columns: Float64Array[]): Matrix {
  const matrix = Matrix.from1DArray(columns.length, columns.length, gram(standardizeAll(columns)));
  columns.forEach((_, i) => matrix.set(i, i, 1));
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
