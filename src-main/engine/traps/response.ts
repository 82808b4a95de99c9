import type { Copy } from '@shared/wording/traps';
import { rank } from 'd3-array';
import { twoSidedTPValue } from '../distributions';
import { mean, standardize } from '../moments';
import { completeRows, sampleRows, valuesIn } from './rows';
import type { Named } from './rows';

/** The correlations from which a column is a copy. A copy of a yes/no column with one row in a hundred wrong has 0.98. */
const COPY = { number: 0.98, twoValued: 0.95, ranks: 0.995 };
const RANKED_COLUMNS = 5;

/** The one or two values that these rows take, or null if there are more. */
export function twoValues(values: Float64Array, rows: Int32Array): number[] | null {
  const seen = new Set<number>();
  for (const row of rows) if (seen.add(values[row]).size > 2) return null;
  return [...seen];
}

/** In the rows where x has a value; 0 if either is constant. */
function correlate(x: Float64Array, y: Float64Array, rows: Int32Array): { correlation: number; n: number } {
  const origin = rows.find((row) => !Number.isNaN(x[row])) ?? 0;
  const [x0, y0] = [x[origin], y[origin]];
  let [n, sumX, sumY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < rows.length; at++) {
    const a = x[rows[at]] - x0;
    if (Number.isNaN(a)) continue;
    const b = y[rows[at]] - y0;
    n++;
    sumX += a;
    sumY += b;
    xx += a * a;
    yy += b * b;
    xy += a * b;
  }
  const correlation = (xy - (sumX * sumY) / n) / Math.sqrt(xx - (sumX * sumX) / n) / Math.sqrt(yy - (sumY * sumY) / n);
  return { correlation: Number.isFinite(correlation) ? Math.max(-1, Math.min(1, correlation)) : 0, n };
}

function correlateRanks(x: Float64Array, y: Float64Array, rows: Int32Array): number {
  const sample = completeRows(sampleRows(rows, 300), [x]);
  const [a, b] = [x, y].map((values) => rank(valuesIn(values, sample)));
  // A few rows, or many ties, can agree in order by chance.
  if (new Set(a).size < 20) return 0;
  return correlate(
    a,
    b,
    sample.map((_, at) => at),
  ).correlation;
}

/** The columns that are nearly the target, or a rising or falling function of it such as its logarithm. Closest first. */
export function findCopies(target: Float64Array, columns: Named[], rows: Int32Array): Copy[] {
  const least = twoValues(target, rows) ? COPY.twoValued : COPY.number;
  const bySize = (a: { correlation: number }, b: { correlation: number }): number =>
    Math.abs(b.correlation) - Math.abs(a.correlation);
  return columns
    .map(({ name, values }) => ({ name, values, ...correlate(values, target, rows) }))
    .filter(({ correlation, n }) => Math.abs(correlation) > 0.3 && n > 4)
    .sort(bySize)
    .flatMap(({ name, values, correlation, n }, place): Copy[] => {
      if (Math.abs(correlation) >= least) {
        const t = correlation * Math.sqrt((n - 2) / (1 - correlation ** 2 + 1e-16));
        return twoSidedTPValue(t, n - 2) * columns.length < 1e-3 ? [{ column: name, correlation, ranked: false }] : [];
      }
      const ofRanks = place < RANKED_COLUMNS ? correlateRanks(values, target, rows) : 0;
      return Math.abs(ofRanks) >= COPY.ranks ? [{ column: name, correlation: ofRanks, ranked: true }] : [];
    })
    .sort(bySize);
}

/** With fewer rows in a class, a real predictor among many may well divide the classes. */
const FEWEST_DIVIDED = 25;

/** The columns on which a two-valued target could have been defined by a threshold, with the values nearest to it. */
export function findThresholds(
  target: Float64Array,
  columns: Named[],
  rows: Int32Array,
): { column: string; between: [number, number] }[] {
  const [first] = twoValues(target, rows) ?? [];
  if (first === undefined) return [];
  return columns.flatMap(({ name, values }) => {
    const [low, high, counts] = [
      [Infinity, Infinity],
      [-Infinity, -Infinity],
      [0, 0],
    ];
    for (const row of rows) {
      const [value, side] = [values[row], Number(target[row] === first)];
      if (Number.isNaN(value)) continue;
      low[side] = Math.min(low[side], value);
      high[side] = Math.max(high[side], value);
      counts[side]++;
      if (high[0] >= low[1] && high[1] >= low[0]) return [];
    }
    return Math.min(...counts) < FEWEST_DIVIDED
      ? []
      : [{ column: name, between: [Math.min(...high), Math.max(...low)] }];
  });
}

/** Few both in number and as a share: a small table with even classes is only small. */
export const isRare = (count: number, n: number): boolean =>
  count > 0 && ((count < 10 && count < n / 5) || (count < 20 && count < n / 20));

function skewnessOf(values: Float64Array): number {
  const scores = standardize(values);
  return scores ? mean(scores.map((score) => score * score * score)) : 0;
}

/** Strong means a skewness of 2, or of 1.5 where the logarithm is nearly symmetric, and more than chance gives. */
export function findSkew(values: Float64Array): { skewness: number; smallest: number; logarithmHelps: boolean } | null {
  const skewness = skewnessOf(values);
  if (Math.abs(skewness) < Math.max(1.5, 3.5 * Math.sqrt(6 / values.length))) return null;
  const smallest = values.reduce((least, value) => Math.min(least, value));
  const after = smallest < 0 ? Infinity : Math.abs(skewnessOf(values.map(smallest > 0 ? Math.log : Math.log1p)));
  if (Math.abs(skewness) < 2 && !(smallest > 0 && after < 0.5)) return null;
  return { skewness, smallest, logarithmHelps: after < 0.7 * skewness };
}
