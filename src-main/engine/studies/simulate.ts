import type { Analysis } from '@shared/results/analysis';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import type { Table } from '@shared/table';
import type { Design } from '../design';
import { addMultiple } from '../moments';
import { prepareDesign } from '../prepare/prepare';
import type { Random } from '../random';

/** Predictors by their places, from 0. */
export type Groups = number[][];

const predictorName = (place: number): string => `X${place + 1}`;

export function normalColumn(rows: number, random: Random): Float64Array {
  const column = new Float64Array(rows);
  for (let i = 0; i < rows; i++) column[i] = random.normal();
  return column;
}

export function normalColumns(rows: number, count: number, random: Random): Float64Array[] {
  return Array.from({ length: count }, () => normalColumn(rows, random));
}

/** The response Y = Xβ + noise, beside its predictors. Those past the end of `effects` have none. */
export function linearTable(predictors: Float64Array[], effects: number[], noise: Float64Array): Table {
  const response = noise.slice();
  effects.forEach((effect, j) => addMultiple(response, effect, predictors[j]));
  const columns = [response, ...predictors].map((values, j) => ({
    name: j === 0 ? 'Y' : predictorName(j - 1),
    kind: 'numeric' as const,
    values,
  }));
  return { rows: response.length, columns };
}

/** A table with standard normal noise, prepared as a user's is, with a seed of its own for the analysis. */
export function simulateRun(
  predictors: Float64Array[],
  effects: number[],
  changes: Partial<Settings>,
  random: Random,
): { design: Design; settings: Settings } {
  const table = linearTable(predictors, effects, normalColumn(predictors[0].length, random));
  const settings = resolveSettings({ ...changes, response: 'Y', seed: random.integer(2 ** 32) });
  return { design: prepareDesign(table, settings), settings };
}

/** `[3, 2]` of `[1, -1]` is `[1, 1, 1, -1, -1]`. */
export function repeated(effects: number[], sizes = effects.map(() => 3)): number[] {
  return effects.flatMap((effect, k) => new Array<number>(sizes[k]).fill(effect));
}

/** The predictors that share each effect, the highest effect first. */
export function plantedGroups(effects: number[]): Groups {
  const distinct = [...new Set(effects)].sort((a, b) => b - a);
  return distinct.map((effect) => effects.flatMap((other, j) => (other === effect ? [j] : [])));
}

/** 1 if the analysis has exactly these groups in this order, and otherwise 0. */
export function scoreGroups({ groups }: Analysis, truth: Groups): number {
  const matches = (places: number[], k: number): boolean =>
    places.length === groups[k].members.length && places.every((j) => groups[k].members.includes(predictorName(j)));
  return Number(groups.length === truth.length && truth.every(matches));
}

/** 1 if the labels make exactly these groups, in any order, and otherwise 0. */
export function scoreLabels(labels: number[], truth: Groups): number {
  const found = new Set(plantedGroups(labels).map(String));
  return Number(found.size === truth.length && truth.every((places) => found.has(String(places))));
}
