import type { Settings } from '@shared/settings/definitions';
import { SIGNED, SIZE } from './association';
import type { Association, Transform } from './association';
import type { Sample } from './sample';
import { leastSquaresCoefficients } from './weights/coefficient';
import { distanceCorrelations } from './weights/distance';
import { informationCorrelations } from './weights/information';
import { partialCorrelations } from './weights/partial';
import { pearsonCorrelations } from './weights/pearson';

export interface Weight {
  associate(sample: Sample): Association;
  transform: Transform;
  /** It holds the other predictors fixed, so it needs more rows than predictors. */
  joint: boolean;
  /** Roughly the arithmetic steps that one resample takes. */
  drawCost(rows: number, vertices: number): number;
}

const joint = { joint: true, drawCost: (n: number, q: number) => (n * q * q) / 8 + q ** 3 };
const marginal = (stepsPerValue: (rows: number) => number): Pick<Weight, 'joint' | 'drawCost'> => ({
  joint: false,
  drawCost: (n, q) => n * q * stepsPerValue(n) + 3 * q * q,
});

/** The weights that give each vertex a strength. Interaction shares weigh the edges directly: see factors.ts. */
export const WEIGHTS: Record<Exclude<Settings['weight'], 'interaction'>, Weight> = {
  partial: { associate: partialCorrelations, transform: SIGNED, ...joint },
  'partial-size': { associate: partialCorrelations, transform: SIZE, ...joint },
  coefficient: { associate: leastSquaresCoefficients, transform: SIZE, ...joint },
  pearson: { associate: pearsonCorrelations, transform: SIGNED, ...marginal(() => 3) },
  distance: { associate: distanceCorrelations, transform: SIZE, ...marginal((n) => 8 * Math.log2(n)) },
  information: { associate: informationCorrelations, transform: SIZE, ...marginal(() => 15) },
};
