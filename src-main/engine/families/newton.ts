import { withArena } from '../kernels/arena';
import { invertSymmetric } from '../kernels/cholesky';
import { addMultiple, dot } from '../moments';
import { multiplyVector } from '../matrices';
import { combineColumns } from '../matrices';
import type { Likelihood, Point } from './family';

const MOST_STEPS = 60;
const MOST_PENALISED_STEPS = 200;
const MOST_HALVINGS = 30;
/** The fit has converged when a step would move no row's linear predictor by more than this. */
const SETTLED = 1e-8;
/** A step that moves a row by `DRIFT` and gains less than `FLAT` is on its way to infinity. */
const FLAT = 1e-7;
const DRIFT = 0.3;
/** A longer step could leap to where fitted values round to 0 or 1, and the information is lost. */
const LONGEST_FIRST_STEP = 10;
/** A rough fit ends when a step would gain less than this: it would be a tenth of a standard error long. */
const ROUGH_GAIN = 0.01;
const REMEMBERED_STEPS = 6;

interface Position {
  coefficients: Float64Array;
  linear: Float64Array;
  point: Point;
}

export interface Course {
  /** Coefficients to start from. */
  start?: Float64Array;
  rough?: boolean;
}

export interface Solution extends Position {
  /** The inverse of the information, flat. */
  inverse: Float64Array;
  /** The columns whose coefficients grow without bound under the plain likelihood. */
  diverging: number[];
  /** The least upper bound of the plain log-likelihood. */
  supremum: number;
}

/** Maximum likelihood, or Firth's penalised likelihood where that has no maximum. An intercept is column 0. */
export function solve(likelihood: Likelihood, columns: Float64Array[], rows: number, course: Course): Solution {
  const { solution, restart } = maximize(likelihood, columns, rows, course);
  return solution.diverging.length === 0 ? solution : { ...solution, ...penalize(likelihood, columns, restart) };
}

/** Newton's method with step halving. `restart` is the last position that was still well short of the top. */
export function maximize(
  likelihood: Likelihood,
  columns: Float64Array[],
  rows: number,
  { start, rough }: Course = {},
): { solution: Solution; restart: Position } {
  const size = columns.length;
  const coefficients = start ?? new Float64Array(size).fill(likelihood.intercept ?? 0, 0, 1);
  const linear = combination(columns, coefficients, rows);
  let here: Position = { coefficients, linear, point: likelihood.at(linear) };
  let restart = here;
  let step: Float64Array = new Float64Array(size);
  let reach = 0;
  const inverse = new Float64Array(size * size);
  for (let count = 0; size > 0; count++) {
    if (!invertSymmetric(here.point.information(columns), size, inverse)) break;
    const gradient = Float64Array.from(columns, (column) => dot(column, here.point.score));
    step = multiplyVector(inverse, gradient);
    const change = combination(columns, step, rows);
    const gain = dot(gradient, step);
    reach = largest(change);
    if (gain > 1) restart = here;
    if (rough && gain < ROUGH_GAIN && reach < DRIFT) break;
    if (reach < SETTLED || (gain < FLAT && reach > DRIFT) || count === MOST_STEPS) break;
    const next = backtrack(likelihood, here, step, change, (trial) => {
      return isNoLower(trial.point.logLikelihood, here.point.logLikelihood) ? trial : null;
    });
    if (!next) break;
    here = next;
  }
  const threshold = 1e-4 * largest(step);
  const diverging = reach > DRIFT ? [...step.keys()].filter((j) => Math.abs(step[j]) > threshold) : [];
  return { solution: { ...here, inverse, diverging, supremum: here.point.logLikelihood }, restart };
}

/**
 * Maximises the log-likelihood plus half the log determinant of the information. The information leaves out the
 * penalty's curvature, so plain Newton steps crawl or swing; the last few steps correct it, as in L-BFGS.
 */
