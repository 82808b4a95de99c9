import { sum } from 'd3-array';
import { MIN_EVENTS, negativeTimes, tooFewEvents } from '@shared/wording/families';
import { addMultiple } from '../moments';
import { gram } from '../matrices';
import { concordance, tiedRows } from './concordance';
import { product, rowProducts, varies, weightedProducts } from './exponential';
import type { Family, Likelihood, Measures, Outcome, Point } from './family';
import { fitter } from './fit';
import { reweighter } from './reweight';

/** A row can carry information on several coefficients, so its share of it can pass 1. */
const MOST_LEVERAGE = 0.9;

/** The rows from the latest time to the earliest. Each group of equal times has its end in `order`, and its events. */
interface Timeline {
  order: Int32Array;
  ends: number[];
  deaths: number[];
  events: Float64Array;
  total: number;
}

const eventsOf = ({ values, events }: Outcome): Float64Array => events ?? values.map(() => 1);

function likelihoodOf(outcome: Outcome): Likelihood | null {
  const events = eventsOf(outcome);
  const { order, ends } = tiedRows(outcome.values);
  const deaths = ends.map((end, group) => sum(order.subarray(ends[group - 1] ?? 0, end), (row) => events[row]));
  const total = sum(deaths);
  if (total === 0 || !(varies(outcome.values) || varies(events))) return null;
  // A row that is censored before the first event is never at risk.
  let firstEvent = ends.length - 1;
  while (deaths[firstEvent] === 0) firstEvent--;
  const atRisk = ends[firstEvent];
  return {
    intercept: null,
    ...(atRisk < order.length && { rows: Array.from(order.subarray(0, atRisk)) }),
    at: (linear) => pointAt({ order, ends, deaths, events, total }, linear),
  };
}

/**
 * Each event picks one row among those at risk, with a chance in proportion to its hazard. By Efron's rule, the l-th
 * of d tied events finds each of those d rows only 1 − l/d present. Hazards are taken relative to the highest in
 * the risk set, so that none overflows.
 */
class RiskSets {
  readonly logLikelihood: number = 0;
  private readonly hazards: Float64Array;
  /** For each group, what turns the previous group's unit of hazard into its own. */
  private readonly rescale: Float64Array;
  /** For each event, the hazard at risk. */
  private readonly totals: Float64Array;

  constructor(
    private readonly timeline: Timeline,
    linear: Float64Array,
  ) {
    const { order, ends, events } = timeline;
    this.hazards = new Float64Array(linear.length);
    this.rescale = new Float64Array(ends.length);
    for (let group = 0, start = 0, highest = -Infinity; group < ends.length; start = ends[group++]) {
      const before = highest;
      for (let at = start; at < ends[group]; at++) highest = Math.max(highest, linear[order[at]]);
      this.rescale[group] = before === highest ? 1 : Math.exp(before - highest);
      for (let at = start; at < ends[group]; at++) {
        const row = order[at];
        this.hazards[row] = Math.exp(linear[row] - highest);
        this.logLikelihood += events[row] * (linear[row] - highest);
      }
    }
    this.totals = this.sums(new Float64Array(linear.length).fill(1));
    for (const total of this.totals) this.logLikelihood -= Math.log(total);
  }

  private sums(column: Float64Array): Float64Array {
    const { order, ends, deaths, events, total } = this.timeline;
    const sums = new Float64Array(total);
    for (let group = 0, at = 0, event = 0, atRisk = 0; group < ends.length; group++) {
      let dying = 0;
      atRisk *= this.rescale[group];
      for (; at < ends[group]; at++) {
        const value = this.hazards[order[at]] * column[order[at]];
        atRisk += value;
        dying += events[order[at]] * value;
      }
      for (let l = 0; l < deaths[group]; l++) sums[event++] = atRisk - (dying * l) / deaths[group];
    }
    return sums;
  }

  /** For each event, the column's expected value in the row that it picks. */
  averages(column: Float64Array): Float64Array {
    const sums = this.sums(column);
    for (let event = 0; event < sums.length; event++) sums[event] /= this.totals[event];
    return sums;
  }

