import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { GAP_CODE } from '@shared/table';
import type { Column, TextColumn } from '@shared/table';
import { counted, formatCount } from '@shared/words';
import { comesAfter } from './response';

/** A predictor as numbers, for every row of the table. A gap is NaN. */
export interface Candidate {
  name: string;
  source: Column;
  values: Float64Array;
  /** For an indicator, the level that it is measured against. */
  reference?: string;
}

/** Each factor as level numbers, in order of appearance, so that a relabelled copy comes out the same. */
export function encodeFactors(columns: TextColumn[], rows: Int32Array): Candidate[] {
  return columns.map((source) => {
    const numbers = new Map<number, number>();
    for (const row of rows) {
      const code = source.codes[row];
      if (code !== GAP_CODE && !numbers.has(code)) numbers.set(code, numbers.size);
    }
    return { name: source.name, source, values: Float64Array.from(source.codes, (code) => numbers.get(code) ?? NaN) };
  });
}

/** Numeric columns as they are, and an indicator for each level of a category but the commonest. */
export function encodeIndicators(columns: Column[], rows: Int32Array, takenNames: Iterable<string>): Candidate[] {
  const levels = new Map<Column, number[]>();
  for (const column of columns) if (column.kind !== 'numeric') levels.set(column, levelsInUse(column, rows));
  checkIndicatorCount(levels);
  const taken = new Set(levels.size > 0 ? takenNames : []);

  return columns.flatMap((source): Candidate[] => {
    if (source.kind === 'numeric') return [{ name: source.name, source, values: source.values }];
    const [reference, ...others] = levels.get(source)!;
    // One level makes a constant, which is left out with the other constants.
    if (others.length === 0) return [{ name: source.name, source, values: indicator(source.codes, reference) }];
    return others.map((level) => {
      const plain = `${source.name} = ${source.levels[level]}`;
      let name = plain;
      for (let copy = 2; taken.has(name); copy++) name = `${plain} (${copy})`;
      taken.add(name);
      return { name, source, values: indicator(source.codes, level), reference: source.levels[reference] };
    });
  });
}

/** The commonest first. Ties go by name, so that the order of the rows does not matter. */
function levelsInUse({ levels, codes }: TextColumn, rows: Int32Array): number[] {
  const counts = new Int32Array(levels.length);
  for (let i = 0; i < rows.length; i++) if (codes[rows[i]] !== GAP_CODE) counts[codes[rows[i]]]++;
  return levels
    .map((_, code) => code)
    .filter((code) => counts[code] > 0)
    .sort((a, b) => counts[b] - counts[a] || (comesAfter(levels[a], levels[b]) ? 1 : -1));
}

function indicator(codes: Int32Array, level: number): Float64Array {
  const values = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] === level) values[row] = 1;
    else if (codes[row] === GAP_CODE) values[row] = NaN;
  }
  return values;
}

function checkIndicatorCount(levels: Map<Column, number[]>): void {
  if (levels.size === 0) return;
  const widestFirst = [...levels].sort((a, b) => b[1].length - a[1].length);
  const [widest, widestLevels] = widestFirst[0] as [TextColumn, number[]];
  const count = widestFirst.reduce((sum, [, codes]) => sum + codes.length - 1, 0);
  const most = Math.min(LIMITS.columns, Math.floor(LIMITS.cells / widest.codes.length));
  if (count <= most) return;
  throw new InputError(
    `The categories would make ${counted(count, 'indicator')}, and the most for a table this long is ` +
      `${formatCount(most)}. ${widest.name} has ${counted(widestLevels.length, 'level')}: leave it out with --exclude.`,
    'exclude',
  );
}
