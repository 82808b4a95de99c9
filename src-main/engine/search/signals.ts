import { withArena } from '../kernels/arena';
import type { Arena } from '../kernels/arena';
import { prepareCandidates } from './candidates';
import type { Candidates, SearchProblem } from './candidates';
import { CHAINS, Chains, MAX_WORK } from './chains';
import { contradictedLeads, errorBetweenChains, errorBetweenHalves, signalsOfHalves } from './doubts';
import { enumerateModels } from './models';
import { gatherSets, isSignal, MIN_SIGNAL, NEAR_COPY } from './sets';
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
  /** False when the chains disagree: on a probability at the bound on work, or on what the leads' regression says. */
  agreed: boolean;
}

const MAX_ENUMERATED = 15;
const FIRST_SWEEPS = 96;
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
      const sets = gatherSets(candidates, models).map((set) => {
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

function sample(arena: Arena, candidates: Candidates, seed: number): Search {
  const chains = new Chains(arena, candidates, seed);
  const { models } = chains;
  const sets = sampleSets(chains, candidates);
  const halves = signalsOfHalves(candidates, models, sets);
  const disputed = sets.filter((set) => set.doubt > SETTLED_ERROR).map((set) => set.members[0]);
  const contradicted = contradictedLeads(candidates, sets.filter(isSignal), halves);
  const signals = sets.filter(isSignal).map(({ members, probability }) => ({
    members,
    probability,
    error: Math.max(errorBetweenChains(models, members), errorBetweenHalves({ members, probability }, halves)),
    // Where the chains disagree on a predictor, they cannot be trusted on its near copies either.
    settled: !contradicted.has(members[0]) && disputed.every((j) => candidates.likeness(j, members[0]) < NEAR_COPY),
  }));
  return { method: 'sampled', signals, alone: models.alone(), agreed: disputed.length + contradicted.size === 0 };
}

/** Weighs the models of the response on all rows, and gathers their predictors into signals. */
export function searchSignals(problem: SearchProblem, maxEnumerated = MAX_ENUMERATED): Search {
  return withArena((arena) => {
    const candidates = prepareCandidates(arena, problem);
    const { indices } = candidates;
    const few = indices.length <= maxEnumerated || candidates.maxSize === 0;
    const search = few ? enumerate(candidates) : sample(arena, candidates, problem.seed);
    const alone = new Float64Array(problem.columns.length);
    indices.forEach((index, j) => (alone[index] = search.alone[j]));
    const signals = search.signals.map((signal) => ({ ...signal, members: signal.members.map((j) => indices[j]) }));
    return { ...search, signals, alone };
  });
}
