import { LogSum } from './exponential';

/** A survival outcome whose rows run from the latest time to the earliest, as flat arrays that loops can run through. */
export interface Timeline {
  events: Float64Array;
  /** For each row, 1 if its time is that of the row before. */
  tied: Float64Array;
  /** For each event, the last row with its time. Those up to there are at risk. */
  lastRows: Int32Array;
  /** For the l-th of d tied events, from 0: l/d, and 1/d. */
  absences: Float64Array;
  shares: Float64Array;
  /** A 1 for each row, and room for two running sums over the rows. */
  ones: Float64Array;
  running: [Float64Array, Float64Array];
}

export function timelineOf(times: Float64Array, events: Float64Array): Timeline {
  const n = times.length;
  let total = 0;
  for (let row = 0; row < n; row++) total += events[row];
  const [tied, lastRows] = [new Float64Array(n), new Int32Array(total)];
  const [absences, shares] = [new Float64Array(total), new Float64Array(total)];
  for (let row = 0, event = 0, deaths = 0; row < n; row++) {
    deaths += events[row];
    if (row + 1 < n && times[row + 1] === times[row]) {
      tied[row + 1] = 1;
      continue;
    }
    for (let l = 0; l < deaths; l++, event++) {
      lastRows[event] = row;
      absences[event] = l / deaths;
      shares[event] = 1 / deaths;
    }
    deaths = 0;
  }
  return {
    events,
    tied,
    lastRows,
    absences,
    shares,
    ones: new Float64Array(n).fill(1),
    running: [new Float64Array(n), new Float64Array(n)],
  };
}

/**
 * Each event picks one row among those at risk, with a chance in proportion to its hazard. By Efron's rule, the l-th
 * of d tied events finds each of those d rows only 1 − l/d present. Hazards are taken relative to the highest in
 * the risk set, so that none overflows.
 */
export class RiskSets {
  readonly logLikelihood: number;
  private readonly hazards: Float64Array;
  /** For each row, what turns the previous row's unit of hazard into its own. */
  private readonly rescale: Float64Array;
  /** For each event, one over the hazard at risk. */
  private readonly reciprocals: Float64Array;

  constructor(
    private readonly timeline: Timeline,
    linear: Float64Array,
  ) {
    const { events, tied, lastRows } = timeline;
    const n = linear.length;
    const hazards = (this.hazards = new Float64Array(n));
    const rescale = (this.rescale = new Float64Array(n).fill(1));
    let logLikelihood = 0;
    for (let row = 0, highest = -Infinity; row < n; row++) {
      if (tied[row] === 0) {
        const before = highest;
        for (let at = row; at === row || (at < n && tied[at] === 1); at++) highest = Math.max(highest, linear[at]);
        if (highest > before) rescale[row] = Math.exp(before - highest);
      }
      hazards[row] = Math.exp(linear[row] - highest);
      logLikelihood += events[row] * (linear[row] - highest);
    }
    const reciprocals = (this.reciprocals = new Float64Array(lastRows.length).fill(1));
    const totals = this.averages(timeline.ones);
    const logs = new LogSum();
    for (let event = 0; event < totals.length; event++) {
      reciprocals[event] /= totals[event];
      logs.add(totals[event]);
    }
    this.logLikelihood = logLikelihood - logs.total();
  }

  /** For each event, the column's expected value in the row that it picks. */
  averages(column: Float64Array): Float64Array {
    const { events, tied, lastRows, absences } = this.timeline;
    const { hazards, rescale, reciprocals } = this;
    const [atRisk, dying] = this.timeline.running;
    for (let row = 0, all = 0, own = 0; row < column.length; row++) {
      const value = hazards[row] * column[row];
      atRisk[row] = all = all * rescale[row] + value;
      dying[row] = own = own * tied[row] + events[row] * value;
    }
    const result = new Float64Array(lastRows.length);
    for (let event = 0; event < result.length; event++) {
      const row = lastRows[event];
      result[event] = (atRisk[row] - absences[event] * dying[row]) * reciprocals[event];
    }
    return result;
  }

  /** For each row, the sum over events of its chance to be picked times the event's value, added to `result`. */
  spread(perEvent: Float64Array, result: Float64Array = new Float64Array(this.hazards.length)): Float64Array {
    const { events, tied, lastRows, absences } = this.timeline;
    const { hazards, rescale, reciprocals } = this;
    const [added, excused] = this.timeline.running.map((sums) => sums.fill(0));
    for (let event = 0; event < perEvent.length; event++) {
      const value = perEvent[event] * reciprocals[event];
      added[lastRows[event]] += value;
      excused[lastRows[event]] += value * absences[event];
    }
    for (let row = result.length - 1, accrued = 0, absent = 0; row >= 0; row--) {
      accrued += added[row];
      absent += excused[row];
      result[row] += hazards[row] * (accrued - events[row] * absent);
      accrued *= rescale[row];
      absent *= tied[row];
    }
    return result;
  }

  /** Takes from `result`, in each row with an event, the mean value of the events at its time. */
  subtractOwn(perEvent: Float64Array, result: Float64Array): Float64Array {
    const { events, tied, lastRows, shares, running } = this.timeline;
    const added = running[0].fill(0);
    for (let event = 0; event < perEvent.length; event++) added[lastRows[event]] += perEvent[event] * shares[event];
    for (let row = result.length - 1, average = 0; row >= 0; row--) {
      average += added[row];
      result[row] -= events[row] * average;
      average *= tied[row];
    }
    return result;
  }
}
