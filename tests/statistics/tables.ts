import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { analyzeDesign, analyzeSplits } from '@main/engine/analyze';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { createRandom } from '@main/engine/random';
import { linearTable, normalColumn, normalColumns } from '@main/engine/studies/simulate';
import { InputError } from '@shared/errors';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import type { Column, Table, TextColumn } from '@shared/table';
import { withFlags } from '@shared/wording/remedies';

export const numbers = (name: string, values: ArrayLike<number>): Column => ({
  name,
  kind: 'numeric',
  values: Float64Array.from(values),
});

export function texts(name: string, cells: (string | null)[], kind: TextColumn['kind'] = 'categorical'): Column {
  const levels = [...new Set(cells)].filter((cell) => cell !== null);
  return { name, kind, levels, codes: Int32Array.from(cells, (cell) => levels.indexOf(cell!)) };
}

export function tableOf(...columns: Column[]): Table {
  return { rows: (columns[0].kind === 'numeric' ? columns[0].values : columns[0].codes).length, columns };
}

export const times = <Item>(count: number, make: (i: number) => Item) =>
  Array.from({ length: count }, (_, i) => make(i));

export const valuesOf = (table: Table, name: string) =>
  (table.columns.find((column) => column.name === name) as Column & { kind: 'numeric' }).values;

/** Y on X1, X2 and so on, which are independent and normal. */
export function planted(seed: number, rows: number, effects: number[], predictors = effects.length): Table {
  const random = createRandom(seed, 'planted');
  return linearTable(normalColumns(rows, predictors, random), effects, normalColumn(rows, random));
}

const readReference = (file: string) => readFileSync(`tests/fixtures/reference/${file}`, 'utf8');
export const expected = JSON.parse(readReference('expected.json'));

/** Its response is renamed Y. */
export function referenceTable(file: string, rows = Infinity): Table {
  const [header, ...lines] = readReference(file).trim().split('\n');
  const cells = lines.slice(0, rows).map((line) => line.split(','));
  const columns = header.split(',').map((name, j) => {
    const column = cells.map((row) => row[j]);
    return Number.isNaN(Number(column[0])) ? texts(name, column) : numbers(name.replace('y', 'Y'), column.map(Number));
  });
  return tableOf(...columns);
}

export const settingsFor = (given: Partial<Settings> = {}) => resolveSettings({ response: 'Y', ...given });
export const prepare = (table: Table, given?: Partial<Settings>) => prepareDesign(table, settingsFor(given));
export const analyze = (table: Table, given?: Partial<Settings>) =>
  analyzeDesign(prepare(table, given), settingsFor(given));

/** The network on all rows. */
export function networkOf(table: Table, given?: Partial<Settings>) {
  const direct = { estimator: 'direct' as const, ...given };
  return analyzeSplits(prepare(table, direct), settingsFor(direct))[0].network;
}

export const membersOf = ({ groups }: { groups: { members: string[] }[] }) =>
  groups.map(({ members }) => [...members].sort().join(' '));

/** A note as the terminal shows it. */
export function noteOf({ notes }: { notes: { code: string; message: string }[] }, code: string) {
  const note = notes.find((one) => one.code === code);
  return note && withFlags(note);
}

/** The refusal that `work` meets, as the terminal shows it. */
export function refusalOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return withFlags(error);
    throw error;
  }
  throw new Error('Nothing was refused.');
}

/** Every entry is within `tolerance` of its counterpart, as a share of the largest. */
export function expectClose(actual: ArrayLike<number>, wanted: ArrayLike<number>, tolerance: number) {
  expect(actual.length).toBe(wanted.length);
  const size = Math.max(...Array.from(wanted, Math.abs));
  expect(Math.max(...Array.from(wanted, (value, i) => Math.abs(actual[i] - value))) / size).toBeLessThan(tolerance);
}
