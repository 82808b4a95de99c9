import { readFileSync } from 'node:fs';
import type { Random } from '@main/engine/random';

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

function poissonDraw(rate: number, random: Random) {
  let count = 0;
  for (let time = -Math.log(random.uniform()); time < rate; time -= Math.log(random.uniform())) count++;
  return count;
}

export const INTERCEPTS = { binomial: -0.5, poisson: 0.5, cox: 0 };

/** An outcome of each family from its linear predictor. About a third of the times are censored. */
export const DRAW = {
  gaussian: (linear: Float64Array, random: Random) => ({
    values: linear.map((value) => value + random.normal()),
    events: null,
  }),
  binomial: (linear: Float64Array, random: Random) => ({
    values: linear.map((value) => Number(random.uniform() < 1 / (1 + Math.exp(-INTERCEPTS.binomial - value)))),
    events: null,
  }),
  poisson: (linear: Float64Array, random: Random) => ({
    values: linear.map((value) => poissonDraw(Math.exp(INTERCEPTS.poisson + value), random)),
    events: null,
  }),
  cox(linear: Float64Array, random: Random) {
    const times = linear.map((value) => -Math.log(random.uniform()) / Math.exp(value));
    const values = times.map((time) => Math.min(time, -2 * Math.log(random.uniform())));
    return { values, events: values.map((value, i) => Number(value === times[i])) };
  },
};
