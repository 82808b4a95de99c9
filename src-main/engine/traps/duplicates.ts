import type { Repeats } from '@shared/wording/traps';
import { firstCopies } from '../derive/repeats';
import { createRandom } from '../random';

/** A column of the table with all its terms. */
export interface Source {
  name: string;
  columns: Float64Array[];
}

/** Fewer repeats than this share of the rows change no conclusion. */
const HARMLESS_SHARE = 0.05;
/** Similar rows agree more often than rows taken at random. This is the factor allowed for that. */
const ALLOWANCE = 10;
const NAMED_COLUMNS = 6;

export function findRepeats(sources: Source[], rows: Int32Array): (Repeats & { distinct: Int32Array }) | null {
  const first = firstCopies(
    sources.flatMap(({ columns }) => columns),
    rows,
  );
  const positions = first.filter((original, at) => original === at);
  const count = rows.length - positions.length;
  const enough = Math.max(3, HARMLESS_SHARE * rows.length);
  if (count < enough) return null;

  const counts = totals(first, () => 1);
  const distinct = positions.map((at) => rows[at]);
  const sizes = positions.map((at) => counts[at]);
  const explained = explainedByChance(sources, distinct, sizes);
  if (sizes.reduce((sum, size, at) => sum + (explained[at] ? 0 : size - 1), 0) < enough) return null;

  const original = positions.find((_, at) => sizes[at] > 1 && !explained[at])!;
  const example = { original: rows[original], copy: rows[first.indexOf(original, original + 1)] };
  return { count, of: rows.length, example, columns: distinguishing(sources, distinct), distinct };
}

/** The weight of each set of equal rows, at the position of its first. */
function totals(first: Int32Array, weightAt: (at: number) => number): Float64Array {
  const sums = new Float64Array(first.length);
  for (let at = 0; at < first.length; at++) sums[first[at]] += weightAt(at);
  return sums;
}

/**
 * Where few distinct values make rows repeat, they also make near misses: rows that differ in one column only. Those,
 * with the odds that two rows agree in that column, say how many repeats to expect. Unlike a product of frequencies,
 * this holds for correlated columns too.
 */
function explainedByChance(sources: Source[], distinct: Int32Array, sizes: Int32Array): Uint8Array {
  const positions = distinct.map((_, at) => at);
  const n = sizes.reduce((sum, size) => sum + size, 0);
  const random = createRandom(1, 'repeats');
  const keys = distinct.map(() => random.integer(2 ** 32));
  // A row's hash is a sum over its columns, so that one subtraction leaves a column out.
  const hashOf = (source: number, level: number): number =>
    keys[(level + source) % keys.length] ^ Math.imul(keys[level], 2 * source + 2);
  const hashes = new Int32Array(distinct.length);
  sources.forEach(({ columns }, source) => {
    firstCopies(columns, distinct).forEach((level, at) => (hashes[at] += hashOf(source, level)));
  });

  const explained = new Uint8Array(distinct.length);
  sources.forEach(({ columns }, source) => {
    const levels = firstCopies(columns, distinct);
    const agreement = totals(levels, (at) => sizes[at]).reduce((sum, size) => sum + (size / n) ** 2, 0);
    const alike = firstCopies([hashes.map((hash, at) => hash - hashOf(source, levels[at]))], positions);
    const alikeSizes = totals(alike, (at) => sizes[at]);
    sizes.forEach((size, at) => {
      const nearMisses = alikeSizes[alike[at]] - size;
      if (nearMisses > 0 && ALLOWANCE * nearMisses * agreement >= (size - 1) * (1 - agreement)) explained[at] = 1;
    });
  });
  return explained;
}

/** The first few columns, or as many as it takes to distinguish the rows: a filter on all could be very long. */
function distinguishing(sources: Source[], distinct: Int32Array): string[] {
  for (let count = NAMED_COLUMNS; ; count *= 2) {
    const leading = sources.slice(0, count);
    const first = firstCopies(
      leading.flatMap(({ columns }) => columns),
      distinct,
    );
    if (first.every((original, at) => original === at)) return leading.map(({ name }) => name);
  }
}
