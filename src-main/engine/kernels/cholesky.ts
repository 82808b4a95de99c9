import { withArena } from './arena';

/** A column is dependent when the earlier ones explain all but this share of its variance. */
const DEPENDENT = 1e-10;

/**
 * Inverts a covariance-like matrix (flat, size × size), passing over each column that is constant or dependent on
 * earlier ones: its row and column of the result are zero. Returns whether every column was used.
 */
export function invertSymmetric(matrix: Float64Array, size: number, into: Float64Array): boolean {
  return withArena((arena) => {
    const factor = arena.store(matrix);
    const inverse = arena.allocate(size * size);
    const skipped = arena.kernels.factorize(factor, size, DEPENDENT);
    arena.kernels.invertFactor(factor, size, inverse);
    into.set(arena.doubles(inverse, size * size));
    return skipped === 0;
  });
}
