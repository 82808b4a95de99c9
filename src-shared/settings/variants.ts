import type { Settings } from './definitions';

/** What the rules, the engine and the wording need to know of a weight. */
export interface WeightTraits {
  /** The values that its estimate can take. */
  range: [least: number, most: number];
  /** Whether the groups keep opposite effects apart, ignore a sign that the estimate has, or it has none. */
  sign: 'kept' | 'ignored' | 'none';
  /** A vertex is a numeric predictor or an indicator, or else a whole category with no selection. */
  unit: 'predictor' | 'factor';
  holdsOthersFixed?: true;
  hasPlugIn?: true;
  /** Its estimate is a partial correlation, which every family has. */
  isPartial?: true;
  seesCurves?: true;
}

const regression = { unit: 'predictor', holdsOthersFixed: true, hasPlugIn: true } as const;

export const WEIGHT_TRAITS: Record<Settings['weight'], WeightTraits> = {
  partial: { ...regression, range: [-1, 1], sign: 'kept', isPartial: true },
  'partial-size': { ...regression, range: [-1, 1], sign: 'ignored', isPartial: true },
  coefficient: { ...regression, range: [-Infinity, Infinity], sign: 'ignored' },
  pearson: { unit: 'predictor', range: [-1, 1], sign: 'kept' },
  distance: { unit: 'predictor', range: [0, 1], sign: 'none', seesCurves: true },
  information: { unit: 'predictor', range: [0, 1], sign: 'none', seesCurves: true },
  interaction: { unit: 'factor', range: [0, 1], sign: 'none', holdsOthersFixed: true },
};

export interface EstimatorTraits {
  /** It halves the rows many times. The others make one pass over all rows. */
  splits: boolean;
  selects: boolean;
  /** Its estimates are those of the penalised fit itself, with no refit and no t-tests. */
  keepsFit: boolean;
  /** Ten-fold cross-validation needs ten rows in the selecting half. */
  fewestRows: number;
}

export const ESTIMATOR_TRAITS: Record<Settings['estimator'], EstimatorTraits> = {
  split: { splits: true, selects: true, keepsFit: false, fewestRows: 20 },
  direct: { splits: false, selects: false, keepsFit: false, fewestRows: 10 },
  penalized: { splits: false, selects: true, keepsFit: true, fewestRows: 20 },
};

export interface FamilyTraits {
  response: 'number' | 'class' | 'count' | 'time';
  /** What exp(coefficient) is; null where a coefficient is a plain change in the response. */
  ratio: 'odds ratio' | 'rate ratio' | 'hazard ratio' | null;
}

const FAMILY_TRAITS: Record<Settings['family'], FamilyTraits> = {
  gaussian: { response: 'number', ratio: null },
  binomial: { response: 'class', ratio: 'odds ratio' },
  poisson: { response: 'count', ratio: 'rate ratio' },
  cox: { response: 'time', ratio: 'hazard ratio' },
};

export const weightOf = ({ weight }: Pick<Settings, 'weight'>): WeightTraits => WEIGHT_TRAITS[weight];
export const estimatorOf = ({ estimator }: Pick<Settings, 'estimator'>): EstimatorTraits => ESTIMATOR_TRAITS[estimator];
export const familyOf = ({ family }: Pick<Settings, 'family'>): FamilyTraits => FAMILY_TRAITS[family];

export const comparesFactors = (settings: Pick<Settings, 'weight'>): boolean => weightOf(settings).unit === 'factor';

/** How a run reaches its one answer: by an aggregation, or by the one pass of an estimator that does not split. */
export type Route = Settings['aggregate'] | Exclude<Settings['estimator'], 'split'>;

export function routeOf({ estimator, aggregate }: Pick<Settings, 'estimator' | 'aggregate'>): Route {
  return estimator === 'split' ? aggregate : estimator;
}

export const isPooled = (settings: Pick<Settings, 'estimator' | 'aggregate'>): boolean =>
  routeOf(settings) === 'pooled';
