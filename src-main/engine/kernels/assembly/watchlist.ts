import { allocate, at, copy, zeros } from './memory';
import { addProduct, sumOfLanes } from './vectors';

/** Bounds are compared this many at a time. */
export const BLOCK = 32;
/** More than the relative error of a 32-bit float. */
const FLOAT_ERROR = 1e-6;

/**
 * Some inactive predictors, each with an upper bound on its correlation with the residual. When the residual's unit
 * vector moves a distance d, no correlation changes by more than d, so an old bound plus the way since is still a bound.
 */
@unmanaged
export class Watchlist {
  /** For each predictor, a 32-bit float: its bound less the `travelled` of that time, or −∞ if it is not listed. */
  bounds: usize;
  travelled: f64;
  /** The residual's unit vector at the last look. */
  direction: usize;
}

export function emptyWatchlist(predictors: i32, height: i32): Watchlist {
  const list = changetype<Watchlist>(zeros(offsetof<Watchlist>() / 8 + 1));
  list.bounds = allocate((predictors + BLOCK) / 2);
  list.direction = zeros(height);
  for (let j = 0; j < predictors + BLOCK - 1; j++) unlist(list, j);
  return list;
}

export function setBound(list: Watchlist, j: i32, bound: f64): void {
  store<f32>(list.bounds + 4 * j, (bound - list.travelled) as f32);
}

export function unlist(list: Watchlist, j: i32): void {
  setBound(list, j, -Infinity);
}

export function isListed(list: Watchlist, j: i32): bool {
  return load<f32>(list.bounds + 4 * j) > -Infinity;
}

export function follow(list: Watchlist, direction: usize, height: i32): void {
  const last = list.direction;
  let low = f64x2.splat(0);
  let high = low;
  for (let i = 0; i < height; i += 4) {
    const first = f64x2.sub(v128.load(at(direction, i)), v128.load(at(last, i)));
    const second = f64x2.sub(v128.load(at(direction, i), 16), v128.load(at(last, i), 16));
    low = addProduct(low, first, first);
    high = addProduct(high, second, second);
  }
  list.travelled += sqrt(sumOfLanes(f64x2.add(low, high)));
  copy(last, direction, height);
}

/** What `doubtful` compares the stored bounds with, to find the correlations that may exceed `limit`. */
export function storedLimit(list: Watchlist, limit: f64): v128 {
  return f32x4.splat((limit - list.travelled - FLOAT_ERROR * (1 + list.travelled)) as f32);
}

function sixteenAbove(bounds: usize, limit: v128): i32 {
  const low = i16x8.narrow_i32x4_s(f32x4.gt(v128.load(bounds), limit), f32x4.gt(v128.load(bounds, 16), limit));
  const high = i16x8.narrow_i32x4_s(f32x4.gt(v128.load(bounds, 32), limit), f32x4.gt(v128.load(bounds, 48), limit));
  return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
}

/** A bit for each predictor of the block that starts at `first`. */
export function doubtful(list: Watchlist, first: i32, limit: v128): i32 {
  const bounds = list.bounds + 4 * first;
  return inline.always(sixteenAbove(bounds, limit)) | (inline.always(sixteenAbove(bounds + 64, limit)) << 16);
}
