import { readFileSync } from 'node:fs';

export function readColumns(path: string): Record<string, Float64Array> {
  const [header, ...lines] = readFileSync(path, 'utf8').trim().split('\n');
  const rows = lines.map((line) => line.split(',').map(Number));
  return Object.fromEntries(header.split(',').map((name, j) => [name, Float64Array.from(rows, (row) => row[j])]));
}

export const responses = readColumns('tests/fixtures/families/responses.csv');
export const outcomes = {
  gaussian: { values: responses.x6, events: null },
  binomial: { values: responses.ill, events: null },
  poisson: { values: responses.visits, events: null },
  cox: { values: responses.months, events: responses.died },
};

/** 1 in the first `count` rows where the column has the value. */
export const firstRows = (column: Float64Array, value: number, count: number) =>
  column.map((own) => Number(own === value && count-- > 0));
