import { allRows } from '@main/engine/halves';
import { createRandom } from '@main/engine/random';
import type { Random } from '@main/engine/random';
import { normalColumn, normalColumns } from '@main/engine/studies/simulate';

export interface Data {
  columns: Float64Array[];
  response: Float64Array;
}

/** Normal columns. Those in one block, numbered from 0, have the given correlation; the others have none. */
export function blockColumns(random: Random, n: number, blockOf: number[], correlation: number) {
  const shared = normalColumns(n, Math.max(0, ...blockOf) + 1, random);
  return blockOf.map((block) =>
    normalColumn(n, random).map(
      (own, i) => Math.sqrt(correlation) * shared[block][i] + Math.sqrt(1 - correlation) * own,
    ),
  );
}

/** y = Xβ + noise, on p normal predictors that all have the same correlation with each other. */
export function simulate(
  seed: number,
  n: number,
  p: number,
  beta: number[],
  { correlation = 0, noise = 1 } = {},
): Data {
  const random = createRandom(seed, 'selection test');
  const columns = blockColumns(random, n, new Array(p).fill(0), correlation);
  const response = normalColumn(n, random).map((error, i) =>
    beta.reduce((sum, b, j) => sum + b * columns[j][i], noise * error),
  );
  return { columns, response };
}

export function designOf({ columns, response }: Data) {
  const n = response.length;
  return {
    summary: { response: 'y', rowsTotal: n, rowsUsed: n, candidates: columns.length, rowCosts: [], notes: [] },
    recipe: { compute: [], categories: [] },
    terms: columns.map((_, j) => ({ name: `x${j + 1}`, column: `x${j + 1}`, role: 'candidate', rows: n })),
    columns,
    covariates: [],
    events: null,
    hasGaps: columns.some((column) => column.some(Number.isNaN)),
    response,
    tableRows: allRows(n),
  };
}

// These do not use the engine's own, so that tests can check it against them.
export const sum = (values: ArrayLike<number>) => Array.from(values).reduce((total, value) => total + value, 0);
export const meanProduct = (a: Float64Array, b: Float64Array) => sum(a.map((value, i) => value * b[i])) / a.length;

export function standardized(column: Float64Array) {
  const mean = sum(column) / column.length;
  const centred = column.map((value) => value - mean);
  const scale = Math.sqrt(meanProduct(centred, centred));
  return centred.map((value) => value / scale);
}
