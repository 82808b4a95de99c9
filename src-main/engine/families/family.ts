import type { HeldOutMeasure } from '@shared/results/models';
import type { Match } from '../search/candidates';

/** No NaN. A yes/no response is 0 or 1. A survival response has its times in `values`, and `events` of 0 or 1. */
export interface Outcome {
  values: Float64Array;
  events: Float64Array | null;
}

export interface Measures {
  rSquared?: number;
  auc?: number;
  logLoss?: number;
  devianceExplained?: number;
  dispersion?: number;
  concordance?: number;
}

export interface FamilyFit {
  /** The places in `terms` that were fitted. A term that is constant, or depends on earlier columns, is left out. */
  kept: number[];
  /** On the link scale. A model without an intercept gets the one that makes the mean linear predictor 0. */
  intercept: number;
  /** One for each of `fixed`: 0 where it depends on earlier ones. */
  fixedCoefficients: Float64Array;
  /** For `kept`, in the table's units. */
  coefficients: Float64Array;
  /** Robust: HC3, or Lin and Wei's for survival. See influence.ts for terms on which those fail. */
  errors: Float64Array;
  /** Partial correlations on the model's latent scale. */
  estimates: Float64Array;
  /** Of the estimates, flat. Each row's influence is divided by 1 − leverage. */
  covariance(): Float64Array;
  /** The linear predictor of each row. */
  linear: Float64Array;
  leverage: Float64Array;
  /** Deviance residuals, which for a linear model are the raw ones. */
  residuals: Float64Array;
  measures(): Measures;
  /** The likelihood has no maximum, so Firth's correction was used. */
  separated: boolean;
  /** The places in `terms` whose coefficients would be infinite without it. */
  diverging: number[];
  /** No residual is left. */
  exact: boolean;
}

export interface WorkingProblem {
  response: Float64Array;
  weights: Float64Array | null;
  match?: Match;
}

/** A kind of response. `fixed` are the covariates, without an intercept. */
export interface Family {
  /** Null if the outcome does not vary, or there are too few rows. A `rough` fit is within a tenth of a standard error. */
  fit(outcome: Outcome, fixed: Float64Array[], terms: Float64Array[], options?: { rough?: boolean }): FamilyFit | null;
  /** The least-squares problem on which search and selection run. */
  working(outcome: Outcome, fixed: Float64Array[]): WorkingProblem;
  /** A closer one, given the leads that a search found. Null where it would be no better. */
  reweighted(outcome: Outcome, fixed: Float64Array[], leads: Float64Array[]): WorkingProblem | null;
  /** The class or the event, 0 or 1 for each row, of which halves and folds get equal shares. */
  strata(outcome: Outcome): Float64Array | null;
  /** From the link scale to the response's. For survival that is the relative hazard. */
  mean(linear: number): number;
  /** How well a linear predictor, which may come from other rows, predicts the outcome. */
  measures(outcome: Outcome, linear: Float64Array): Measures;
  /** How held-out rows are judged: by a loss in each row, by how they are ranked, or both. */
  heldOut: {
    measure: HeldOutMeasure;
    loss?: { of(value: number, linear: number): number; explained: 'rSquared' | 'devianceExplained' };
    ranking?: 'auc' | 'concordance';
  };
  /** Throws an InputError that says what is needed. */
  check(outcome: Outcome, response: string): void;
}

/** What the solver needs to know of a family, for one outcome. */
export interface Likelihood {
  /** The linear predictor of the model without columns. Null if a constant cancels from the likelihood. */
  intercept: number | null;
  /** How many of the first rows enter the likelihood, if not all do. */
  rows?: number;
  /** The size of a unit of the linear predictor, and its origin, where the response was standardised. */
  units?: { scale: number; origin: number };
  at(linear: Float64Array): Point;
}

/** The likelihood at one linear predictor. */
export interface Point {
  logLikelihood: number;
  /** Its derivative by each row's linear predictor: observed less expected. */
  score: Float64Array;
  /** Of each row's score, by the model. */
  variance: Float64Array;
  /** Fisher's information for the columns' coefficients, flat. */
  information(columns: Float64Array[]): Float64Array;
  /** `duals` are the columns times the inverse information. */
  leverage(columns: Float64Array[], duals: Float64Array[]): Float64Array;
  /** What Firth's penalty adds to the score. */
  firth(columns: Float64Array[], duals: Float64Array[], leverage: Float64Array): Float64Array;
  /** Each row's contribution to a column's score. */
  contributions(column: Float64Array): Float64Array;
  residuals(): Float64Array;
  noise(parameters: number): Noise;
}

/** The unexplained part of the response, on the scale of the linear predictor. */
export interface Noise {
  /** Its standard deviation. */
  deviation: number;
  /** Each row's influence on the logarithm of `deviation`, times n, if that is estimated. */
  influence?(row: number, slack: number): number;
  /** The most that a row's leverage counts for. */
  mostLeverage?: number;
  /** What turns the inverse information into the covariance that the model itself implies. */
  dispersion: number;
  exact?: boolean;
  /** Which errors are reported: divided by 1 − leverage or not, and whether those of rare terms are guarded. */
  errors: { leverage: boolean; guardsRare: boolean };
}
