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

export function slope(size: f64): f64 {
  if (size <= bendsAt) return lambda;
  return size < flatAt ? (flatAt - size) * concavity : 0;
}

export function curvature(size: f64): f64 {
  return size > bendsAt && size < flatAt ? -concavity : 0;
}

/** How far |β| can grow, or else shrink, before it leaves the piece on which the penalty is one quadratic. */
export function roomInPiece(size: f64, grows: bool): f64 {
  if (size <= bendsAt) return grows ? bendsAt - size : size;
  if (size < flatAt) return grows ? flatAt - size : size - bendsAt;
  return grows ? Infinity : size - flatAt;
}
