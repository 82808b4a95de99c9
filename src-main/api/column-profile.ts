import type { ColumnLevels, ColumnProfile } from '@shared/api/views';
import { InputError } from '@shared/errors';
import type { Settings } from '@shared/settings/definitions';
import { cellAt, GAP_CODE } from '@shared/table';
import type { Column, TextColumn } from '@shared/table';
import { encodeResponse } from '../engine/prepare/response';
import { toCategorical, toNumeric } from '../engine/prepare/retype';

const MOST_BINS = 16;
const MOST_LEVELS = 12;

/** A two-level category is coded as a run codes a response. */
function numbersOf(column: Column | undefined): Float64Array | null {
  const isBinary = column?.kind === 'categorical' && column.levels.length === 2;
  return column?.kind === 'numeric' || isBinary ? encodeResponse(column, []).values : null;
}

/** Welford's running sums, over the rows where both have a value. */
function sumsOfProducts(x: Float64Array, y: Float64Array): { count: number; xx: number; yy: number; xy: number } {
  let [count, meanX, meanY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let row = 0; row < x.length; row++) {
    const dx = x[row] - meanX;
    const dy = y[row] - meanY;
    if (Number.isNaN(dx) || Number.isNaN(dy)) continue;
    count++;
    meanX += dx / count;
    meanY += dy / count;
    xx += dx * (x[row] - meanX);
    yy += dy * (y[row] - meanY);
    xy += dx * (y[row] - meanY);
  }
  return { count, xx, yy, xy };
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

function correlationOf(column: Column, response: Float64Array | null): number | null {
  const values = response && numbersOf(column);
  if (!values || !response) return null;
  const { xx, yy, xy } = sumsOfProducts(values, response);
  const correlation = finite(xy / Math.sqrt(xx) / Math.sqrt(yy));
  return correlation && Math.max(-1, Math.min(1, correlation));
}

function levelBars({ levels, codes }: TextColumn): ColumnProfile['bars'] {
  const counts = new Int32Array(levels.length);
  for (const code of codes) if (code !== GAP_CODE) counts[code]++;
  const commonest = [...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, MOST_LEVELS);
  return commonest.map((code) => ({ label: levels[code], count: counts[code] }));
}

function histogram(values: Float64Array): Pick<ColumnProfile, 'bars' | 'min' | 'max'> {
  let [min, max, isWhole] = [Infinity, -Infinity, true];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
    if (value % 1) isWhole = false;
  }
  if (min > max) return { bars: [], min: null, max: null };
  // A few whole numbers get a bar each; equal bins would leave holes between them.
  const isCounted = min === max || (isWhole && max - min < MOST_BINS);
  const width = isCounted ? 1 : max / MOST_BINS - min / MOST_BINS;
  const counts = new Int32Array(isCounted ? max - min + 1 : MOST_BINS);
  for (const value of values) {
    if (!Number.isNaN(value)) counts[Math.min(counts.length - 1, Math.floor((value - min) / width))]++;
  }
  const edge = (bin: number): number => Number((min + bin * width).toPrecision(6));
  const label = (bin: number): string => (isCounted ? String(min + bin) : `${edge(bin)} to ${edge(bin + 1)}`);
  return { bars: Array.from(counts, (count, bin) => ({ label: label(bin), count })), min, max };
}

type Types = Pick<Settings, 'asCategorical' | 'asNumeric'>;

function retyped(column: Column, { asCategorical, asNumeric }: Types): Column {
  if (asCategorical.includes(column.name)) return toCategorical(column);
  try {
    return asNumeric.includes(column.name) ? toNumeric(column, []) : column;
  } catch (error) {
    // Set-up says why this column cannot be numbers. Its neighbours still need their profiles.
    if (error instanceof InputError) return column;
    throw error;
  }
}

export function profileColumns(columns: Column[], response: Column | undefined, types: Types): ColumnProfile[] {
  const responseNumbers = numbersOf(response && retyped(response, types));
  return columns.map((saved) => {
    const column = retyped(saved, types);
    const correlation = correlationOf(column, responseNumbers);
    if (column.kind !== 'numeric') {
      return { bars: levelBars(column), min: null, max: null, standardDeviation: null, correlation };
    }
    const { count, xx } = sumsOfProducts(column.values, column.values);
    const standardDeviation = count > 1 ? finite(Math.sqrt(xx / (count - 1))) : null;
    return { ...histogram(column.values), standardDeviation, correlation };
  });
}

const MOST_LISTED = 1000;

export function levelsOf(column: Column): ColumnLevels {
  const counts = new Map<string | number, number>();
  const { length } = column.kind === 'numeric' ? column.values : column.codes;
  let [missing, min, whole] = [0, Infinity, column.kind === 'numeric'];
  for (let row = 0; row < length; row++) {
    const value = cellAt(column, row);
    if (value === null) missing++;
    else counts.set(value, (counts.get(value) ?? 0) + 1);
    if (typeof value === 'number') [min, whole] = [Math.min(min, value), whole && Number.isInteger(value)];
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  const levels = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_LISTED)
    .sort(([a], [b]) => (typeof a === 'number' ? a - Number(b) : compare(a, String(b))))
    .map(([value, rows]) => ({ value, rows }));
  return { levels, distinct: counts.size, missing, min: finite(min), whole };
}
