import type { Address } from '../kernels/kernels';
import { paddedWidth } from '../kernels/arena';
import type { Arena } from '../kernels/arena';
import { addMultiple, dot, standardize } from '../moments';

/** What a likelihood says of the fit at which a weighted problem was formed. The numbers are weighted sums of squares. */
export interface Match {
  linear: Float64Array;
  /** The likelihood ratio statistic of the fit. */
  explained: number;
  /** That of the problem's residuals, and what the known variance implies. */
  residual: number;
  noise: number;
}

export interface SearchProblem {
  /** The candidates in the table's units, without missing values. Some may be constant or depend on `fixed`. */
  columns: Float64Array[];
  response: Float64Array;
  /** The covariates, without the intercept. They may be dependent. */
  fixed: Float64Array[];
  /** The row weights of a working problem. */
  weights: Float64Array | null;
  match?: Match;
  /** Keeps only this many candidates, the most correlated with the response. The prior still counts all. */
  screen: number | null;
  seed: number;
}

/** The columns that a model may hold, with the intercept and the covariates taken out, and scaled to length 1. */
export interface Candidates {
  /** Each one's index in the problem's columns. */
  indices: number[];
  withResponse: Float64Array;
  correlation(a: number, b: number): number;
  /** The size of the correlation. */
  likeness(a: number, b: number): number;
  /** For the kernels: a vector every `stride` numbers. It is a column of `rows` values or, if that is 0, its correlations. */
  stored: { address: Address; stride: number; rows: number };
  /** The rows, less the columns taken out. */
  freedom: number;
  maxSize: number;
  /** prior(k + 1) / prior(k), for each size k below `maxSize`. */
  sizeOdds: Float64Array;
}

/** A column is dependent when others explain all but this share of its variance. */
export const DEPENDENT = 1e-10;
/** The values of g in Zellner's prior: 4² to 4¹². */
export const SCALES = Array.from({ length: 11 }, (_, s) => 4 ** (s + 2));

/** Beyond this, the sampler asks for too few of the correlations to pay for all. */
const MAX_TABULATED = 3000;
const BATCH_ROWS = 128;

function toUnitLength(column: Float64Array): Float64Array {
  const length = Math.sqrt(dot(column, column));
  for (let i = 0; i < column.length; i++) column[i] /= length;
  return column;
}

/** What an orthonormal basis leaves of a column whose rows are multiplied by `roots`; null if it leaves nothing. */
function remainder(values: Float64Array, roots: Float64Array | null, basis: Float64Array[]): Float64Array | null {
  const column = standardize(values);
  if (!column) return null;
  if (roots) for (let i = 0; i < column.length; i++) column[i] *= roots[i];
  const squares = dot(column, column);
  for (const direction of basis) addMultiple(column, -dot(column, direction), direction);
  return dot(column, column) > DEPENDENT * squares ? toUnitLength(column) : null;
}

/**
 * Weighted least squares misjudges a strong logistic or Cox fit in two ways. It sees too little loss in shrinking all
 * coefficients together, so every column is stretched along the fit until that explains what the likelihood says. And
 * it takes the small residuals for a small variance, so the correlations with the response keep only a `share`.
 */
function matched(
  match: Match | undefined,
  roots: Float64Array | null,
  heaviest: number,
  basis: Float64Array[],
): { stretch(unit: Float64Array): Float64Array; share: number } {
  const along = match && remainder(match.linear, roots, basis);
  if (!along || !roots) return { stretch: (unit) => unit, share: 1 };
  const own =
    heaviest *
    dot(
      along,
      match.linear.map((value, i) => value * roots[i]),
    ) **
      2;
  const explained = Math.max(own, match.explained);
  return {
    stretch(unit) {
      addMultiple(unit, (Math.sqrt(explained / own) - 1) * dot(unit, along), along);
      return toUnitLength(unit);
    },
    share: Math.sqrt((explained + match.residual) / (explained + Math.max(match.residual, match.noise))),
  };
}

function tabulate(arena: Arena, columns: Float64Array[], n: number): Candidates['stored'] {
  const stride = paddedWidth(columns.length);
  const address = arena.zeros(stride * stride);
  const batch = arena.zeros(BATCH_ROWS * stride);
  const cells = arena.doubles(batch, BATCH_ROWS * stride);
  for (let from = 0; from < n; from += BATCH_ROWS) {
    const rows = Math.min(BATCH_ROWS, n - from);
    for (let j = 0; j < columns.length; j++) {
      const column = columns[j];
      for (let i = 0; i < rows; i++) cells[i * stride + j] = column[from + i];
    }
    arena.kernels.addCrossProducts(address, batch, rows, stride);
  }
  arena.kernels.mirror(address, stride);
  return { address, stride, rows: 0 };
}

function store(arena: Arena, columns: Float64Array[], n: number): Candidates['stored'] {
  const address = arena.allocate(n * columns.length);
  const cells = arena.doubles(address, n * columns.length);
  columns.forEach((column, j) => cells.set(column, j * n));
  return { address, stride: n, rows: n };
}

export function prepareCandidates(arena: Arena, problem: SearchProblem): Candidates {
  const { columns, weights, screen, match } = problem;
  const n = problem.response.length;
  const heaviest = weights?.reduce((a, b) => Math.max(a, b), 0) ?? 1;
  const roots = weights && weights.map((weight) => Math.sqrt(weight / heaviest));
  // Without weights, standardising takes the intercept out.
  const basis: Float64Array[] = roots ? [toUnitLength(roots.slice())] : [];
  for (const covariate of problem.fixed) {
    const direction = remainder(covariate, roots, basis);
    if (direction) basis.push(direction);
  }
  const rows = roots ? roots.filter((root) => root > 0).length : n;
  const freedom = rows - basis.length - (roots ? 0 : 1);

  const { stretch, share } = matched(match, roots, heaviest, basis);
  const prepared = (values: Float64Array): Float64Array | null => {
    const column = remainder(values, roots, basis);
    return column && stretch(column);
  };

  const response = prepared(problem.response);
  let kept = columns.flatMap((values, index) => {
    const column = response && prepared(values);
    return column ? [{ index, column, withResponse: share * dot(column, response) }] : [];
  });
  if (screen !== null && screen < kept.length) {
    // Rounded, so that a column's unit cannot decide between equals.
    const strength = (r: number): number => Math.round(Math.abs(r) * 1e10);
    kept.sort((a, b) => strength(b.withResponse) - strength(a.withResponse));
    kept = kept.slice(0, screen).sort((a, b) => a.index - b.index);
  }

  const unit = kept.map(({ column }) => column);
  const stored = (kept.length <= MAX_TABULATED ? tabulate : store)(arena, unit, n);
  const { address, stride } = stored;
  let cells = arena.doubles(address, 0);
  const correlation = (a: number, b: number): number => {
    if (stored.rows) return arena.kernels.dot(address + 8 * a * stride, address + 8 * b * stride, n);
    // A view becomes empty when the arena grows.
    if (cells.length === 0) cells = arena.doubles(address, stride * stride);
    return cells[a * stride + b];
  };
  const maxSize = Math.max(0, Math.min(kept.length, Math.floor(rows / 2), freedom - 1));
  return {
    indices: kept.map(({ index }) => index),
    withResponse: Float64Array.from(kept, ({ withResponse }) => withResponse),
    correlation,
    likeness: (a, b) => Math.abs(correlation(a, b)),
    stored,
    freedom,
    maxSize,
    sizeOdds: new Float64Array(maxSize).map((_, k) => Math.min(0.5, (k + 1) / (columns.length - k))),
  };
}
