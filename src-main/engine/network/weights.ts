import type { Settings } from '@shared/settings/definitions';
import { SIGNED, SIZE } from './association';
import type { Association, Transform } from './association';
import type { Sample } from './sample';
import { leastSquaresCoefficients } from './weights/coefficient';
import { distanceCorrelations } from './weights/distance';
import { informationCorrelations } from './weights/information';
import { partialCorrelations } from './weights/partial';
import { pearsonCorrelations } from './weights/pearson';

type DrawCost = (rows: number, vertices: number) => number;

interface Weight {
  associate(sample: Sample): Association;
  transform: Transform;
  /** Roughly the arithmetic steps that one resample takes. */
  drawCost: DrawCost;
}

const joint: DrawCost = (n, q) => (n * q * q) / 8 + q ** 3;
const marginal =
  (stepsPerValue: (rows: number) => number): DrawCost =>
  (n, q) =>
    n * q * stepsPerValue(n) + 3 * q * q;

/** The weights that give each vertex a strength. Interaction shares weigh the edges directly: see factors.ts. */
export const WEIGHTS: Record<Exclude<Settings['weight'], 'interaction'>, Weight> = {
  partial: { associate: partialCorrelations, transform: SIGNED, drawCost: joint },
  'partial-size': { associate: partialCorrelations, transform: SIZE, drawCost: joint },
  coefficient: { associate: leastSquaresCoefficients, transform: SIZE, drawCost: joint },
  pearson: { associate: pearsonCorrelations, transform: SIGNED, drawCost: marginal(() => 3) },
  distance: { associate: distanceCorrelations, transform: SIZE, drawCost: marginal((n) => 8 * Math.log2(n)) },
  information: { associate: informationCorrelations, transform: SIZE, drawCost: marginal(() => 15) },
};
