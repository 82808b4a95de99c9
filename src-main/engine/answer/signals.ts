import { ascending, range } from 'd3-array';
import type { PredictorResult } from '@shared/results/analysis';
import type { SearchRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { covariatesOf, filled, outcomeOf } from '../design';
import type { Design } from '../design';
import { Z_95 } from '../distributions';
import { FAMILIES } from '../families/families';
import type { WorkingProblem } from '../families/family';
import { searchSignals } from '../search/signals';
import type { Search } from '../search/signals';

/** A predictor outside every signal is a near miss from this probability on. */
const NEAR_MISS = 0.1;
/** How far another seed can move a sampled probability beyond its Monte Carlo error, and a z-score with it. */
const SEED_MOVES = { probability: 0.1, z: 0.25 };
const REWEIGHTINGS = 2;

/** Weighs the models on all rows. A family that reweights does so again, from the fit of the leads. */
export function searchDesign(design: Design, settings: Settings): SearchRecord {
  const { working, reweighted } = FAMILIES[settings.family];
  const [outcome, fixed] = [outcomeOf(design), covariatesOf(design)];
  const columns = design.columns.map((column) => filled(design, column));
  const searchOn = (problem: WorkingProblem): Search =>
    searchSignals({ ...problem, columns, fixed, screen: settings.screenCorrelation, seed: settings.seed });
  let [leads, search] = [[] as number[], searchOn(working(outcome, fixed))];
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const found = search.signals.map(({ members }) => members[0]).sort(ascending);
    if (found.join() === leads.join()) break;
    leads = found;
    const problem = reweighted(
      outcome,
      fixed,
      leads.map((lead) => columns[lead]),
    );
    if (!problem) break;
    search = searchOn(problem);
  }

  const { method, agreed, signals, alone } = search;
  const nameOf = (place: number): string => design.terms[place].name;
  const isLead = new Set(signals.map(({ members }) => members[0]));
  return {
    method,
    agreed,
    signals: signals.map((signal) => ({
      ...signal,
      members: signal.members.map(nameOf),
      probability: Math.min(1, signal.probability),
    })),
    alone: range(alone.length)
      .filter((place) => alone[place] >= NEAR_MISS || isLead.has(place))
      .sort((a, b) => alone[b] - alone[a])
      .map((place) => ({ name: nameOf(place), probability: Math.min(1, alone[place]) })),
  };
}

export type Verdict = Pick<PredictorResult, 'name' | 'standing' | 'probability' | 'standIns' | 'borderline' | 'doubt'>;

/** @param z The lead's coefficient over its robust error, without its sign. */
export function judge(
  signal: SearchRecord['signals'][number],
  z: number,
  isSampled: boolean,
  threshold: number,
): Verdict {
  const {
    members: [name, ...standIns],
    probability,
    error,
    settled,
  } = signal;
  const margins = { probability: probability - threshold, z: z - Z_95 };
  const reach = {
    probability: Math.max(SEED_MOVES.probability * Math.min(1, 4 * (1 - threshold)), 3 * error),
    z: SEED_MOVES.z,
  };
  const couldPass = margins.probability > -reach.probability && margins.z > -reach.z;
  const couldFail = margins.probability < reach.probability || margins.z < reach.z;
  const doubt = !settled ? 'chains' : margins.probability <= 0 ? 'probability' : margins.z > 0 ? undefined : 'interval';
  return {
    name,
    standing: doubt ? 'possible' : 'finding',
    probability,
    standIns,
    borderline: isSampled && (!settled || (couldPass && couldFail)),
    ...(doubt && { doubt }),
  };
}
