import { range, sum } from 'd3-array';
import type { Analysis } from '@shared/results/analysis';
import type { EffectCounts } from '@shared/results/studies';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import type { Table } from '@shared/table';
import { PLANTED, plantedRemarks, tooManyEffects } from '@shared/wording/studies';
import { analyzeDesign } from '../../analyze';
import { filled } from '../../design';
import type { Design } from '../../design';
import { invertSymmetric } from '../../kernels/cholesky';
import { addMultiple, dot, mean, standardize } from '../../moments';
import { prepareDesign } from '../../prepare/prepare';
import { createRandom } from '../../random';
import type { Random } from '../../random';
import { normalColumn } from '../simulate';
import { share } from '../study';
import type { Condition, Study } from '../study';

/** A user's predictors, what to plant in them, and how to analyse the result. */
export interface Subject {
  design: Design;
  effects: EffectCounts;
  settings: Settings;
}

/** A strong effect's z-score exceeds a weak one's by this. */
const STRONGER = 7;
/** Predictors with effects are no closer to dependent than this least eigenvalue of their correlations. */
const LEAST_EIGENVALUE = 0.05;
/** The usual numbers of effects, of which a table gets the first that it can hold. */
const USUAL_EFFECTS: EffectCounts[] = [
  [3, 3, 3],
  [2, 2, 2],
  [1, 1, 1],
  [1, 1, 0],
];
const ONE_EFFECT: EffectCounts = [0, 1, 0];
/** A table can hold some effects if this many random choices of predictors, of so many, are distinct enough. */
const TRIAL = { passes: 3, choices: 600 };

/** A little more than the largest z-score among as many predictors without an effect. */
const weakScore = (design: Design): number => 3.2 + 0.22 * Math.log(design.columns.length);

interface Choice {
  places: number[];
  columns: Float64Array[];
  /** The inverse of their correlations. */
  precision: Float64Array;
}

/** Random predictors, standardised; null if they are too close to dependent. */
function choosePredictors(design: Design, count: number, random: Random): Choice | null {
  const chosen = new Set<number>();
  while (chosen.size < count) chosen.add(random.integer(design.columns.length));
  const columns = [...chosen].flatMap((place) => standardize(filled(design, design.columns[place])) ?? []);
  if (columns.length < count) return null;
  const correlations = Float64Array.from(columns.flatMap((a) => columns.map((b) => dot(a, b) / a.length)));
  const lowered = correlations.map((value, at) => (at % (count + 1) === 0 ? value - LEAST_EIGENVALUE : value));
  const precision = new Float64Array(count * count);
  if (!invertSymmetric(lowered, count, precision)) return null;
  invertSymmetric(correlations, count, precision);
  return { places: [...chosen], columns, precision };
}

function canHold(design: Design, effects: EffectCounts): boolean {
  const count = sum(effects);
  if (count > Math.min(design.columns.length, design.response.length / 4)) return false;
  const random = createRandom(0, 'trial');
  let passes = 0;
  for (let choice = 0; choice < TRIAL.choices && passes < TRIAL.passes; choice++) {
    if (choosePredictors(design, count, random)) passes++;
  }
  return passes === TRIAL.passes;
}

/** The predictors that `given` would analyse, with or without a response, and the effects to plant in them. */
export function prepareSubject(table: Table, given: Settings, effects?: EffectCounts): Subject {
  const { weight, estimator, family, positive } = DEFAULT_SETTINGS;
  const preparation = { ...given, weight, estimator };
  if (given.response === '') {
    // Preparing a table needs a response, so it gets one that is like no column, in name or in values.
    Object.assign(preparation, { response: PLANTED.response, family, positive });
    while (table.columns.some(({ name }) => name === preparation.response)) preparation.response += '′';
    const values = normalColumn(table.rows, createRandom(0, 'stand-in response'));
    table = { ...table, columns: [...table.columns, { name: preparation.response, kind: 'numeric', values }] };
  }
  const prepared = prepareDesign(table, preparation);
  const { rowsTotal, rowsUsed, candidates, rowCosts } = prepared.summary;
  const notes = prepared.summary.notes.filter(({ code }) => !['response-coded', 'event-coded'].includes(code));
  const summary = { response: PLANTED.response, rowsTotal, rowsUsed, candidates, rowCosts, notes };
  const design: Design = { ...prepared, summary, covariates: [], events: null };

  const isAmple = (counts: EffectCounts): boolean =>
    sum(counts) <= Math.max(3, Math.min(candidates / 2, rowsUsed / 16));
  const usual = (): EffectCounts =>
    USUAL_EFFECTS.find((counts) => isAmple(counts) && canHold(design, counts)) ?? ONE_EFFECT;
  if (effects && !canHold(design, effects)) throw tooManyEffects(effects, usual());
  const { probability, screenCorrelation } = given;
  const settings = resolveSettings({ response: summary.response, probability, screenCorrelation }, 'recommended');
  // The findings do not depend on the splits.
  return { design, effects: effects ?? usual(), settings: { ...settings, splits: 0 } };
}

