import { at, get, set } from './memory';

/** sum + a·b, on two numbers at once. It is never fused, so every processor rounds it alike. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function dot(a: usize, b: usize, length: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    low = addProduct(low, v128.load(at(a, i)), v128.load(at(b, i)));
    high = addProduct(high, v128.load(at(a, i), 16), v128.load(at(b, i), 16));
  }
  low = f64x2.add(low, high);
  let sum = f64x2.extract_lane(low, 0) + f64x2.extract_lane(low, 1);
  for (; i < length; i++) sum += get(a, i) * get(b, i);
  return sum;
}

export function addScaled(into: usize, length: i32, from: usize, weight: f64): void {
  const weights = f64x2.splat(weight);
  const bytes = at(0, length & ~1);
  for (let i: usize = 0; i < bytes; i += 16) {
    v128.store(into + i, addProduct(v128.load(into + i), weights, v128.load(from + i)));
  }
  const last = length - 1;
  if (length & 1) set(into, last, get(into, last) + weight * get(from, last));
}

/** Four `addScaled` in one pass, which reads and writes `into` once. */
export function addFourScaled(
  into: usize,
  length: i32,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  weightA: f64,
  weightB: f64,
  weightC: f64,
  weightD: f64,
): void {
  const wa = f64x2.splat(weightA);
  const wb = f64x2.splat(weightB);
  const wc = f64x2.splat(weightC);
  const wd = f64x2.splat(weightD);
  const bytes = at(0, length & ~1);
  for (let i: usize = 0; i < bytes; i += 16) {
    const first = addProduct(addProduct(v128.load(into + i), wa, v128.load(a + i)), wb, v128.load(b + i));
    v128.store(into + i, addProduct(addProduct(first, wc, v128.load(c + i)), wd, v128.load(d + i)));
  }
  if (length & 1) {
    const last = length - 1;
    const first = get(into, last) + weightA * get(a, last) + weightB * get(b, last);
    set(into, last, first + weightC * get(c, last) + weightD * get(d, last));
  }
}

function nextNonZero(weights: usize, weightStride: i32, from: i32, count: i32): i32 {
  while (from < count && get(weights, from * weightStride) === 0) from++;
  return from;
}

export function addCombination(
  into: usize,
  length: i32,
  vectors: usize,
  stride: i32,
  count: i32,
  weights: usize,
  weightStride: i32,
): void {
  let a = nextNonZero(weights, weightStride, 0, count);
  while (a < count) {
    const b = nextNonZero(weights, weightStride, a + 1, count);
    const c = nextNonZero(weights, weightStride, b + 1, count);
    const d = nextNonZero(weights, weightStride, c + 1, count);
    if (d < count) {
      addFourScaled(
        into,
        length,
        at(vectors, a * stride),
        at(vectors, b * stride),
        at(vectors, c * stride),
        at(vectors, d * stride),
        get(weights, a * weightStride),
        get(weights, b * weightStride),
        get(weights, c * weightStride),
        get(weights, d * weightStride),
      );
      a = nextNonZero(weights, weightStride, d + 1, count);
    } else {
      addScaled(into, length, at(vectors, a * stride), get(weights, a * weightStride));
      a = b;
    }
  }
}

export function addSquares(into: usize, rows: usize, count: i32, width: i32): void {
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < width; j += 2) {
      const pair = v128.load(at(rows, i * width + j));
      v128.store(at(into, j), addProduct(v128.load(at(into, j)), pair, pair));
    }
  }
}
