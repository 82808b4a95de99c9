import { range, sum } from 'd3-array';
import { DEPENDENT } from './candidates';
import type { Candidates } from './candidates';
import type { Models } from './models';

/** Correlated predictors, the lead first, and the probability that the model holds any of them. */
export interface PredictorSet {
  members: number[];
  probability: number;
}

export const MIN_SIGNAL = 0.5;
/** Sets that another seed could make signals. */
const MIN_WATCHED = 0.3;
export const NEAR_COPY = 0.8;
const ALIKE = 0.5;
const MIN_LEAD = 0.01;
const MAX_MEMBERS = 50;
const MIN_GAIN = 0.05;
const NEARLY_ALL = 0.97;
const MAX_NARROW = 100;

/** A set grows until it is probable `enough`. Among many near copies the probability spreads thin, so less gain will do. */
function limitsFor(candidateCount: number): { enough: number; copyGain: number } {
  return candidateCount > MAX_NARROW ? { enough: 0.99, copyGain: 0.001 } : { enough: 0.95, copyGain: 0.005 };
}

export const isSignal = (set: PredictorSet): boolean => set.probability > MIN_SIGNAL;

const neighbours = new WeakMap<Candidates, number[][]>();

/** The candidates that are alike to a lead. They are kept, since a search gathers its sets many times. */
function alikeTo(candidates: Candidates, lead: number): number[] {
  if (!neighbours.has(candidates)) neighbours.set(candidates, []);
  const known = neighbours.get(candidates)!;
  if (!known[lead]) {
    const alike: number[] = (known[lead] = []);
    const { correlation, indices } = candidates;
    for (let j = 0; j < indices.length; j++) if (Math.abs(correlation(lead, j)) >= ALIKE && j !== lead) alike.push(j);
  }
  return known[lead];
}

/** Rounded, so that the table's order decides between equals. */
const byFallingProbability =
  (alone: Float64Array) =>
  (a: number, b: number): number =>
    Math.round(alone[b] * 1e12) - Math.round(alone[a] * 1e12) || a - b;

/** Adds to a lead the stand-ins that raise its probability most. They must replace the set rather than accompany it. */
function grow(lead: number, free: number[], alone: Float64Array, models: Models, candidates: Candidates): PredictorSet {
  const { likeness } = candidates;
  const { enough, copyGain } = limitsFor(alone.length);
  const leastGain = (j: number): number => (likeness(lead, j) >= NEAR_COPY ? copyGain : MIN_GAIN);
  const members = [lead];
  let probability = alone[lead];
  const able = free.filter((j) => alone[j] >= copyGain && alone[j] >= leastGain(j));
  // Most leads are far too improbable, even with all that could stand in for them.
  if (able.length === 0 || probability + sum(able, (j) => alone[j]) <= MIN_WATCHED) return { members, probability };

  // A gain only falls as the set grows, so the latest one computed is a bound on it.
  let open = able.sort(byFallingProbability(alone)).map((j) => ({ j, gain: alone[j], least: leastGain(j) }));
  const uncovered = new Float64Array(models.weights);
  while (probability < enough && members.length < MAX_MEMBERS) {
    for (const model of models.holding[members[members.length - 1]]) uncovered[model] = 0;
    let next = -1;
    let best = 0;
    for (const other of open) {
      if (other.gain <= best) continue;
      other.gain = models.share(other.j, uncovered);
      if (other.gain <= best * (1 + 1e-12) || other.gain < Math.max(alone[other.j] * (1 - probability), other.least))
        continue;
      next = other.j;
      best = other.gain;
      // Only chance would rank two that each cover nearly all that is left, so the more probable one is kept.
      if (models.isSampled && best >= NEARLY_ALL * (1 - probability)) break;
    }
    if (next < 0) break;
    members.push(next);
    probability += best;
    open = open.filter(({ j, gain, least }) => j !== next && gain >= least && likeness(next, j) >= ALIKE);
  }
  // Only chance ranks exact copies, so the table's order does.
  const first = Math.min(...members.filter((j) => j === lead || likeness(lead, j) > 1 - DEPENDENT));
  return { members: [first, ...members.filter((j) => j !== first)], probability: Math.min(probability, 1) };
}

/** The set of each possible lead in turn: the signals, and those that come near. */
export function gatherSets(candidates: Candidates, models: Models, leads?: Set<number>): PredictorSet[] {
  const alone = models.alone();
  const order = range(alone.length).filter((j) => alone[j] >= MIN_LEAD && (leads?.has(j) ?? true));
  const taken = new Set<number>();
  const sets: PredictorSet[] = [];
  for (const lead of order.sort(byFallingProbability(alone))) {
    if (taken.has(lead)) continue;
    const free = alikeTo(candidates, lead).filter((j) => !taken.has(j));
    const set = grow(lead, free, alone, models, candidates);
    if (set.probability > MIN_WATCHED) sets.push(set);
    if (isSignal(set)) for (const j of set.members) taken.add(j);
  }
  return sets;
}
