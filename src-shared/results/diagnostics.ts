/** The mean response of rows with neighbouring values, and its 95% interval. */
export interface Bin {
  x: number;
  y: number;
  lower: number;
  upper: number;
  rows: number;
}

export type Curve = [x: number, y: number][];

/** The response against one term. For a survival time, the bins and the curve are relative hazards. */
export interface EffectView {
  /** These two follow `Diagnostics.rows`. For a yes/no or survival response, `y` is 1 for an event and else 0. */
  x: number[];
  y: number[];
  bins: Bin[];
  /** The fitted line; empty where none was fitted. */
  curve: Curve;
}

export interface TermDiagnostics {
  name: string;
  plain: EffectView;
  /** With the other terms held fixed. */
  adjusted: EffectView;
}

export interface InfluentialRow {
  /** Its place in `Diagnostics.rows`. */
  point: number;
  cooksDistance: number;
  leverage: number;
}

/** The Kaplan–Meier curve of a third of the rows. */
export interface SurvivalCurve {
  third: 'low' | 'middle' | 'high';
  rows: number;
  events: number;
  /** The time, and the share that survives it. The last step is the end of follow-up. */
  steps: Curve;
}

/** All that the plots of a run's one regression need. Its size does not grow with the table, and it is never saved. */
export interface Diagnostics {
  rowsUsed: number;
  /** The table rows that are drawn, from 0: all, or else a random sample and the most extreme. */
  rows: number[];
  /** This and the next three follow `rows`. */
  response: number[];
  /** On the link scale. */
  linear: number[];
  /** On the response's scale. */
  fitted: number[];
  /** Deviance residuals, which for a linear model are the raw ones. */
  residuals: number[];
  /** The mean residual along `linear`, from all rows. Deviance residuals are not centred on 0, so it uses Pearson's. */
  trend: Curve;
  /** The most influential first. There may be more than are listed. */
  influential: InfluentialRow[];
  influentialCount: number;
  /** For a yes/no response: the false and the true positive rate. */
  roc?: Curve;
  /** For a survival response, by the linear predictor. Ties can leave fewer than three. */
  survival?: SurvivalCurve[];
  /** The fit's terms, without the covariates. */
  terms: TermDiagnostics[];
}
