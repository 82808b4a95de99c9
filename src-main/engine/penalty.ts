import type { Settings } from '@shared/settings/definitions';

export type Penalty = Settings['penalty'];

/**
 * All three penalties have one shape. The slope is λ while |β| is below `bendsAt`·λ, then falls in a straight line
 * to reach zero at `flatAt`·λ.
 */
export const PENALTY_SHAPES: Record<Penalty, { bendsAt: number; flatAt: number }> = {
  scad: { bendsAt: 1, flatAt: 3.7 },
  mcp: { bendsAt: 0, flatAt: 3 },
  lasso: { bendsAt: Infinity, flatAt: Infinity },
};

/** p′(size), for a coefficient of absolute value `size`. */
export function penaltySlope(penalty: Penalty, lambda: number, size: number): number {
  const { bendsAt, flatAt } = PENALTY_SHAPES[penalty];
  if (size / lambda <= bendsAt) return lambda;
  return size < flatAt * lambda ? (flatAt * lambda - size) / (flatAt - bendsAt) : 0;
}

/** p″(size), for a coefficient of absolute value `size`. It is never positive. */
export function penaltyCurvature(penalty: Penalty, lambda: number, size: number): number {
  const { bendsAt, flatAt } = PENALTY_SHAPES[penalty];
  return size > bendsAt * lambda && size < flatAt * lambda ? -1 / (flatAt - bendsAt) : 0;
}