/** Gamma noise of shape 3, with variance 1 on average over the rows. Its spread grows with `signal`. */
function skewedNoise(signal: Float64Array, random: Random): Float64Array {
  const spread = (standardize(signal) ?? signal).map((z) => Math.exp(0.35 * Math.max(-2.5, Math.min(2.5, z))));
  const scale = Math.sqrt((3 * dot(spread, spread)) / spread.length);
  return spread.map((own) => (own * (sum(range(3), () => -Math.log(1 - random.uniform())) - 3)) / scale);
}

/** A response in which random predictors have the expected z-scores, given each other. The strong ones come first. */
export function plantEffects(
  design: Design,
  [strong, positive, negative]: EffectCounts,
  isSkewed: boolean,
  random: Random,
): { response: Float64Array; places: number[] } {
  const [rows, weak] = [design.response.length, weakScore(design)];
  const scores = range(strong + positive + negative).map((k) =>
    k < strong ? weak + STRONGER : k < strong + positive ? weak : -weak,
  );
  let choice;
  do choice = choosePredictors(design, scores.length, random);
  while (!choice);
  const { places, columns, precision } = choice;
  const response = new Float64Array(rows);
  scores.forEach((z, k) => addMultiple(response, z * Math.sqrt(precision[k * (scores.length + 1)] / rows), columns[k]));
  addMultiple(response, 1, isSkewed ? skewedNoise(response, random) : normalColumn(rows, random));
  return { response, places };
}

/** Each finding's lead, then its stand-ins. */
function findingsOf({ predictors }: Analysis): string[][] {
  return predictors.filter(({ stable }) => stable).map(({ name, standIns = [] }) => [name, ...standIns]);
}

export function planted({ design, effects, settings }: Subject): Study {
  function simulate(counts: EffectCounts, isSkewed: boolean, random: Random): { truth: string[]; found: string[][] } {
    const { response, places } = plantEffects(design, counts, isSkewed, random);
    const analysis = analyzeDesign({ ...design, response }, { ...settings, seed: random.integer(2 ** 32) });
    return { truth: places.map((place) => design.terms[place].name), found: findingsOf(analysis) };
  }

  const [strong, count] = [effects[0], sum(effects)];
  const parts = [
    { condition: PLANTED.all, from: 0, to: count },
    ...(strong > 0 && strong < count
      ? [
          { condition: PLANTED.strong, from: 0, to: strong },
          { condition: PLANTED.weak, from: strong, to: count },
        ]
      : []),
  ];
  const withEffects: Condition = {
    name: PLANTED.all,
    batchSize: 2,
    series: [
      ...[PLANTED.found, PLANTED.named].flatMap((name) =>
        parts.map(({ condition }) => ({ ...share(name), condition })),
      ),
      share(PLANTED.mistaken),
    ],
    replicate(random, index) {
      const { truth, found } = simulate(effects, index % 2 === 1, random);
      const sharesAmong = (names: string[]): number[] =>
        parts.map(({ from, to }) => mean(truth.slice(from, to).map((name) => Number(names.includes(name)))));
      const mistaken = found.filter((members) => !members.some((name) => truth.includes(name)));
      return [
        ...sharesAmong(found.flat()),
        ...sharesAmong(found.map(([lead]) => lead)),
        mistaken.length / Math.max(1, found.length),
      ];
    },
  };
  const withoutEffects = [false, true].map((isSkewed): Condition => ({
    name: isSkewed ? PLANTED.skewedNoise : PLANTED.normalNoise,
    batchSize: 5,
    series: [share(PLANTED.alarms)],
    replicate: (random) => [Number(simulate([0, 0, 0], isSkewed, random).found.length > 0)],
  }));
  const weak = weakScore(design);
  const partialOf = (z: number): number => z / Math.sqrt(z * z + design.response.length);
  return {
    sizes: {
      ...(strong > 0 && { strong: partialOf(weak + STRONGER) }),
      ...(strong < count && { weak: partialOf(weak) }),
    },
    conditions: [withEffects, ...withoutEffects],
    remarks: plantedRemarks(design.summary, effects, { weak, strong: weak + STRONGER }, settings.probability),
  };
}
