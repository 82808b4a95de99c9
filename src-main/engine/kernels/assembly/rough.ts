import { at } from './memory';

// A unit vector rounded to 16-bit integers takes a quarter of the memory, and one instruction multiplies eight of its
// entries. Lengths are multiples of 8. No partial sum of a product can overflow, by Cauchy and Schwarz.

const ONE: f64 = 32767;

function roundFour(from: usize, factor: v128): v128 {
  // Adding 1.5·2⁵² leaves the nearest integer in the low bits.
  const shift = f64x2.splat(6755399441055744);
  const low = f64x2.add(f64x2.mul(v128.load(from), factor), shift);
  const high = f64x2.add(f64x2.mul(v128.load(from, 16), factor), shift);
  return i32x4.shuffle(low, high, 0, 2, 4, 6);
}

/** @param perLength One over the vector's length. */
export function roundUnitVector(into: usize, from: usize, perLength: f64, length: i32): void {
  const factor = f64x2.splat(ONE * perLength);
  for (let i = 0; i < length; i += 8) {
    const low = inline.always(roundFour(at(from, i), factor));
    v128.store(into + 2 * i, i16x8.narrow_i32x4_s(low, inline.always(roundFour(at(from, i + 4), factor))));
  }
}

/** The most by which `roughDot` can differ from the product of the unit vectors. */
export function roughError(length: i32): f64 {
  const rounding = sqrt(length as f64) / (2 * ONE);
  return rounding * (2 + rounding);
}

export function roughDot(a: usize, b: usize, length: i32): f64 {
  const end = a + 2 * length;
  let sums = i32x4.splat(0);
  for (; a + 64 <= end; a += 64, b += 64) {
    const first = i32x4.dot_i16x8_s(v128.load(a), v128.load(b));
    const second = i32x4.dot_i16x8_s(v128.load(a, 16), v128.load(b, 16));
    const third = i32x4.dot_i16x8_s(v128.load(a, 32), v128.load(b, 32));
    const fourth = i32x4.dot_i16x8_s(v128.load(a, 48), v128.load(b, 48));
    sums = i32x4.add(sums, i32x4.add(i32x4.add(first, second), i32x4.add(third, fourth)));
  }
  for (; a < end; a += 16, b += 16) sums = i32x4.add(sums, i32x4.dot_i16x8_s(v128.load(a), v128.load(b)));
  sums = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return ((i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1)) as f64) * (1 / (ONE * ONE));
}
