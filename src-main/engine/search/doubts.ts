import { min, range, sum } from 'd3-array';
import { invertSymmetric } from '../kernels/cholesky';
import { errorOfMean } from '../moments';
import type { Candidates } from './candidates';
import { CHAINS } from './chains';
import type { Models } from './models';
import { gatherSets, isSignal, MIN_SIGNAL } from './sets';
import type { PredictorSet } from './sets';

/** Balanced ways to halve the chains, by the parity of some bits of a chain's number. */
const HALVES = range(1, CHAINS).flatMap((bits) =>
  [0, 1].map((side) => range(CHAINS).map((chain) => sum([0, 1, 2], (bit) => ((chain & bits) >> bit) & 1) % 2 === side)),
);
/** Two regressions contradict each other when a coefficient differs by this many errors, and by this share of its size. */
const CONTRADICTION = { errors: 4, share: 0.5 };
/** Leads this alike stand or fall together. */
const ENTANGLED = 0.98;

/** The standard error, between chains, of the probability that a model holds any of the members. */
export function errorBetweenChains(models: Models, members: number[]): number {
  const byChain = new Float64Array(CHAINS);
  const { chains, weights, total } = models;
  const seen = new Uint8Array(weights.length);
  for (const j of members) {
    for (const model of models.holding[j]) {
      if (!seen[model]) byChain[chains[model]] += weights[model];
      seen[model] = 1;
    }
  }
  return (errorOfMean(byChain) * CHAINS) / total;
}

/** The signals that each half of the chains finds. A slightly different ranking can gather near copies differently. */
export function signalsOfHalves(candidates: Candidates, models: Models, sets: PredictorSet[]): PredictorSet[][] {
  // Only a member about as probable as its lead could take the lead's place.
  const leads = new Set(
    sets.flatMap(({ members }) => members.filter((j) => models.share(j) > models.share(members[0]) / 2)),
  );
  return HALVES.map((half) => gatherSets(candidates, models.drawnBy(half), leads).filter(isSignal));
}

/** How far a signal's probability moves from half to half. */
export function errorBetweenHalves({ members, probability }: PredictorSet, halves: PredictorSet[][]): number {
  const moves = halves.map((signals) => {
    const same = signals.filter((other) => members.includes(other.members[0]) || other.members.includes(members[0]));
    return min(same, (other) => Math.abs(probability - other.probability)) ?? probability - MIN_SIGNAL;
  });
  return Math.hypot(...moves) / Math.sqrt(moves.length);
}

function regress({ correlation, withResponse, freedom }: Candidates, leads: number[]): Map<number, [number, number]> {
  const k = leads.length;
  const precision = new Float64Array(k * k);
  invertSymmetric(Float64Array.from(leads.flatMap((a) => leads.map((b) => correlation(a, b)))), k, precision);
  const slopes = leads.map((_, row) => sum(leads, (j, l) => precision[row * k + l] * withResponse[j]));
  const variance = Math.max(0, 1 - sum(leads, (j, l) => slopes[l] * withResponse[j])) / Math.max(1, freedom - k);
  return new Map(leads.map((j, l) => [j, [slopes[l], variance * precision[l * k + l]]]));
}

/**
 * The leads whose coefficient is quite another beside the leads of some half. That happens where near copies matter only
 * through their differences, as in spectra: the chains may agree on each probability, yet the seed decides the answer.
 */
export function contradictedLeads(
  candidates: Candidates,
  signals: PredictorSet[],
  halves: PredictorSet[][],
): Set<number> {
  const [leads, ...others] = [signals, ...halves].map((sets) => sets.map(({ members }) => members[0]));
  const own = regress(candidates, leads);
  const differing = others.filter((other) => other.length !== leads.length || other.some((j) => !own.has(j)));
  const contradicted = differing.flatMap((other) =>
    [...regress(candidates, other)].flatMap(([j, [slope, variance]]) => {
      if (!own.has(j)) return [];
      const [ownSlope, ownVariance] = own.get(j)!;
      const size = Math.max(Math.abs(slope), Math.abs(ownSlope));
      const allowed = Math.max(CONTRADICTION.errors * Math.sqrt(variance + ownVariance), CONTRADICTION.share * size);
      return Math.abs(slope - ownSlope) > allowed ? [j] : [];
    }),
  );
  // Looping over a set visits what is added to it, so this follows a chain of such leads to its end.
  const entangled = new Set(contradicted);
  for (const j of entangled)
    for (const lead of leads) if (candidates.likeness(j, lead) >= ENTANGLED) entangled.add(lead);
  return entangled;
}
