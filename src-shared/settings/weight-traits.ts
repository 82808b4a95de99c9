import type { Settings } from './definitions';

/** What the rules, the limits and the wording need to know of a weight. */
interface WeightTraits {
  /** The values that its estimate can take. */
  range: [least: number, most: number];
  /** Whether the groups keep opposite effects apart, ignore a sign that the estimate has, or it has none. */
  sign: 'kept' | 'ignored' | 'none';
  holdsOthersFixed: boolean;
  hasPlugIn: boolean;
  seesCurves: boolean;
}

export const WEIGHT_TRAITS: Record<Settings['weight'], WeightTraits> = {
  partial: { range: [-1, 1], sign: 'kept', holdsOthersFixed: true, hasPlugIn: true, seesCurves: false },
  'partial-size': { range: [-1, 1], sign: 'ignored', holdsOthersFixed: true, hasPlugIn: true, seesCurves: false },
  coefficient: {
    range: [-Infinity, Infinity],
    sign: 'ignored',
    holdsOthersFixed: true,
    hasPlugIn: true,
    seesCurves: false,
  },
  pearson: { range: [-1, 1], sign: 'kept', holdsOthersFixed: false, hasPlugIn: false, seesCurves: false },
  distance: { range: [0, 1], sign: 'none', holdsOthersFixed: false, hasPlugIn: false, seesCurves: true },
  information: { range: [0, 1], sign: 'none', holdsOthersFixed: false, hasPlugIn: false, seesCurves: true },
  interaction: { range: [0, 1], sign: 'none', holdsOthersFixed: true, hasPlugIn: false, seesCurves: false },
};
