import type { Dependence } from '@shared/wording/traps';
import { addMultiple, dot, median, standardizeInPlace } from '../moments';
import { completeRows, sampleRows, valuesIn } from './rows';
import type { Named } from './rows';

/** The most columns that are compared all at once. A wider table is searched in overlapping runs of neighbours. */
const [WIDEST, LONGEST_RUN] = [400, 200];
/** Rows beyond the number of columns, so that no dependence is forced by the table's shape. */
const SPARE_ROWS = 6;
/** Shares of a column's variance that the others leave unexplained. */
const [EXACT, NEAR] = [1e-11, 0.1];

/** The sum of weight × column is nearly constant. */
type Relation = { column: Named; weight: number }[];

/** Totals, shares, full sets of dummies and exact linear functions. A sample proposes them, and more rows confirm them. */
export function findDependence(columns: Named[], rows: Int32Array): Dependence[] {
  const n = rows.length;
  const whole = columns.length <= Math.min(WIDEST, n - SPARE_ROWS);
  const width = whole ? columns.length : Math.min(LONGEST_RUN, n >> 1, Math.max(24, Math.floor(Math.sqrt(n))));
  if (width < 2) return [];
  const sample = sampleRows(
    rows,
    whole ? Math.max(3 * width, Math.min(4000, Math.floor(2e7 / width ** 2))) : 3 * width,
  );
  const checked = sampleRows(rows, 20_000);
  const found = new Map<string, Dependence>();
  for (let start = 0; ; start += width >> 1) {
    const block = columns.slice(start, start + width).filter(({ name }) => !found.has(name));
    for (const dependence of searchBlock(block, sample, checked)) found.set(dependence.column, dependence);
    if (start + width >= columns.length) return [...found.values()];
  }
}

/** The columns with the fewest missing values, as many as leave enough complete rows, standardised in those. */
function standardizedBlock(
  block: Named[],
  sample: Int32Array,
): { column: Named; scores: Float64Array; deviation: number }[] {
  const read = block.map((column) => ({ column, scores: valuesIn(column.values, sample) }));
  const holed = read
    .filter(({ scores }) => scores.length < sample.length)
    .sort((a, b) => b.scores.length - a.scores.length);
  const skipped = new Set<Named>();
  let rows = sample;
  for (const { column } of holed) {
    const left = completeRows(rows, [column.values]);
    if (left.length >= Math.max(block.length + SPARE_ROWS, Math.min(100, sample.length / 4))) rows = left;
    else skipped.add(column);
  }
  return read.flatMap(({ column, scores: all }) => {
    const scores = rows === sample ? all : valuesIn(column.values, rows);
    const deviation = skipped.has(column) ? 0 : standardizeInPlace(scores);
    return deviation > 0 ? [{ column, scores, deviation }] : [];
  });
}

/** Sweeps the correlation matrix a column at a time. Its swept part is minus the inverse, which holds every regression. */
function searchBlock(block: Named[], sample: Int32Array, checked: Int32Array): Dependence[] {
  const members = standardizedBlock(block, sample);
  const p = members.length;
  if (p < 2) return [];
  const n = members[0].scores.length;
  const cells = new Float64Array(p * p);
  const matrix = members.map((_, j) => cells.subarray(j * p, (j + 1) * p));
  for (let j = 0; j < p; j++) {
    for (let k = 0; k <= j; k++) matrix[j][k] = matrix[k][j] = dot(members[j].scores, members[k].scores) / n;
  }
  const swept = new Set<number>();
  const found: Dependence[] = [];

  function toggle(j: number): void {
    const direction = swept.delete(j) ? -1 : (swept.add(j), 1);
    const pivot = matrix[j][j];
    for (let k = 0; k < p; k++) if (k !== j) addMultiple(matrix[k], -matrix[k][j] / pivot, matrix[j]);
    for (let k = 0; k < p; k++) matrix[k][j] = matrix[j][k] *= direction / pivot;
    matrix[j][j] = -1 / pivot;
  }

  function relationOf(j: number, slopes: [number, number][]): Relation {
    const weights = [...slopes, [j, -1]].sort(([a], [b]) => a - b);
    return weights.map(([k, slope]) => ({
      column: members[k].column,
      weight: (slope * members[j].deviation) / members[k].deviation,
    }));
  }

  /** Rounding blurs a sum, so its parts are the columns whose slopes are clear and near ±1, or 1/k in a mean of k. */
  function trySum(j: number): void {
    const precision = -matrix[j][j];
    if (precision < 1 / NEAR) return;
    const slopes = [...swept].flatMap((k): [number, number][] => {
      const partial = matrix[j][k] ** 2 / (matrix[j][j] * matrix[k][k]);
      return k !== j && partial * (n - swept.size) > 9 * (1 - partial) ? [[k, matrix[j][k] / precision]] : [];
    });
    const relation = relationOf(j, slopes);
    const sumOver = (divisor: number): Dependence | null => {
      const isPart = ({ column, weight }: Relation[number]): boolean =>
        column === members[j].column || Math.abs(Math.abs(weight) * divisor - 1) < 0.3;
      return confirmSum(relation.filter(isPart), checked, divisor);
    };
    const count = Math.round(1 / Math.max(...relation.map(({ weight }) => weight)));
    const sum = sumOver(1) ?? (count > 1 ? sumOver(count) : null);
    if (!sum) return;
    found.push(sum);
    toggle(members.findIndex(({ column }) => column.name === sum.column));
  }

  let redundant = 0;
  const exact: Relation[] = [];
  for (let j = 0; j < p; j++) {
    if (matrix[j][j] < 1e-3) redundant++;
    if (matrix[j][j] > EXACT) {
      toggle(j);
      trySum(j);
      continue;
    }
    const slopes = [...swept].map((k): [number, number] => [k, matrix[j][k]]);
    const relation = relationOf(
      j,
      slopes.filter(([, slope]) => Math.abs(slope) > 1e-5),
    );
    const sum = relation.every(({ weight }) => Math.abs(Math.abs(weight) - 1) < 1e-3) && confirmSum(relation, checked);
    if (sum) found.push(sum);
    else exact.push(relation);
  }
  for (const j of swept) trySum(j);
  // Where most columns follow from the others, as in a smooth spectrum, that is the nature of the table.
  const smooth = redundant > Math.max(3, p / 2);
  return smooth ? found : [...found, ...exact.flatMap((relation) => confirmExact(relation, checked) ?? [])];
}

