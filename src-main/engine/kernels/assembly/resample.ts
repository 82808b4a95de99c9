import { addCrossProducts } from './cross-products';
import { at, clear, get, getInt, set } from './memory';

/** A variance below this share of the mean square is rounding error. */
const CONSTANT = 1e-12;

export function weightedCovariance(
  into: usize,
  size: i32,
  rows: usize,
  count: i32,
  width: i32,
  weights: usize,
  products: usize,
  batch: usize,
  batchSize: i32,
): void {
  clear(products, width * width);
  let filled = 0;
  for (let i = 0; i < count; i++) {
    // A row of weight zero is copied too, and then overwritten: that is cheaper than a branch nobody can predict.
    const weight = getInt(weights, i);
    const root = f64x2.splat(sqrt(weight as f64));
    const from = at(rows, i * width);
    const to = at(batch, filled * width);
    for (let j = 0; j < width; j += 2) v128.store(at(to, j), f64x2.mul(root, v128.load(at(from, j))));
    filled += i32(weight > 0);
    if (filled === batchSize || i === count - 1) {
      addCrossProducts(products, batch, filled, width);
      filled = 0;
    }
  }

  const sums = at(products, size * width);
  const share = 1 / get(sums, size);
  for (let i = 0; i < size; i++) {
    const mean = get(sums, i) * share;
    const meanSquare = get(products, i * width + i) * share;
    const varies = meanSquare - mean * mean > CONSTANT * meanSquare;
    for (let j = i; j >= 0; j--) {
      const bothVary = varies && (j === i || get(into, j * size + j) > 0);
      const covariance = bothVary ? get(products, i * width + j) * share - mean * (get(sums, j) * share) : 0;
      set(into, i * size + j, covariance);
      set(into, j * size + i, covariance);
    }
  }
}
