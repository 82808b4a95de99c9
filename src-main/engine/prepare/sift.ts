import { createRandom } from '../random';
import type { Candidate } from './encode';

export interface Sifted {
  kept: (Candidate & { gaps: number })[];
  constant: string[];
  duplicates: { name: string; original: string }[];
}

type Named = Pick<Candidate, 'name' | 'values'>;

/** Sets aside the candidates that, on these rows, are constant or repeat the response or an earlier candidate. */
export function sift(candidates: Candidate[], response: Named, rows: Int32Array): Sifted {
  const random = createRandom(0, 'fingerprint');
  const weights = new Float64Array(rows.length).map(() => random.uniform() - 0.5);
  const seen = new Map([[scan(response.values, rows, weights).fingerprint, [response]]]);
  const sifted: Sifted = { kept: [], constant: [], duplicates: [] };
  for (const candidate of candidates) {
    const { name, values } = candidate;
    if (isConstant(values, rows)) {
      sifted.constant.push(name);
      continue;
    }
    const { fingerprint, gaps } = scan(values, rows, weights);
    const alike = seen.get(fingerprint) ?? [];
    const original = alike.find((other) => sameValues(values, other.values, rows));
    if (original) {
      sifted.duplicates.push({ name, original: original.name });
    } else {
      alike.push(candidate);
      seen.set(fingerprint, alike);
      sifted.kept.push({ ...candidate, gaps });
    }
  }
  return sifted;
}

/** Gaps do not count as a second value. */
export function isConstant(values: Float64Array, rows: Int32Array): boolean {
  let first = NaN;
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    if (Number.isNaN(first)) first = value;
    else if (value < first || value > first) return false;
  }
  return true;
}

/** Columns with different fingerprints differ, so few pairs need comparing in full. */
function scan(values: Float64Array, rows: Int32Array, weights: Float64Array): { fingerprint: number; gaps: number } {
  let fingerprint = 0;
  let gaps = 0;
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    if (Number.isNaN(value)) gaps++;
    else fingerprint += value * weights[i];
  }
  return { fingerprint, gaps };
}

function sameValues(a: Float64Array, b: Float64Array, rows: Int32Array): boolean {
  return rows.every((row) => a[row] === b[row] || (Number.isNaN(a[row]) && Number.isNaN(b[row])));
}

/** The `count` candidates with the largest variance over the values they have, in their own order. */
export function mostVariable<Item extends Named>(candidates: Item[], rows: Int32Array, count: number): Item[] {
  if (candidates.length <= count) return candidates;
  const variances = candidates.map(({ values }) => variance(values, rows));
  const ranked = candidates.map((_, j) => j).sort((a, b) => variances[b] - variances[a] || a - b);
  const kept = new Set(ranked.slice(0, count));
  return candidates.filter((_, j) => kept.has(j));
}

function variance(values: Float64Array, rows: Int32Array): number {
  let count = 0;
  let sum = 0;
  let squares = 0;
  // Measuring from one of the values keeps a large offset from swamping the spread.
  const origin = values[rows.find((row) => !Number.isNaN(values[row]))!];
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]] - origin;
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    squares += value * value;
  }
  return Number.isFinite(squares) ? (squares - sum * (sum / count)) / (count - 1) : Number.MAX_VALUE;
}
