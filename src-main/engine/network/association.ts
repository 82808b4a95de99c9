import type { SplitNetwork } from '@shared/results/split';
import { submatrix } from '../matrices';
import type { Random } from '../random';

/** The estimates on a fresh resample, or null if it is singular. The buffer may be reused. */
export type Draw = () => Float64Array | null;

/** Hears of each predictor, by its place, that a resample left constant or dependent on earlier ones. */
export type OnCollapse = (predictor: number) => void;

/** How each predictor goes with the response, by one weight. */
export interface Association {
  names: string[];
  dropped: SplitNetwork['dropped'];
  estimate: Float64Array;
  /** The covariance of the estimates, for a weight that has a formula. */
  plugIn?: () => Float64Array;
  resampler?: (random: Random, onCollapse?: OnCollapse) => Draw;
  /** Further covariance that comparisons between predictors must allow for. */
  scaleCovariance?: Float64Array;
  /** The predictors leave no residual, so there is nothing to resample. */
  exactFit?: boolean;
}

/** The association of some of its predictors, by their places. The others stay in the regression behind it. */
export function restricted(whole: Association, places: number[]): Association {
  const { names, plugIn, resampler, scaleCovariance } = whole;
  if (places.length === names.length) return whole;
  const pick = (values: Float64Array | null): Float64Array | null =>
    values && Float64Array.from(places, (j) => values[j]);
  return {
    ...whole,
    names: places.map((j) => names[j]),
    estimate: pick(whole.estimate)!,
    plugIn: plugIn && (() => submatrix(plugIn(), places)),
    scaleCovariance: scaleCovariance && submatrix(scaleCovariance, places),
    resampler:
      resampler &&
      ((random, onCollapse) => {
        const draw = resampler(random, (j) => places.includes(j) && onCollapse?.(places.indexOf(j)));
        return () => pick(draw());
      }),
  };
}

/** From an estimate to the strength θ. */
export interface Transform {
  strength(estimate: number): number;
  slope(estimate: number): number;
}

export const SIGNED: Transform = { strength: (r) => (1 + r) / 2, slope: () => 1 / 2 };
export const SIZE: Transform = { strength: Math.abs, slope: (estimate) => (estimate < 0 ? -1 : 1) };
