import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const PLANTED_GROUPS = [
  ['up1', 'up2', 'up3'],
  ['down1', 'down2', 'down3'],
];

const EFFECTS = { up1: 1, up2: 1, up3: 1, down1: -1, down2: -1, down3: -1, noise1: 0, noise2: 0 };

/**
 * Columns in which y follows PLANTED_GROUPS, scaled by `signal`. Rows come in twins with opposite errors, so that
 * no predictor has a chance association with y.
 */
export function plantedColumns({ rows = 200, signal = 1 } = {}) {
  let state = 12345;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const draw = (twinSign) => {
    const half = Array.from({ length: rows / 2 }, () => uniform() + uniform() + uniform() - 1.5);
    return Float64Array.from([...half, ...half.map((value) => twinSign * value)]);
  };
  const columns = Object.keys(EFFECTS).map((name) => ({ name, kind: 'numeric' as const, values: draw(1) }));
  const y = draw(-1).map((error, row) =>
    columns.reduce((sum, { name, values }) => sum + signal * EFFECTS[name] * values[row], error),
  );
  return [{ name: 'y', kind: 'numeric' as const, values: y }, ...columns];
}

export function plantedTable(options = {}) {
  const columns = plantedColumns(options);
  return { rows: columns[0].values.length, columns };
}

/** Writes a CSV file whose cells come from `cell(row, column)`. */
export function writeTable(folder, names, rows, cell, fileName = 'table.csv') {
  const lines = Array.from({ length: rows }, (_, row) => names.map((_, column) => cell(row, column)).join());
  writeFileSync(join(folder, fileName), [names.join(), ...lines, ''].join('\n'));
  return join(folder, fileName);
}

export function writeCsv(folder, columns = plantedColumns(), fileName = 'planted.csv') {
  const names = columns.map(({ name }) => name);
  return writeTable(folder, names, columns[0].values.length, (row, column) => columns[column].values[row], fileName);
}

export const membersOf = ({ groups }) => groups.map(({ members }) => [...members].sort());
