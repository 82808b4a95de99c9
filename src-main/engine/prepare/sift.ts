import type { Column } from '@shared/table';
import type { LeftOut } from '@shared/wording/preparation';
import { isSafeSquares } from '../moments';
import { createRandom } from '../random';
import type { Encoded } from './encode';

export type Kept = Encoded & { gaps: number; deviation: number };

interface Sifted {
  kept: Kept[];
  leftOut: (LeftOut & { source: Column })[];
}

/** Sets aside the candidates that, on these rows, are constant or duplicate the response or an earlier candidate. */
export function sift(candidates: Encoded[], response: Named, rows: Int32Array): Sifted {
  const shapes = new ShapeIndex(rows);
  shapes.findOrAdd(shapes.measure(response));
  const sifted: Sifted = { kept: [], leftOut: [] };
  for (const candidate of candidates) {
    const { name, source, values } = candidate;
    if (isConstant(values, rows)) {
      sifted.leftOut.push({ name, source, reason: 'constant' });
      continue;
    }
    const shape = shapes.measure(candidate);
    const original = shapes.findOrAdd(shape);
    if (original) {
      const exact = rows.every((row) => values[row] === original.values[row] || Number.isNaN(values[row]));
      sifted.leftOut.push({ name, source, reason: exact ? 'duplicate' : 'rescaled', original: original.name });
    } else {
      sifted.kept.push({ ...candidate, gaps: shape.gaps, deviation: shape.deviation });
    }
  }
  return sifted;
}

/** Missing values do not count as a second value. */
export function isConstant(values: Float64Array, rows: Int32Array): boolean {
  let first = NaN;
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    if (Number.isNaN(first)) first = value;
    else if (value < first || value > first) return false;
  }
  return true;
}

/** The covariates, and the `count` candidates with the largest variance over the values they have, in their own order. */
export function mostVariable(terms: Kept[], count: number): Kept[] {
  const candidates = terms.filter(({ role }) => role === 'candidate');
  if (candidates.length <= count) return terms;
  const dropped = new Set(candidates.sort((a, b) => b.deviation - a.deviation).slice(count));
  return terms.filter((term) => !dropped.has(term));
}

interface Named {
  name: string;
  values: Float64Array;
}

/** A column with what standardises it: (value · perUnit − centre) / length has mean 0 and a sum of squares of 1. */
interface Shape extends Named {
  perUnit: number;
  centre: number;
  length: number;
  /** The standardised column's product with a fixed random one. Duplicates share it, but for the sign. */
  projection: number;
  gaps: number;
  /** The standard deviation, in the column's own units. */
  deviation: number;
}

/** Columns this close once standardised are duplicates. Least squares cannot tell them apart either. */
const SAME = 1e-5;
/** The projections of duplicates differ by less than this: six standard deviations of their difference, at worst. */
const BUCKET = 6 * SAME;

/** Finds the columns that are an earlier one in other units, such as °F beside °C, in one pass over each. */
class ShapeIndex {
  private readonly weights: Float64Array;
  private readonly weightTotal: number;
  private readonly buckets = new Map<number, Shape[]>();

  constructor(private readonly rows: Int32Array) {
    const random = createRandom(0, 'shapes');
    this.weights = new Float64Array(rows.length).map(() => Math.sqrt(12) * (random.uniform() - 0.5));
    this.weightTotal = this.weights.reduce((sum, weight) => sum + weight, 0);
  }

  /** The column must vary on the rows. */
  measure({ name, values }: Named): Shape {
    let perUnit = 1;
    let sums = sumOver(values, this.rows, this.weights, perUnit);
    if (!isSafeSquares(sums.squares)) {
      perUnit = 1 / this.rows.reduce((most, row) => Math.max(most, Math.abs(values[row]) || 0), 2 ** -1000);
      sums = sumOver(values, this.rows, this.weights, perUnit);
    }
    const { origin, sum, squares, products, gaps, gapWeight } = sums;
    const count = this.rows.length - gaps;
    const shift = sum / count;
    const length = Math.sqrt(squares - sum * shift);
    const projection = (products - shift * (this.weightTotal - gapWeight)) / length;
    const deviation = length / Math.sqrt(count - 1) / perUnit;
    return { name, values, perUnit, centre: origin + shift, length, projection, gaps, deviation };
  }

  /** The earlier column that this one duplicates. If there is none, later ones are compared with this one too. */
  findOrAdd(shape: Shape): Named | undefined {
    const bucket = Math.floor(Math.abs(shape.projection) / BUCKET);
    for (let near = bucket - 1; near <= bucket + 1; near++) {
      const original = this.buckets
        .get(near)
        ?.find((other) => this.coincide(shape, other, 1) || this.coincide(shape, other, -1));
      if (original) return original;
    }
    if (!this.buckets.get(bucket)?.push(shape)) this.buckets.set(bucket, [shape]);
    return undefined;
  }

  /** Unrelated columns differ at the first row or so. */
  private coincide(a: Shape, b: Shape, sign: 1 | -1): boolean {
    let squares = 0;
    for (const row of this.rows) {
      if (Number.isNaN(a.values[row]) && Number.isNaN(b.values[row])) continue;
      squares += (standardized(a, row) - sign * standardized(b, row)) ** 2;
      if (!(squares <= SAME ** 2)) return false;
    }
    return true;
  }
}

function standardized({ values, perUnit, centre, length }: Shape, row: number): number {
  return (values[row] * perUnit - centre) / length;
}

/** Measuring from the first value keeps a large offset from swamping the spread. */
function sumOver(
  values: Float64Array,
  rows: Int32Array,
  weights: Float64Array,
  perUnit: number,
): Record<'origin' | 'sum' | 'squares' | 'products' | 'gaps' | 'gapWeight', number> {
  const origin = values[rows.find((row) => !Number.isNaN(values[row]))!] * perUnit;
  let sum = 0;
  let squares = 0;
  let products = 0;
  let gaps = 0;
  let gapWeight = 0;
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]] * perUnit - origin;
    if (Number.isNaN(value)) {
      gaps++;
      gapWeight += weights[i];
    } else {
      sum += value;
      squares += value * value;
      products += value * weights[i];
    }
  }
  return { origin, sum, squares, products, gaps, gapWeight };
}
