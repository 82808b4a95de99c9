import type { Analysis } from '@shared/results/analysis';
import type { Curve, Diagnostics } from '@shared/results/diagnostics';
import type { Settings } from '@shared/settings/definitions';
import { comparesFactors, familyOf } from '@shared/settings/variants';
import type { Table } from '@shared/table';
import { range } from 'd3-array';
import { FAMILIES } from '../families/families';
import { refit } from '../models/fitted';
import { createRandom, permutation } from '../random';
import { binLimits, tally } from './bins';
import { pick, RESPONSE_VIEWS } from './views';
import type { ResponseView } from './views';

/** The points of all the terms' plots together, and the limits for one plot. */
const POINTS = { all: 200_000, least: 200, most: 3000 };
/** So many terms have their smallest and largest value among the points. */
const TERMS_WITH_ENDS = 100;
const MOST_INFLUENTIAL = 10;
const ROWS_PER_BIN = 40;

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, Math.round(value)));

/** The rows with the largest values, the largest first. */
function largest(values: Float64Array, count: number): number[] {
  const rows: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (rows.length === count && !(values[i] > values[rows[count - 1]])) continue;
    const at = rows.findIndex((row) => values[i] > values[row]);
    rows.splice(at < 0 ? rows.length : at, 0, i);
    if (rows.length > count) rows.pop();
  }
  return rows;
}

function ends(column: Float64Array): number[] {
  let [low, high] = [0, 0];
  for (let i = 1; i < column.length; i++) {
    if (column[i] < column[low]) low = i;
    if (column[i] > column[high]) high = i;
  }
  return [low, high];
}

/** A row of leverage 1 sets a coefficient alone, and has no residual by which to judge it. */
function cooksDistances(
  { observed, expected, deviation, parameters }: ResponseView,
  leverage: Float64Array,
): Float64Array {
  return leverage.map((h, i) => {
    if (!(deviation[i] > 0) || 1 - h < 1e-7) return 0;
    return (((observed[i] - expected[i]) / deviation[i]) ** 2 * h) / (parameters * (1 - h) ** 2);
  });
}

/** What the plots of a run's regression need. Null where the run has no regression, or one without terms. */
export function diagnose(table: Table, settings: Settings, analysis: Analysis): Diagnostics | null {
  if (comparesFactors(settings)) return null;
  const { design, outcome, fixed, terms, columns: given, fit } = refit(table, settings, analysis);
  if (!fit || fit.kept.length + fixed.length === 0) return null;
  const family = FAMILIES[settings.family];
  const columns = fit.kept.map((place) => given[place]);
  const kind = familyOf(settings).response;
  const view = RESPONSE_VIEWS[kind]({ family, outcome, fixed, columns, fit });
  const n = fit.linear.length;

  // Past this, leaving the row out moves its own fitted value by more than a standard error: |DFFITS| > 1.
  const limit = 1 / view.parameters;
  const distances = cooksDistances(view, fit.leverage);
  const influential = largest(distances, MOST_INFLUENTIAL).filter((row) => distances[row] > limit);

  const points = clamp(POINTS.all / columns.length, POINTS.least, POINTS.most);
  const sample = (): number[] => [
    ...permutation(createRandom(settings.seed, 'points'), n).subarray(0, points),
    ...influential,
    ...[fit.residuals.map(Math.abs), fit.leverage].flatMap((values) => largest(values, Math.round(points / 100))),
    ...[fit.linear, outcome.values, ...columns.slice(0, TERMS_WITH_ENDS)].flatMap(ends),
  ];
  const drawn = n <= points ? range(n) : [...new Set(sample())].sort((a, b) => a - b);

  const bins = clamp(n / ROWS_PER_BIN, 4, 16);
  const linear = pick(fit.linear, drawn);
  const misses = view.observed.map((value, i) => value - view.expected[i]);
  const units = kind === 'number' ? new Float64Array(n).fill(1) : view.deviation;
  const trend: Curve = tally(fit.linear, binLimits(linear, bins), [misses, units]).map(({ x, sums }) => [
    x,
    sums[1] > 0 ? sums[0] / sums[1] : 0,
  ]);
  return {
    rowsUsed: n,
    rows: pick(design.tableRows, drawn),
    response: pick(outcome.values, drawn),
    linear,
    fitted: linear.map((value) => family.mean(value)),
    residuals: pick(fit.residuals, drawn),
    trend,
    influential: influential.map((row) => ({
      point: drawn.indexOf(row),
      cooksDistance: distances[row],
      leverage: fit.leverage[row],
    })),
    influentialCount: distances.reduce((count, distance) => count + Number(distance > limit), 0),
    ...view.curves?.(),
    terms: view.effects(drawn, bins).map((views, j) => ({ name: terms[fit.kept[j]].name, ...views })),
  };
}
