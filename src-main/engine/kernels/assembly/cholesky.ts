import { at, clear, get, set } from './memory';
import { mirror } from './cross-products';
import { addScaled, dot } from './vectors';

// A factor is L of LL′ in the lower triangle, row by row, with the reciprocals of L's diagonal on the diagonal.

export function factorize(matrix: usize, size: i32, tolerance: f64): i32 {
  let skipped = 0;
  for (let i = 0; i < size; i++) {
    const row = at(matrix, i * size);
    solveLower(matrix, size, row, i);
    const remainder = get(row, i) - dot(row, row, i);
    if (remainder > tolerance * abs(get(row, i))) {
      set(row, i, 1 / sqrt(remainder));
    } else {
      clear(row, i + 1);
      skipped++;
    }
  }
  return skipped;
}

function solveLower(factor: usize, size: i32, vector: usize, length: i32): void {
  for (let j = 0; j < length; j++) {
    const row = at(factor, j * size);
    set(vector, j, (get(vector, j) - dot(row, vector, j)) * get(row, j));
  }
}

/** Replaces `vector` with (LL′)⁻¹·vector. */
export function solveFactor(factor: usize, size: i32, vector: usize): void {
  solveLower(factor, size, vector, size);
  for (let j = size - 1; j >= 0; j--) {
    const row = at(factor, j * size);
    const value = get(vector, j) * get(row, j);
    set(vector, j, value);
    addScaled(vector, j, row, -value);
  }
}

export function invertFactor(factor: usize, size: i32, inverse: usize): void {
  // L⁻¹ replaces L row by row, and each finished row adds its outer product to the inverse.
  clear(inverse, size * size);
  for (let i = 0; i < size; i++) {
    const row = at(factor, i * size);
    const reciprocal = get(row, i);
    for (let j = 0; j < i; j++) {
      const weight = -get(row, j) * reciprocal;
      set(row, j, 0);
      addScaled(row, j + 1, at(factor, j * size), weight);
    }
    for (let j = 0; j <= i; j++) addScaled(at(inverse, j * size), j + 1, row, get(row, j));
  }
  mirror(inverse, size);
}
