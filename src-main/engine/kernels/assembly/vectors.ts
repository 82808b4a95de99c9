import { at, get, set } from './memory';

/** sum + a·b, on two numbers at once. It is never fused, so every processor rounds it alike. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function sum(vector: usize, length: i32): f64 {
  let sums = f64x2.splat(0);
  for (let i = 0; i + 2 <= length; i += 2) sums = f64x2.add(sums, v128.load(at(vector, i)));
  return sumOfLanes(sums) + (length & 1 ? get(vector, length - 1) : 0);
}

export function dot(a: usize, b: usize, length: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    low = addProduct(low, v128.load(at(a, i)), v128.load(at(b, i)));
    high = addProduct(high, v128.load(at(a, i), 16), v128.load(at(b, i), 16));
  }
  let total = sumOfLanes(f64x2.add(low, high));
  for (; i < length; i++) total += get(a, i) * get(b, i);
  return total;
}

/** Writes the products of `vector` with four others, reading it once. The length is a multiple of 4. */
export function fourDots(into: usize, vector: usize, length: i32, a: usize, b: usize, c: usize, d: usize): void {
  let sumA = f64x2.splat(0);
  let sumB = sumA;
  let sumC = sumA;
  let sumD = sumA;
  for (const end = at(vector, length); vector < end; vector += 32, a += 32, b += 32, c += 32, d += 32) {
    const low = v128.load(vector);
    const high = v128.load(vector, 16);
    sumA = f64x2.add(sumA, addProduct(f64x2.mul(low, v128.load(a)), high, v128.load(a, 16)));
    sumB = f64x2.add(sumB, addProduct(f64x2.mul(low, v128.load(b)), high, v128.load(b, 16)));
    sumC = f64x2.add(sumC, addProduct(f64x2.mul(low, v128.load(c)), high, v128.load(c, 16)));
    sumD = f64x2.add(sumD, addProduct(f64x2.mul(low, v128.load(d)), high, v128.load(d, 16)));
  }
  set(into, 0, sumOfLanes(sumA));
  set(into, 1, sumOfLanes(sumB));
  set(into, 2, sumOfLanes(sumC));
  set(into, 3, sumOfLanes(sumD));
}

/** into = (from − centre)·factor */
export function rescale(into: usize, length: i32, from: usize, centre: f64, factor: f64): void {
  const centres = f64x2.splat(centre);
  const factors = f64x2.splat(factor);
  const bytes = at(0, length & ~1);
  for (let i: usize = 0; i < bytes; i += 16) {
    v128.store(into + i, f64x2.mul(f64x2.sub(v128.load(from + i), centres), factors));
  }
  if (length & 1) set(into, length - 1, (get(from, length - 1) - centre) * factor);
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
