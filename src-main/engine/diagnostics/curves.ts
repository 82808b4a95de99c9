import type { Curve, SurvivalCurve } from '@shared/results/diagnostics';
import { tiedRows } from '../families/concordance';
import type { Outcome } from '../families/family';

/** A curve's points are at least this far apart in a unit square, which is finer than any plot of it. */
const RESOLUTION = 1 / 1000;

/** From the highest score down. Rows of equal score give one diagonal step. */
export function rocCurve(classes: Float64Array, scores: Float64Array): Curve {
  const { order, ends } = tiedRows(scores);
  const positives = classes.reduce((sum, value) => sum + value, 0);
  const curve: Curve = [[0, 0]];
  let [at, hits] = [0, 0];
  for (const end of ends) {
    for (; at < end; at++) hits += classes[order[at]];
    const [x, y] = [(end - hits) / (classes.length - positives), hits / positives];
    const [lastX, lastY] = curve.at(-1)!;
    if (x - lastX + y - lastY >= RESOLUTION || end === classes.length) curve.push([x, y]);
  }
  return curve;
}

function kaplanMeier(times: Float64Array, events: Float64Array): Curve {
  const { order, ends } = tiedRows(times);
  const steps: Curve = [[0, 1]];
  let survival = 1;
  // The rows run from the latest time to the earliest, so a group's end counts the rows at risk.
  for (let group = ends.length - 1; group >= 0; group--) {
    let deaths = 0;
    for (let at = ends[group - 1] ?? 0; at < ends[group]; at++) deaths += events[order[at]];
    survival *= 1 - deaths / ends[group];
    if (steps.at(-1)![1] - survival >= RESOLUTION || group === 0) steps.push([times[order[ends[group] - 1]], survival]);
  }
  return steps;
}

/** Rows of equal score stay together, in the third that holds the middle of their ranks. */
export function survivalByThirds({ values, events }: Outcome, scores: Float64Array): SurvivalCurve[] {
  const { order, ends } = tiedRows(scores);
  const limits = [0, 0, 0, 0];
  ends.forEach((end, group) =>
    limits.fill(end, 1 + Math.floor((1.5 * (end + (ends[group - 1] ?? 0))) / scores.length)),
  );
  const curves = (['high', 'middle', 'low'] as const).flatMap((third, at) => {
    const rows = order.subarray(limits[at], limits[at + 1]);
    if (rows.length === 0) return [];
    const own = Float64Array.from(rows, (row) => events?.[row] ?? 1);
    const steps = kaplanMeier(
      Float64Array.from(rows, (row) => values[row]),
      own,
    );
    return { third, rows: rows.length, events: own.reduce((sum, event) => sum + event, 0), steps };
  });
  return curves.reverse();
}
