import { ascending, greatest, sum } from 'd3-array';
import { LIMITS } from '@shared/limits';
import type { Term } from '@shared/results/terms';
import { GAP_CODE } from '@shared/table';
import type { Column, TextColumn } from '@shared/table';
import { tooManyIndicators } from '@shared/wording/preparation';
import type { MergedLevels } from '@shared/wording/preparation';
import { comesAfter } from './response';

/** A term as numbers, for every row of the table. A missing value is NaN. */
export interface Encoded extends Omit<Term, 'column' | 'rows'> {
  source: Column;
  values: Float64Array;
  /** For an indicator, the rows in use in which it is 1. */
  count?: number;
}

export interface Encoding {
  encoded: Encoded[];
  /** The levels that each category has in the rows in use. */
  categories: { column: string; levels: string[] }[];
  merged: MergedLevels[];
}

/** Each factor as level numbers, in order of appearance, so that a relabelled copy comes out the same. */
export function encodeFactors(columns: TextColumn[], rows: Int32Array): Encoding {
  const encoded = columns.map((source): Encoded => {
    const numbers = new Map<number, number>();
    for (const row of rows) {
      const code = source.codes[row];
      if (code !== GAP_CODE && !numbers.has(code)) numbers.set(code, numbers.size);
    }
    const values = Float64Array.from(source.codes, (code) => numbers.get(code) ?? NaN);
    return { name: source.name, role: 'candidate', source, values };
  });
  return { encoded, categories: [], merged: [] };
}

interface Level {
  code: number;
  text: string;
  count: number;
}

interface IndicatorOptions {
  covariates: Set<Column>;
  minLevel: number;
  /** The table's columns, whose names no indicator may take. */
  takenNames: string[];
}

/** Numeric columns as they are, and an indicator for each level of a category but the commonest. */
export function encodeIndicators(columns: Column[], rows: Int32Array, options: IndicatorOptions): Encoding {
  const levels = new Map<Column, Level[]>();
  for (const column of columns) if (column.kind !== 'numeric') levels.set(column, levelsInUse(column, rows));
  const merged: MergedLevels[] = [];
  const indicators = new Map<Column, Level[][]>();
  for (const [column, [reference, ...others]] of levels) {
    // Merging a covariate's levels would stop holding them fixed.
    const least = options.covariates.has(column) ? 1 : options.minLevel;
    const rare = others.filter(({ count }) => count < least);
    const standsAlone = sum(rare, ({ count }) => count) >= least && reference.count >= least;
    const into = standsAlone ? null : reference?.text;
    if (rare.length > 0) merged.push({ column: column.name, levels: rare.map(({ text }) => text), into });
    const common = others.slice(0, others.length - rare.length).map((level) => [level]);
    indicators.set(column, standsAlone ? [...common, rare] : common);
  }
  checkIndicatorCount(indicators);
  const taken = new Set(levels.size > 0 ? options.takenNames : []);

  const encoded = columns.flatMap((source): Encoded[] => {
    const role = options.covariates.has(source) ? 'covariate' : 'candidate';
    if (source.kind === 'numeric') return [{ name: source.name, role, source, values: source.values }];
    const sets = indicators.get(source)!;
    // One level makes a constant, which is left out with the other constants.
    if (sets.length === 0) return [{ name: source.name, role, source, values: indicator(source, []) }];
    return sets.map((set) => {
      const plain = `${source.name} = ${set.length > 1 ? '(rare levels)' : set[0].text}`;
      let name = plain;
      for (let copy = 2; taken.has(name); copy++) name = `${plain} (${copy})`;
      taken.add(name);
      return {
        name,
        role,
        source,
        values: indicator(source, set),
        levels: set.map(({ text }) => text),
        reference: levels.get(source)![0].text,
        count: sum(set, ({ count }) => count),
      };
    });
  });
  const categories = [...levels].map(([{ name }, all]) => ({ column: name, levels: all.map(({ text }) => text) }));
  return { encoded, categories, merged };
}

/** The commonest first. Ties go by name, so that the order of the rows does not matter. */
function levelsInUse({ levels, codes }: TextColumn, rows: Int32Array): Level[] {
  const counts = new Int32Array(levels.length);
  for (let i = 0; i < rows.length; i++) if (codes[rows[i]] !== GAP_CODE) counts[codes[rows[i]]]++;
  return levels
    .map((text, code) => ({ code, text, count: counts[code] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => ascending(b.count, a.count) || (comesAfter(a.text, b.text) ? 1 : -1));
}

function indicator({ levels, codes }: TextColumn, set: Level[]): Float64Array {
  const isOne = new Uint8Array(levels.length);
  for (const { code } of set) isOne[code] = 1;
  const values = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) values[row] = codes[row] === GAP_CODE ? NaN : isOne[codes[row]];
  return values;
}

function checkIndicatorCount(indicators: Map<Column, Level[][]>): void {
  if (indicators.size === 0) return;
  const [widest, { length }] = greatest(indicators, ([, sets]) => sets.length) as [TextColumn, Level[][]];
  const count = sum(indicators.values(), (sets) => sets.length);
  const most = Math.min(LIMITS.columns, Math.floor(LIMITS.cells / widest.codes.length));
  if (count > most) throw tooManyIndicators(count, most, widest.name, length + 1);
}
