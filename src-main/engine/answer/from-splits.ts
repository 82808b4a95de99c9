import { LIMITS } from '@shared/limits';
import type { Analysis, PredictorResult } from '@shared/results/analysis';
import type { DesignSummary, SplitNetwork, SplitRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { estimatorOf, weightOf } from '@shared/settings/variants';
import { singularResamples, tooManyStable } from '@shared/wording/run-notes';
import { Z_95 } from '../distributions';
import { median } from '../moments';
import { aggregateGroups } from './aggregate';
import {
  agreementOf,
  collectHistories,
  describeGroup,
  forSharedSplits,
  labelsBySplit,
  pairMatrix,
  sharesOf,
} from './histories';
import type { History } from './histories';

export const MOST_NEAR_MISSES = 10;
/** A near miss reached at least this part of the stability threshold. */
const NEAR = 0.1;

/** One answer from all the splits, which come in their order. */
export function combineSplits(summary: DesignSummary, settings: Settings, splits: SplitRecord[]): Analysis {
  const failed = splits.map(({ network }) => network).filter(({ flaw }) => flaw === 'singular-resamples');
  if (failed.length * 2 > splits.length) throw singularResamples(failed, settings);
  // A split that selected a predictor and could not measure it says nothing of its group, so it does not make it stable.
  const share = (history: History): number => history.splits.length / splits.length;
  const histories = collectHistories(splits).sort((a, b) => share(b) - share(a));
  const stable = histories.filter((history) => share(history) > settings.threshold);
  if (stable.length > LIMITS.vertices) throw tooManyStable(stable.length);
  const unstable = histories.slice(stable.length);
  const nearMisses = unstable.slice(0, MOST_NEAR_MISSES).filter((one) => share(one) >= NEAR * settings.threshold);

  const groups = aggregateGroups(stable, splits.length, settings);
  const groupOf = new Map(groups.flatMap((members, k) => members.map((member) => [member, k + 1] as const)));
  const ungrouped = stable.filter((history) => !groupOf.has(history));
  const shown = [...groups.flat(), ...ungrouped, ...nearMisses];
  const predictors = new Map<History, PredictorResult>();
  for (const history of [...groups.flat(), ...ungrouped, ...unstable]) {
    predictors.set(history, {
      name: history.name,
      ...sharesOf(history, splits.length),
      stable: share(history) > settings.threshold,
      group: groupOf.get(history) ?? null,
      ...medians(history, splits, settings),
    });
  }

  function medianWeight(a: History, b: History): number | null {
    const weights: number[] = [];
    forSharedSplits(a, b, (i, j) => {
      const { names, edgeWeights } = splits[a.splits[i]].network;
      weights.push(edgeWeights[a.vertices[i] * names.length + b.vertices[j]]);
    });
    return weights.length > 0 ? median(weights) : null;
  }

  return {
    ...summary,
    splitCount: splits.length,
    groups: groups.map((members) =>
      describeGroup(
        members.map((member) => predictors.get(member)!),
        estimatorOf(settings).splits ? members : [],
      ),
    ),
    ungrouped: ungrouped.map(({ name }) => name),
    nearMisses: nearMisses.map(({ name }) => name),
    predictors: [...predictors.values()],
    pairs: {
      names: shown.map(({ name }) => name),
      agreement: pairMatrix(shown, agreementOf),
      weight: pairMatrix(shown, medianWeight),
    },
    splitLabels: shown.map((history) => labelsBySplit(history, splits.length)),
  };
}

export type Measured = Pick<PredictorResult, 'estimate' | 'standardError' | 'lower' | 'upper' | 'strength' | 'metric'>;

export function measuredAt(network: SplitNetwork, vertex: number, settings: Settings): Measured {
  const [estimate, standardError] = [network.estimate[vertex], network.standardError[vertex]];
  const [least, most] = weightOf(settings).range;
  return {
    estimate,
    standardError,
    lower: Math.max(least, estimate - Z_95 * standardError),
    upper: Math.min(most, estimate + Z_95 * standardError),
    strength: network.strength[vertex],
    metric: network.metric[vertex],
  };
}

function medians({ splits, vertices }: History, records: SplitRecord[], settings: Settings): Measured {
  const each = splits.map((split, k) => measuredAt(records[split].network, vertices[k], settings));
  const keys = Object.keys(each[0]) as (keyof Measured)[];
  return Object.fromEntries(keys.map((key) => [key, median(each.map((one) => one[key]))])) as Measured;
}
