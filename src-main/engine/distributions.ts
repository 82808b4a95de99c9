// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient types cannot be imported
/// <reference path="./jstat.d.ts" />
import jStat from 'jstat';

/** P(|T| ≥ |t|) for Student's t. It keeps its relative precision in the far tail, where 1 − cdf is zero. */
export function twoSidedTPValue(t: number, degreesOfFreedom: number): number {
  return jStat.ibeta(degreesOfFreedom / (degreesOfFreedom + t * t), degreesOfFreedom / 2, 0.5);
}

/** The x for which P(χ² > x) = p. */
export function upperChiSquareQuantile(p: number, degreesOfFreedom: number): number {
  return degreesOfFreedom > 0 ? jStat.chisquare.inv(1 - p, degreesOfFreedom) : 0;
}

/** Below this tail probability, jstat's normal quantile drifts from R's: by 0.13 at 1e-17. */
const FAR_TAIL = 1e-4;

/** The z for which P(Z > z) = p. */
export function upperNormalQuantile(p: number): number {
  if (p >= FAR_TAIL) return -jStat.normal.inv(p, 0, 1);
  const logP = Math.log(Math.max(p, Number.MIN_VALUE));
  let z = Math.sqrt(-2 * logP);
  // Newton's method on the log of the tail, which is concave, so the steps close in from above.
  for (let step = 0; step < 8; step++) {
    const ratio = millsRatio(z);
    z += (Math.log(ratio / Math.sqrt(2 * Math.PI)) - (z * z) / 2 - logP) * ratio;
  }
  return z;
}

/** The upper tail over the density, by Laplace's continued fraction. Exact to rounding for z above 3. */
function millsRatio(z: number): number {
  let denominator = z;
  for (let term = 60; term > 0; term--) denominator = z + term / denominator;
  return 1 / denominator;
}

/** The half-width of a 95% interval, in standard errors. */
export const Z_95 = upperNormalQuantile(0.025);
