import { min, range, sum } from 'd3-array';
import { withWorkspace } from '../kernels/workspace';
import type { Workspace } from '../kernels/workspace';
import { errorOfMean } from '../moments';
import { prepareCandidates } from './candidates';
import type { Candidates, SearchProblem } from './candidates';
import { CHAINS, Chains, MAX_WORK } from './chains';
import { enumerateModels } from './models';
import type { Models } from './models';
import { gatherSets, MIN_SIGNAL, NEAR_COPY } from './sets';
import type { PredictorSet } from './sets';

export type { SearchProblem };

/** Correlated predictors of which the response needs at least one. */
export interface Signal {
  /** Indices into the columns, the lead first. */
  members: number[];
  probability: number;
  /** The Monte Carlo error of the probability; 0 when enumerated. */
  error: number;
  /** Whether the chains agree on it. */
  settled: boolean;
}

export interface Search {
  method: 'exact' | 'sampled';
  /** Those with a probability above 0.5, by their leads' falling probability. */
  signals: Signal[];
  /** Each candidate's own probability. */
  alone: Float64Array;
  /** False when the chains still disagree at the bound on work. */
  agreed: boolean;
}

const MAX_ENUMERATED = 15;
const FIRST_SWEEPS = 96;
/** Sets that another seed could make signals. */
const MIN_WATCHED = 0.3;
/** Chains that differ by more than this, as a standard error, disagree. One stuck chain in eight gives 0.125. */
const SETTLED_ERROR = 0.1;
/** Sampling stops when the largest error is within `error`, once it has done this much `work`. */
const STOPS = [
  { work: 5e7, error: 0.003 },
  { work: 3e8, error: 0.008 },
  { work: 1e9, error: 0.025 },
  { work: 2e9, error: SETTLED_ERROR },
  { work: MAX_WORK, error: Infinity },
];
/** Balanced ways to halve the chains, by the parity of some bits of a chain's number. */
const HALVES = range(1, CHAINS).flatMap((bits) =>
  [0, 1].map((side) => range(CHAINS).map((chain) => sum([0, 1, 2], (bit) => ((chain & bits) >> bit) & 1) % 2 === side)),
);

const isSignal = (set: PredictorSet): boolean => set.probability > MIN_SIGNAL;

/** The standard error, between chains, of the probability that a model holds any of the members. */
function errorBetweenChains(models: Models, members: number[]): number {
  const byChain = new Float64Array(CHAINS);
  const seen = new Uint8Array(models.weights.length);
  for (const j of members) {
    for (const model of models.holding[j]) {
      if (!seen[model]) byChain[models.chains[model]] += (models.weights[model] * CHAINS) / models.total;
      seen[model] = 1;
    }
  }
  return errorOfMean(byChain);
}

/**
 * How far each signal's probability moves when half of the chains gather their own sets. This sees what the error of a
 * fixed set cannot: near copies that a slightly different ranking would gather differently.
 */
function errorsBetweenHalves(candidates: Candidates, models: Models, sets: PredictorSet[]): number[] {
  // Only a member about as probable as its lead could take the lead's place.
  const leads = new Set(
    sets.flatMap(({ members }) => members.filter((j) => models.share(j) > models.share(members[0]) / 2)),
  );
  const halves = HALVES.map((half) => gatherSets(candidates, models.drawnBy(half), leads));
  return sets.filter(isSignal).map(({ members, probability }) => {
    const moves = halves.map((own) => {
      const same = own.filter((set) => members.includes(set.members[0]) || set.members.includes(members[0]));
      const nearest = min(same, (set) => Math.abs(probability - Math.max(set.probability, MIN_SIGNAL)));
      return nearest ?? probability - MIN_SIGNAL;
    });
    return Math.hypot(...moves) / Math.sqrt(moves.length);
  });
}

function enumerate(candidates: Candidates): Search {
  const models = enumerateModels(candidates);
  const signals = gatherSets(candidates, models)
    .filter(isSignal)
    .map((set) => ({ ...set, error: 0, settled: true }));
  return { method: 'exact', signals, alone: models.alone(), agreed: true };
}

/** Samples until the chains agree, or the work is spent. `doubt` is the larger error of a set and of its lead. */
function sampleSets(chains: Chains, candidates: Candidates): (PredictorSet & { doubt: number })[] {
  const { models } = chains;
  const mayStop = (error: number): boolean => STOPS.some((stop) => chains.work >= stop.work && error <= stop.error);
  const start = chains.work;
  chains.advance(FIRST_SWEEPS);
  for (;;) {
    // Gathering the sets takes longer than checking the likely predictors one by one.
    if (models.alone().every((share, j) => share <= MIN_SIGNAL || mayStop(errorBetweenChains(models, [j])))) {
      const sets = gatherSets(candidates, models)
        .filter((set) => set.probability > MIN_WATCHED)
        .map((set) => {
          const errors = [set.members, set.members.slice(0, 1)].map((some) => errorBetweenChains(models, some));
          return { ...set, doubt: Math.max(...errors) };
        });
      if (sets.every((set) => mayStop(set.doubt))) return sets;
    }
    // Enough to pass the next stop, but in steps that let the tickets improve, and shorter ones on the way to the bound.
    const next = STOPS.find((stop) => stop.work > chains.work)!.work;
    const growth = Math.min(next < MAX_WORK ? 2 : 0.4, (1.05 * next - chains.work) / (chains.work - start));
    chains.advance(Math.ceil((Math.max(growth, 0.1) * models.total) / CHAINS));
  }
}

function sample(workspace: Workspace, candidates: Candidates, seed: number): Search {
  const chains = new Chains(workspace, candidates, seed);
  const { models } = chains;
  const sets = sampleSets(chains, candidates);
  const disputed = sets.filter((set) => set.doubt > SETTLED_ERROR).map((set) => set.members[0]);
  const moves = errorsBetweenHalves(candidates, models, sets);
  const signals = sets.filter(isSignal).map(({ members, probability }, s) => ({
    members,
    probability,
    error: Math.max(errorBetweenChains(models, members), moves[s]),
    // Where the chains disagree on a predictor, they cannot be trusted on its near copies either.
    settled: disputed.every((j) => candidates.likeness(j, members[0]) < NEAR_COPY),
  }));
  return { method: 'sampled', signals, alone: models.alone(), agreed: disputed.length === 0 };
}

/** Weighs the models of the response on all rows, and gathers their predictors into signals. */
export function searchSignals(problem: SearchProblem, maxEnumerated = MAX_ENUMERATED): Search {
  return withWorkspace((workspace) => {
    const candidates = prepareCandidates(workspace, problem);
    const { indices } = candidates;
    const few = indices.length <= maxEnumerated || candidates.maxSize === 0;
    const search = few ? enumerate(candidates) : sample(workspace, candidates, problem.seed);
    const alone = new Float64Array(problem.columns.length);
    indices.forEach((index, j) => (alone[index] = search.alone[j]));
    const signals = search.signals.map((signal) => ({ ...signal, members: signal.members.map((j) => indices[j]) }));
    return { ...search, signals, alone };
  });
}
