/** Square matrices here are flat, row by row. */

export function identity(size: number): Float64Array {
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) matrix[i * size + i] = 1;
  return matrix;
}

export function diagonal(matrix: ArrayLike<number>, size: number): number[] {
  return Array.from({ length: size }, (_, i) => matrix[i * size + i]);
}

export function multiplyVector(matrix: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  const product = new Float64Array(size);
  for (let i = 0; i < size; i++) for (let k = 0; k < size; k++) product[i] += matrix[i * size + k] * vector[k];
  return product;
}

/** L·C·L′: the covariance of L·x, where x has covariance C. */
export function sandwich(outer: Float64Array, covariance: Float64Array, size: number): Float64Array {
  const result = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const half = multiplyVector(covariance, outer.subarray(i * size, (i + 1) * size));
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += outer[j * size + k] * half[k];
      result[i * size + j] = result[j * size + i] = sum;
    }
  }
  return result;
}
