import { gram } from '../matrices';
import type { Point } from './family';

type RowWise = Pick<Point, 'score' | 'variance' | 'information' | 'leverage' | 'firth' | 'contributions'>;

/** X′WX, flat. */
export function weightedProducts(columns: Float64Array[], weights: Float64Array): Float64Array {
  const roots = new Float64Array(weights.length);
  for (let i = 0; i < roots.length; i++) roots[i] = Math.sqrt(weights[i]);
  return gram(columns, roots).map((value) => value * weights.length);
}

export function product(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] * b[i];
  return result;
}

/** For each row, the sum over j of a[j] times b[j]. */
export function rowProducts(a: Float64Array[], b: Float64Array[], rows: number): Float64Array {
  const sums = new Float64Array(rows);
  for (let j = 0; j < a.length; j++) {
    const [column, other] = [a[j], b[j]];
    for (let i = 0; i < rows; i++) sums[i] += column[i] * other[i];
  }
  return sums;
}

/**
 * What the exponential families with their canonical link share. `variance` is each row's, and `skew` is the
 * derivative of its logarithm by the linear predictor.
 */
export function independentRows(score: Float64Array, variance: Float64Array, skew: (row: number) => number): RowWise {
  return {
    score,
    variance,
    information: (columns) => weightedProducts(columns, variance),
    leverage: (columns, duals) => product(rowProducts(columns, duals, score.length), variance),
    firth: (_columns, _duals, leverage) => leverage.map((value, i) => (value * skew(i)) / 2),
    contributions: (column) => product(column, score),
  };
}

/** A sum of logarithms, taken of products, because a logarithm for every row would be most of a fit's time. */
export class LogSum {
  private sum = 0;
  private product = 1;

  add(value: number): void {
    this.product *= value;
    if (this.product > 1e-100 && this.product < 1e100) return;
    this.sum += Math.log(this.product);
    this.product = 1;
  }

  total(): number {
    return this.sum + Math.log(this.product);
  }
}

export const varies = (values: Float64Array): boolean => values.some((value) => value !== values[0]);
