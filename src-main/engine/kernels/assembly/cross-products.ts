import { at, get, set } from './memory';
import { addProduct } from './vectors';

function addToRow(row: usize, low: v128, high: v128): void {
  v128.store(row, f64x2.add(v128.load(row), low));
  v128.store(row, f64x2.add(v128.load(row, 16), high), 16);
}

/** One 4 × 4 tile of the products, summed in eight registers. */
function addTile(tile: usize, left: usize, right: usize, count: i32, width: i32): void {
  const step = at(0, width);
  let low0 = f64x2.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  for (const end = at(left, count * width); left < end; left += step, right += step) {
    const low = v128.load(right);
    const high = v128.load(right, 16);
    let factor = v128.load64_splat(left);
    low0 = addProduct(low0, factor, low);
    high0 = addProduct(high0, factor, high);
    factor = v128.load64_splat(left, 8);
    low1 = addProduct(low1, factor, low);
    high1 = addProduct(high1, factor, high);
    factor = v128.load64_splat(left, 16);
    low2 = addProduct(low2, factor, low);
    high2 = addProduct(high2, factor, high);
    factor = v128.load64_splat(left, 24);
    low3 = addProduct(low3, factor, low);
    high3 = addProduct(high3, factor, high);
  }
  addToRow(tile, low0, high0);
  addToRow(tile + step, low1, high1);
  addToRow(tile + 2 * step, low2, high2);
  addToRow(tile + 3 * step, low3, high3);
}

export function addCrossProducts(into: usize, rows: usize, count: i32, width: i32): void {
  for (let i = 0; i < width; i += 4) {
    for (let j = 0; j <= i; j += 4) addTile(at(into, i * width + j), at(rows, i), at(rows, j), count, width);
  }
}

export function mirror(matrix: usize, width: i32): void {
  for (let i = 0; i < width; i++) {
    for (let j = 0; j < i; j++) set(matrix, j * width + i, get(matrix, i * width + j));
  }
}
