import type { Candidate } from './encode';
import { ShapeIndex } from './shapes';
import type { Named } from './shapes';

export interface Sifted {
  kept: (Candidate & { gaps: number; deviation: number })[];
  constant: string[];
  /** A duplicate that is not `exact` is its original times a number, plus a number. */
  duplicates: { name: string; original: string; exact: boolean }[];
}

/** Sets aside the candidates that, on these rows, are constant or duplicate the response or an earlier candidate. */
export function sift(candidates: Candidate[], response: Named, rows: Int32Array): Sifted {
  const shapes = new ShapeIndex(rows);
  shapes.findOrAdd(shapes.measure(response));
  const sifted: Sifted = { kept: [], constant: [], duplicates: [] };
  for (const candidate of candidates) {
    const { name, values } = candidate;
    if (isConstant(values, rows)) {
      sifted.constant.push(name);
      continue;
    }
    const shape = shapes.measure(candidate);
    const original = shapes.findOrAdd(shape);
    if (original) {
      const exact = rows.every((row) => values[row] === original.values[row] || Number.isNaN(values[row]));
      sifted.duplicates.push({ name, original: original.name, exact });
    } else {
      sifted.kept.push({ ...candidate, gaps: shape.gaps, deviation: shape.deviation });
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

/** The `count` candidates with the largest variance over the values they have, in their own order. */
export function mostVariable(candidates: Sifted['kept'], count: number): Sifted['kept'] {
  if (candidates.length <= count) return candidates;
  const kept = new Set([...candidates].sort((a, b) => b.deviation - a.deviation).slice(0, count));
  return candidates.filter((candidate) => kept.has(candidate));
}
