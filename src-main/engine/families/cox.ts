import { sum } from 'd3-array';
import { MIN_EVENTS, negativeTimes, tooFewEvents } from '@shared/wording/families';
import { pickRows } from '../halves';
import { addMultiple } from '../moments';
import { gram } from '../matrices';
import { concordance, tiedRows } from './concordance';
import { product, rowProducts, varies, weightedProducts } from './exponential';
import type { Family, Likelihood, Measures, Outcome, Point } from './family';
import { fitter } from './fit';
import { reweighter } from './reweight';
import { RiskSets, timelineOf } from './risk-sets';
import type { Timeline } from './risk-sets';

/** A row can carry information on several coefficients, so its share of it can pass 1. */
const MOST_LEVERAGE = 0.9;

const eventsOf = ({ values, events }: Outcome): Float64Array => events ?? values.map(() => 1);

/** Of an outcome whose rows run from the latest time to the earliest. */
function likelihoodOf(outcome: Outcome): Likelihood | null {
  const timeline = timelineOf(outcome.values, eventsOf(outcome));
  if (timeline.lastRows.length === 0 || !(varies(outcome.values) || varies(timeline.events))) return null;
  // A row that is censored before the first event is never at risk.
  const atRisk = timeline.lastRows.at(-1)! + 1;
  return {
    intercept: null,
    ...(atRisk < outcome.values.length && { rows: atRisk }),
    at: (linear) => pointAt(timeline, linear),
  };
}

function pointAt(timeline: Timeline, linear: Float64Array): Point {
  const { events } = timeline;
  const [n, total] = [linear.length, timeline.lastRows.length];
  const sets = new RiskSets(timeline, linear);
  const expected = sets.spread(timeline.ones.subarray(0, total));
  const score = events.slice();
  addMultiple(score, -1, expected);
  const known = new Map<Float64Array, Float64Array>();
  const averagesOf = (column: Float64Array): Float64Array =>
    known.get(column) ?? known.set(column, sets.averages(column)).get(column)!;
  const ofAverages = (columns: Float64Array[], duals: Float64Array[]): Float64Array =>
    rowProducts(columns.map(averagesOf), duals.map(averagesOf), total);
  return {
    logLikelihood: sets.logLikelihood,
    score,
    variance: expected,
    information(columns) {
      const between = gram(columns.map(averagesOf));
      return weightedProducts(columns, expected).map((value, at) => value - total * between[at]);
    },
    // The squared distance of a row from each risk set's average, in the metric of the inverse information.
    leverage(columns, duals) {
      const spreadAverages = columns.map((column) => sets.spread(averagesOf(column)));
      const leverage = product(expected, rowProducts(columns, duals, n));
      addMultiple(leverage, -2, rowProducts(duals, spreadAverages, n));
      return sets.spread(ofAverages(columns, duals), leverage);
    },
    firth(columns, duals, leverage) {
      const variances = sets.averages(rowProducts(columns, duals, n));
      addMultiple(variances, -1, ofAverages(columns, duals));
      const usual = sets.spread(variances);
      return leverage.map((value, i) => (value - usual[i]) / 2);
    },
    contributions(column) {
      const averages = averagesOf(column);
      return sets.spread(averages, sets.subtractOwn(averages, product(column, score)));
    },
    residuals: () =>
      score.map((value, i) => {
        const logExpected = events[i] * Math.log(Math.max(expected[i], Number.MIN_VALUE));
        return Math.sign(value) * Math.sqrt(Math.max(0, -2 * (value + logExpected)));
      }),
    noise: () => ({
      deviation: Math.PI / Math.sqrt(6),
      dispersion: 1,
      mostLeverage: MOST_LEVERAGE,
      errors: { leverage: false, guardsRare: true },
    }),
  };
}

const measures = (outcome: Outcome, linear: Float64Array): Measures => ({ concordance: concordance(outcome, linear) });

/** Risk sets are running sums over the rows in order of time. So the rows are sorted once, and the results put back. */
function byTime(given: Outcome): {
  outcome: Outcome;
  sort(columns: Float64Array[]): Float64Array[];
  restore(values: Float64Array): Float64Array;
} {
  const { order } = tiedRows(given.values);
  const places = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) places[order[at]] = at;
  return {
    outcome: { values: pickRows(given.values, order), events: pickRows(eventsOf(given), order) },
    sort: (columns) => columns.map((column) => pickRows(column, order)),
    restore: (values) => pickRows(values, places),
  };
}

const fitSorted = fitter(likelihoodOf, measures);
const reweightSorted = reweighter(likelihoodOf, fitSorted);

export const cox: Family = {
  fit(given, fixed, terms, options) {
    const { outcome, sort, restore } = byTime(given);
    return fitSorted(outcome, sort(fixed), sort(terms), { ...options, restore });
  },
  working(given, fixed) {
    const { outcome, sort, restore } = byTime(given);
    const zeros = new Float64Array(outcome.values.length);
    const linear = (fixed.length > 0 && fitSorted(outcome, sort(fixed), [])?.linear) || zeros;
    // The score is the martingale residual.
    return { response: restore(likelihoodOf(outcome)?.at(linear).score ?? zeros), weights: null };
  },
  reweighted(given, fixed, leads) {
    const { outcome, sort, restore } = byTime(given);
    const problem = reweightSorted(outcome, sort(fixed), sort(leads));
    if (!problem) return null;
    const { response, weights, match } = problem;
    return {
      response: restore(response),
      weights: restore(weights),
      match: { ...match, linear: restore(match.linear) },
    };
  },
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