const deviationOf = (values: Float64Array): number => standardizeInPlace(values.slice());

/** Each column's values and their weighted sum, in the complete rows. Null if a few rows could agree by chance. */
function combine(relation: Relation, checked: Int32Array): { parts: Float64Array[]; sums: Float64Array } | null {
  const rows = completeRows(
    checked,
    relation.map(({ column }) => column.values),
  );
  const parts = relation.map(({ column }) => valuesIn(column.values, rows));
  const sums = new Float64Array(rows.length);
  parts.forEach((part, at) => addMultiple(sums, relation[at].weight, part));
  const usual = parts.map((part) => median(part.subarray(0, 99)));
  const telling = sums.filter((_, row) => parts.some((part, at) => part[row] !== usual[at])).length;
  return telling >= relation.length + SPARE_ROWS ? { parts, sums } : null;
}

function confirmExact(relation: Relation, checked: Int32Array): Dependence | null {
  const combined = combine(relation, checked);
  if (!combined || !(deviationOf(combined.sums) < 1e-5 * deviationOf(combined.parts.at(-1)!))) return null;
  const parts = relation.map(({ column }) => column.name);
  return { shape: 'linear', column: parts.pop()!, parts, constant: 0, exact: true };
}

/** The last decimal place that the values use; 0 if they are not rounded. */
function roundingUnit(values: Float64Array): number {
  const some = values.subarray(0, 500);
  return (
    [1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6].find((unit) =>
      some.every((value) => Math.abs(value / unit - Math.round(value / unit)) < 1e-6),
    ) ?? 0
  );
}

/** Whether, with weights of ±1, the columns are a total (times `divisor`) and its parts or have a constant sum, to within rounding. */
function confirmSum(relation: Relation, checked: Int32Array, divisor = 1): Dependence | null {
  const sides = [relation.filter(({ weight }) => weight < 0), relation.filter(({ weight }) => weight > 0)];
  const [totals, addends] = sides.sort((a, b) => a.length - b.length);
  if (totals.length > 1 || addends.length < 2) return null;
  if (divisor > 1 && (totals.length === 0 || addends.length !== divisor)) return null;
  const signed = [
    ...addends.map(({ column }) => ({ column, weight: 1 })),
    ...totals.map(({ column }) => ({ column, weight: -divisor })),
  ];
  const combined = combine(signed, checked);
  if (!combined) return null;
  const { parts, sums } = combined;
  const deviations = parts.map((part, at) => deviationOf(part) * Math.abs(signed[at].weight));
  const error = deviationOf(sums);
  // A total must be more than a near copy of its largest part.
  const scale = [...deviations].sort((a, b) => b - a)[2 * totals.length];
  if (!(error ** 2 < NEAR * scale ** 2)) return null;

  const constant = median(sums);
  const slack = 1e-3 * scale;
  const rounding = slack + Math.hypot(...parts.map((part, at) => roundingUnit(part) * signed[at].weight));
  const within = (bound: number): number =>
    sums.filter((sum) => Math.abs(sum - constant) <= bound).length / sums.length;
  // Two coarse columns that mirror each other are only correlated.
  if (within(parts.length > 2 ? rounding : slack) < 0.95) return null;

  const dummies = constant === 1 && parts.every((part) => part.every((value) => value === 0 || value === 1));
  const names = signed.map(({ column }) => column.name);
  // Of shares or dummies, the one that varies most makes the best reference for the others.
  const [column] = names.splice(totals.length > 0 ? -1 : deviations.indexOf(Math.max(...deviations)), 1);
  const shape = divisor > 1 ? 'mean' : totals.length > 0 ? 'total' : dummies ? 'dummies' : 'constant';
  return {
    shape,
    column,
    parts: names,
    constant: Math.abs(constant) <= rounding && totals.length > 0 ? 0 : constant,
    exact: within(1e-5 * scale) === 1,
  };
}
