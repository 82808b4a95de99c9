// The shape is that of PENALTY_SHAPES in ../../penalty.ts, at one λ.

export let lambda: f64 = 0;
let bendsAt: f64 = 0;
let flatAt: f64 = 0;
/** How fast the slope falls between the two. */
let concavity: f64 = 0;
// Where the slope falls, the threshold function is a line steeper than 1.
let stretch: f64 = 1;
let stretchFrom: f64 = 0;
let stretchOffset: f64 = 0;

export function setPenalty(level: f64, bend: f64, flat: f64): void {
  lambda = level;
  bendsAt = bend * level;
  flatAt = flat * level;
  concavity = flat > bend ? 1 / (flat - bend) : 0;
  stretch = 1 / (1 - concavity);
  stretchFrom = bendsAt + level;
  stretchOffset = stretchFrom * stretch - bendsAt;
}

/** The β that minimises (β − z)²/2 + p(|β|). Sweeps repeat their branches, so branches beat arithmetic on the sign. */
export function threshold(z: f64): f64 {
  if (z > lambda) return z <= stretchFrom ? z - lambda : z < flatAt ? z * stretch - stretchOffset : z;
  if (z < -lambda) return z >= -stretchFrom ? z + lambda : z > -flatAt ? z * stretch + stretchOffset : z;
  return 0;
}

/** The strong rule: a gradient below this is unlikely to reach λ on the way from the previous λ. */
export function strongCutoff(previous: f64): f64 {
  return lambda - (previous - lambda) * stretch;
}

// The rest work on two coefficients at once.

/** The penalty's derivative. At zero it is that from below. */
export function pulls(values: v128): v128 {
  const sizes = f64x2.abs(values);
  const falling = f64x2.pmax(f64x2.splat(0), f64x2.mul(f64x2.sub(f64x2.splat(flatAt), sizes), f64x2.splat(concavity)));
  const slopes = v128.bitselect(f64x2.splat(lambda), falling, f64x2.le(sizes, f64x2.splat(bendsAt)));
  return v128.bitselect(slopes, f64x2.neg(slopes), f64x2.gt(values, f64x2.splat(0)));
}

export function curvatures(sizes: v128): v128 {
  const bent = v128.and(f64x2.gt(sizes, f64x2.splat(bendsAt)), f64x2.lt(sizes, f64x2.splat(flatAt)));
  return v128.and(bent, f64x2.splat(-concavity));
}

/** How far |β| can grow, or else shrink, before it leaves the piece on which the penalty is one quadratic. */
export function roomsInPiece(sizes: v128, grow: v128): v128 {
  const bend = f64x2.splat(bendsAt);
  const flat = f64x2.splat(flatAt);
  const straight = f64x2.le(sizes, bend);
  const sloping = f64x2.lt(sizes, flat);
  const upper = v128.bitselect(bend, v128.bitselect(flat, f64x2.splat(Infinity), sloping), straight);
  const lower = v128.andnot(v128.bitselect(bend, flat, sloping), straight);
  return v128.bitselect(f64x2.sub(upper, sizes), f64x2.sub(sizes, lower), grow);
}
