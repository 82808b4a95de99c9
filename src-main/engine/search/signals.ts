import { range } from 'd3-array';
import { withWorkspace } from '../kernels/workspace';
import type { Workspace } from '../kernels/workspace';
import { errorOfMean } from '../moments';
import { prepareCandidates } from './candidates';
import type { Candidates, SearchProblem } from './candidates';
import { CHAINS, Chains } from './chains';
import { enumerateModels } from './models';
import type { Models } from './models';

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

type PredictorSet = Pick<Signal, 'members' | 'probability'>;

const MAX_ENUMERATED = 15;
const MIN_LEAD = 0.01;
const MIN_SIGNAL = 0.5;
const ENOUGH = 0.95;
const MAX_MEMBERS = 50;
const ALIKE = 0.5;
const NEAR_COPY = 0.8;
const MIN_GAIN = 0.05;
const MIN_COPY_GAIN = 0.005;

const FIRST_SWEEPS = 96;
/** Sampling stops when the largest error is within `error`, once it has done this much `work`. */
const STOPS = [
  { work: 0, error: 0.004 },
  { work: 3e8, error: 0.015 },
  { work: 1.5e9, error: 0.03 },
  { work: 2e10, error: Infinity },
];
const SETTLED_ERROR = 0.05;

/** The set of each lead in turn, also those too improbable to be signals. */
function gatherSets(candidates: Candidates, models: Models, alone: Float64Array): PredictorSet[] {
  const likeness = (a: number, b: number): number => Math.abs(candidates.correlation(a, b));
  // Rounded, so that the table's order decides between equals.
  const rank = alone.map((value) => Math.round(value * 1e12));
  const order = range(alone.length).sort((a, b) => rank[b] - rank[a]);
  const shares = alone.map((_, j) => models.share(j));
  const free = new Set(order.filter((j) => shares[j] >= MIN_COPY_GAIN));
  const sets: PredictorSet[] = [];
  const hit = new Uint8Array(models.weights.length);
  for (const lead of order) {
    if (alone[lead] < MIN_LEAD || !free.has(lead)) continue;
    const members: number[] = [];
    let covered = 0;
    let probability = alone[lead];
    let open = [...free];
    hit.fill(0);
    for (let next: number | undefined = lead; next !== undefined;) {
      const added: number = next;
      members.push(added);
      covered += models.share(added, hit);
      // The stand-ins cover a share of what the lead leaves, and the lead's own probability is known best.
      if (added !== lead) probability = Math.min(1, 1 - ((1 - alone[lead]) * (1 - covered)) / (1 - shares[lead]));
      if (probability >= ENOUGH || members.length === MAX_MEMBERS) break;
      for (const model of models.holding[added]) hit[model] = 1;
      open = open.filter((j) => j !== added && likeness(added, j) >= ALIKE);
      next = undefined;
      let best = 0;
      for (const j of open) {
        if (shares[j] <= best) continue;
        const gain = models.share(j, hit);
        const needed = Math.max(shares[j] * (1 - covered), likeness(lead, j) >= NEAR_COPY ? MIN_COPY_GAIN : MIN_GAIN);
        if (gain >= needed && gain > best * (1 + 1e-12)) [next, best] = [j, gain];
      }
    }
    if (probability > MIN_SIGNAL) for (const j of members) free.delete(j);
    sets.push({ members, probability });
  }
  return sets;
}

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

function enumerate(candidates: Candidates): Search {
  const models = enumerateModels(candidates);
  const alone = candidates.withResponse.map((_, j) => models.share(j));
  const signals = gatherSets(candidates, models, alone)
    .filter((set) => set.probability > MIN_SIGNAL)
    .map((set) => ({ ...set, error: 0, settled: true }));
  return { method: 'exact', signals, alone, agreed: true };
}

function sample(workspace: Workspace, candidates: Candidates, seed: number): Search {
  const chains = new Chains(workspace, candidates, seed);
  const { models } = chains;
  for (;;) {
    chains.advance(Math.max(FIRST_SWEEPS, Math.ceil((0.6 * models.total) / CHAINS)));
    const alone = chains.alone();
    const sets = gatherSets(candidates, models, alone)
      .filter((set) => set.probability > 0.2)
      .map(({ members, probability }) => {
        const error = errorBetweenChains(models, members);
        return { members, probability, error, doubt: Math.max(error, errorBetweenChains(models, [members[0]])) };
      });
    const worst = Math.max(0, ...sets.map((set) => set.doubt));
    if (!STOPS.some((stop) => chains.work >= stop.work && worst <= stop.error)) continue;

    // Where the chains disagree on a predictor, they cannot be trusted on its near copies either.
    const disputed = sets.filter((set) => set.doubt > SETTLED_ERROR).map((set) => set.members[0]);
    const signals = sets
      .filter((set) => set.probability > MIN_SIGNAL)
      .map(({ members, probability, error }) => {
        const settled = disputed.every((j) => Math.abs(candidates.correlation(j, members[0])) < NEAR_COPY);
        return { members, probability, error, settled };
      });
    return { method: 'sampled', signals, alone, agreed: disputed.length === 0 };
  }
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