function penalize(
  likelihood: Likelihood,
  columns: Float64Array[],
  start: Position,
): Position & { inverse: Float64Array } {
  const size = columns.length;
  const assess = (position: Position): Position & { information: Float64Array; height: number } => {
    const information = position.point.information(columns);
    return { ...position, information, height: position.point.logLikelihood + logDeterminant(information, size) / 2 };
  };
  let here = assess(start);
  let last: { coefficients: Float64Array; gradient: Float64Array } | null = null;
  const history: Secant[] = [];
  const inverse = new Float64Array(size * size);
  for (let count = 0; ; count++) {
    invertSymmetric(here.information, size, inverse);
    const duals = combineColumns(columns, inverse);
    const firth = here.point.firth(columns, duals, here.point.leverage(columns, duals));
    addMultiple(firth, 1, here.point.score);
    const gradient = Float64Array.from(columns, (column) => dot(column, firth));
    if (last) {
      const moved = difference(here.coefficients, last.coefficients);
      const bent = difference(last.gradient, gradient);
      if (dot(moved, bent) > 0) history.unshift({ moved, bent });
      history.length = Math.min(history.length, REMEMBERED_STEPS);
    }
    const step = correctedStep(inverse, gradient, history);
    if (dot(gradient, step) < 1e-14 || count === MOST_PENALISED_STEPS) break;
    const next = backtrack(likelihood, here, step, combination(columns, step, firth.length), (position) => {
      const trial = assess(position);
      return isNoLower(trial.height, here.height) ? trial : null;
    });
    if (!next) break;
    last = { coefficients: here.coefficients, gradient };
    here = next;
  }
  return { coefficients: here.coefficients, linear: here.linear, point: here.point, inverse };
}

/** A step, and the fall of the gradient along it. */
interface Secant {
  moved: Float64Array;
  bent: Float64Array;
}

function correctedStep(inverse: Float64Array, gradient: Float64Array, [newest, ...older]: Secant[]): Float64Array {
  if (!newest) return multiplyVector(inverse, gradient);
  const { moved, bent } = newest;
  const curvature = dot(moved, bent);
  const along = dot(moved, gradient) / curvature;
  const rest = gradient.map((value, j) => value - along * bent[j]);
  const step = correctedStep(inverse, rest, older);
  addMultiple(step, along - dot(bent, step) / curvature, moved);
  return step;
}

/** Halves the step until `accept` takes the position that it leads to. */
function backtrack<Accepted>(
  likelihood: Likelihood,
  from: Position,
  step: Float64Array,
  change: Float64Array,
  accept: (trial: Position) => Accepted | null,
): Accepted | null {
  const allowed = likelihood.units ? Infinity : LONGEST_FIRST_STEP + largest(from.linear);
  let length = Math.min(1, allowed / largest(change));
  for (let halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
    const [coefficients, linear] = [from.coefficients.slice(), from.linear.slice()];
    addMultiple(coefficients, length, step);
    addMultiple(linear, length, change);
    const accepted = accept({ coefficients, linear, point: likelihood.at(linear) });
    if (accepted) return accepted;
  }
  return null;
}

/** Near the top a good step gains less than the rounding error of the sum. */
const isNoLower = (value: number, before: number): boolean => value >= before - 1e-11 * (1 + Math.abs(before));

const difference = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, j) => value - b[j]);

export function largest(values: Float64Array): number {
  let size = 0;
  for (let i = 0; i < values.length; i++) size = Math.max(size, Math.abs(values[i]));
  return size;
}

export function combination(columns: Float64Array[], weights: ArrayLike<number>, rows: number): Float64Array {
  const sum = new Float64Array(rows);
  columns.forEach((column, j) => addMultiple(sum, weights[j], column));
  return sum;
}

/** −∞ for a singular matrix. */
function logDeterminant(matrix: Float64Array, size: number): number {
  return withArena((arena) => {
    const factor = arena.store(matrix);
    if (arena.kernels.factorize(factor, size, 1e-10) > 0) return -Infinity;
    // The factor holds the reciprocals of its diagonal.
    const cells = arena.doubles(factor, size * size);
    let sum = 0;
    for (let j = 0; j < size; j++) sum -= 2 * Math.log(cells[j * size + j]);
    return sum;
  });
}
