// The types of `import … from 'kindred'`. They stand alone, and library.ts is checked against them.

/** Something that the caller can put right. */
export class InputError extends Error {
  /** The setting or import option that settles it. */
  readonly option?: string;
  readonly remedies: Remedy[];
}

/** Reads a file, given as its path or its bytes, or makes a table of columns in memory. */
export function readTable(
  source: string | URL | Uint8Array | ArrayBuffer | Columns,
  options?: ImportOptions,
): Promise<Table>;

/** Gives what `kindred analyze --json` prints. The fields of `control` may also stand among the settings. */
export function analyze(table: Table, settings: Settings & Control, control?: Control): Promise<Result>;

/** Applies a result's recipe and model to a table. A result that was saved as JSON works too. */
export function predict(result: Pick<Result, 'model'>, table: Table): Predictions;

/** Null, undefined and NaN are missing values. */
export type Columns = Record<string, ArrayLike<number | string | boolean | Date | null | undefined>>;

export interface Table {
  rows: number;
  columns: (
    | { name: string; kind: 'numeric'; values: Float64Array }
    | { name: string; kind: 'categorical' | 'identifier' | 'date' | 'empty'; levels: string[]; codes: Int32Array }
  )[];
  /** What reading it guessed or noticed. */
  notes: Note[];
}

/** The import flags in camel case. An option that is left out is detected. */
export interface ImportOptions {
  encoding?: string;
  separator?: 'comma' | 'semicolon' | 'tab' | 'pipe' | 'space';
  decimal?: 'point' | 'comma';
  headerRow?: number;
  firstRow?: number;
  lastRow?: number;
  subtotals?: 'skip' | 'keep';
  shortRows?: 'refuse' | 'pad';
  extraField?: 'first' | 'last';
  member?: string;
  sheet?: string;
  missingCodes?: string[];
  columnMissingCodes?: string[];
  levelOrder?: string[];
  ticks?: string[];
  naText?: 'gap' | 'category';
  transpose?: boolean;
}

/** The flags of `kindred analyze` in camel case, with the same defaults. */
export interface Settings {
  response: string;
  family?: Family;
  event?: string;
  positive?: string;
  covariates?: string[];
  predictors?: string[];
  exclude?: string[];
  asCategorical?: string[];
  asNumeric?: string[];
  compute?: string[];
  where?: string[];
  missing?: 'drop' | 'median';
  minLevel?: number;
  screenVariance?: number | null;
  estimator?: 'split' | 'direct' | 'penalized';
  splits?: number;
  seed?: number;
  screenCorrelation?: number | null;
  penalty?: 'scad' | 'mcp' | 'lasso';
  selectionAlpha?: number;
  selectionAdjust?: 'fdr' | 'bonferroni' | 'none';
  weight?: 'partial' | 'partial-size' | 'coefficient' | 'pearson' | 'distance' | 'information' | 'interaction';
  combine?: 'f1' | 'f2';
  metric?: 'mean-degree' | 'degree' | 'clustering';
  covariance?: 'plugin' | 'bootstrap';
  bootstrap?: number;
  grouping?: 'sequential' | 'joint';
  groups?: 'auto' | 'icc' | number;
  start?: 'highest' | 'lowest';
  tau?: number;
  alpha?: number;
  adjust?: 'pairs' | 'step' | 'none';
  aggregate?: 'consensus' | 'vote' | 'pooled';
  probability?: number;
  threshold?: number;
}

export type Family = 'gaussian' | 'binomial' | 'poisson' | 'cox';

export interface Control {
  /** The settings that are given override it. */
  preset?: 'recommended' | 'paper';
  /** Hears the share of the work that is done, from 0 to 1. */
  onProgress?(share: number): void;
  /** Hears a pooled answer as soon as it exists, and again as the splits add to it. */
  onAnswer?(result: Result): void;
  /** Aborting stops the work, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The number of threads. The default is one for each processor. */
  workers?: number;
}

export interface Result {
  /** The answer in words. */
  summary: string;
  response: string;
  responseLevels: string[] | null;
  event?: { column: string; level: string; rows: number };
  covariates?: string[];
  rowsTotal: number;
  rowsFiltered?: number;
  rowsUsed: number;
  rowCosts: { column: string; rows: number }[];
  candidates: number;
  splitCount: number;
  /** Group k is `groups[k - 1]`. */
  groups: { members: string[]; meanEstimate: number; mixedSigns: boolean; agreement: number | null }[];
  ungrouped: string[];
  nearMisses: string[];
  predictors: Predictor[];
  fit?: { terms: string[]; separated?: boolean } & {
    [Measure in 'rSquared' | 'auc' | 'logLoss' | 'devianceExplained' | 'dispersion' | 'concordance']?: number;
  };
  search?: { method: 'exact' | 'sampled'; agreed: boolean };
  /** What `predict` applies. A run that compares factors has none. */
  model?: { family: Family; intercept: number | null; terms: (Term & { coefficient: number })[] };
  notes: Note[];
  settings: Required<Settings>;
  fingerprint: string;
  seconds: number | null;
}

export interface Predictor {
  name: string;
  term?: Term;
  /** In a pooled run, whether it is a finding. */
  stable: boolean;
  group: number | null;
  selectedShare: number;
  groupedShare: number;
  estimate: number;
  standardError: number;
  lower: number;
  upper: number;
  strength: number;
  metric: number;
  plainCorrelation?: number;
  signFlips?: boolean;
  /** Per unit of the column, on the link scale. */
  coefficient?: number;
  coefficientError?: number;
  deviation?: number;
  standing?: 'finding' | 'possible' | 'near-miss';
  probability?: number;
  ownProbability?: number;
  standIns?: string[];
  borderline?: boolean;
  doubt?: 'probability' | 'interval' | 'chains';
}

/** A numeric column, or an indicator of some levels of a category. */
export interface Term {
  name: string;
  column: string;
  role: 'candidate' | 'covariate';
  levels?: string[];
  reference?: string;
  rows: number;
}

/** One value for each row of the table. Null is a blank, which the notes explain. */
export interface Predictions {
  /** On the response's scale: a number, a probability, an expected count or a relative hazard. */
  predicted: (number | null)[];
  /** Group k's are `scores[k - 1]`. */
  scores: (number | null)[][];
  notes: Note[];
}

export interface Note {
  code: string;
  level: 'info' | 'warning';
  message: string;
  remedies?: Remedy[];
}

/** Settings or import options to change, or the `option` whose value only the caller can choose. */
export interface Remedy {
  label: string;
  changes: Record<string, string | number | boolean | string[] | null>;
  option?: string;
}
