/** A column is dependent when earlier ones leave less than this share of its sum of squares unexplained. */
export const DEPENDENCE_TOLERANCE = 1e-10;

export interface Cholesky {
  /** The columns that do not depend on earlier ones. */
  kept: number[];
  /** The rows of the lower-triangular factor of the kept columns. */
  factor: number[][];
}

/** Factors a flat Gram matrix column by column, passing over each column that depends on those before it. */
export function cholesky(gram: Float64Array, size: number): Cholesky {
  const kept: number[] = [];
  const factor: number[][] = [];
  for (let column = 0; column < size; column++) {
    const row: number[] = [];
    const total = gram[column * size + column];
    let unexplained = total;
    for (let k = 0; k < kept.length; k++) {
      const earlier = factor[k];
      let value = gram[column * size + kept[k]];
      for (let m = 0; m < k; m++) value -= row[m] * earlier[m];
      row.push(value / earlier[k]);
      unexplained -= row[k] * row[k];
    }
    if (!(unexplained > DEPENDENCE_TOLERANCE * Math.abs(total))) continue;
    row.push(Math.sqrt(unexplained));
    kept.push(column);
    factor.push(row);
  }
  return { kept, factor };
}

/** The flat inverse of the Gram matrix of the kept columns. */
export function invertFactor(factor: number[][]): Float64Array {
  const size = factor.length;
  const inverse = new Float64Array(size * size);
  const inverseRows: number[][] = [];
  for (let i = 0; i < size; i++) {
    const row = new Array<number>(i + 1).fill(0);
    for (let k = 0; k < i; k++) {
      const multiple = factor[i][k] / factor[i][i];
      for (let j = 0; j <= k; j++) row[j] -= multiple * inverseRows[k][j];
    }
    row[i] = 1 / factor[i][i];
    inverseRows.push(row);
    for (let j = 0; j <= i; j++) for (let k = 0; k <= i; k++) inverse[j * size + k] += row[j] * row[k];
  }
  return inverse;
}