  /** For each row, the sum over events of its chance to be picked times the event's value. */
  spread(perEvent: Float64Array): Float64Array {
    const { order, ends, deaths, events, total } = this.timeline;
    const result = new Float64Array(order.length);
    for (let group = ends.length - 1, event = total, accrued = 0; group >= 0; group--) {
      let absent = 0;
      for (let l = deaths[group] - 1; l >= 0; l--) {
        const value = perEvent[--event] / this.totals[event];
        accrued += value;
        absent += (value * l) / deaths[group];
      }
      for (let at = group > 0 ? ends[group - 1] : 0; at < ends[group]; at++) {
        result[order[at]] = this.hazards[order[at]] * (accrued - events[order[at]] * absent);
      }
      accrued *= this.rescale[group];
    }
    return result;
  }

  /** For each row with an event, the mean value of the events at its time. */
  own(perEvent: Float64Array): Float64Array {
    const { order, ends, deaths, events } = this.timeline;
    const result = new Float64Array(order.length);
    for (let group = 0, at = 0, event = 0; group < ends.length; group++) {
      let average = 0;
      for (let l = 0; l < deaths[group]; l++) average += perEvent[event++] / deaths[group];
      for (; at < ends[group]; at++) result[order[at]] = events[order[at]] * average;
    }
    return result;
  }
}

function pointAt(timeline: Timeline, linear: Float64Array): Point {
  const { events, total } = timeline;
  const n = linear.length;
  const sets = new RiskSets(timeline, linear);
  const expected = sets.spread(new Float64Array(total).fill(1));
  const score = events.map((event, i) => event - expected[i]);
  return {
    logLikelihood: sets.logLikelihood,
    score,
    variance: expected,
    information(columns) {
      const between = gram(columns.map((column) => sets.averages(column)));
      return weightedProducts(columns, expected).map((value, at) => value - total * between[at]);
    },
    // The squared distance of a row from each risk set's average, in the metric of the inverse information.
    leverage(columns, duals) {
      const averages = columns.map((column) => sets.averages(column));
      const dualAverages = duals.map((dual) => sets.averages(dual));
      const ofRows = rowProducts(columns, duals, n);
      const ofAverages = rowProducts(averages, dualAverages, total);
      const spreadAverages = averages.map((average) => sets.spread(average));
      const leverage = product(expected, ofRows);
      addMultiple(leverage, -2, rowProducts(duals, spreadAverages, n));
      addMultiple(leverage, 1, sets.spread(ofAverages));
      const usual = sets.spread(sets.averages(ofRows).map((value, event) => value - ofAverages[event]));
      return {
        leverage: leverage.map((value) => Math.max(0, Math.min(value, MOST_LEVERAGE))),
        firth: leverage.map((value, i) => (value - usual[i]) / 2),
      };
    },
    contributions(column) {
      const averages = sets.averages(column);
      const result = product(column, score);
      addMultiple(result, -1, sets.own(averages));
      addMultiple(result, 1, sets.spread(averages));
      return result;
    },
    residuals: () =>
      score.map((value, i) => {
        const logExpected = events[i] * Math.log(Math.max(expected[i], Number.MIN_VALUE));
        return Math.sign(value) * Math.sqrt(Math.max(0, -2 * (value + logExpected)));
      }),
    noise: () => ({ deviation: Math.PI / Math.sqrt(6), dispersion: 1, errors: { leverage: false, guardsRare: true } }),
  };
}

const measures = (outcome: Outcome, linear: Float64Array): Measures => ({ concordance: concordance(outcome, linear) });

const fit = fitter(likelihoodOf, measures);

export const cox: Family = {
  fit,
  working(outcome, fixed) {
    const zeros = new Float64Array(outcome.values.length);
    const linear = (fixed.length > 0 && fit(outcome, fixed, [])?.linear) || zeros;
    // The score is the martingale residual.
    return { response: likelihoodOf(outcome)?.at(linear).score ?? zeros, weights: null };
  },
  reweighted: reweighter(likelihoodOf, fit),
  strata: eventsOf,
  mean: (linear) => Math.exp(Math.min(300, linear)),
  measures,
  heldOut: { measure: 'concordance', ranking: 'concordance' },
  check(outcome, response) {
    const negative = outcome.values.filter((time) => time < 0);
    if (negative.length > 0) throw negativeTimes(response, negative);
    const events = sum(eventsOf(outcome));
    if (events < MIN_EVENTS) throw tooFewEvents(response, events);
  },
};
