import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import type { Analysis, GroupResult, PredictorResult } from '@shared/results/analysis';
import type { DesignSummary, SplitNetwork, SplitRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { WEIGHT_TRAITS } from '@shared/settings/weight-traits';
import { counted } from '@shared/words';
import { Z_95 } from '../distributions';
import { mean, median } from '../moments';
import { aggregateGroups } from './aggregate';
import { agreementOf, collectHistories, describePairs, labelsBySplit } from './histories';
import type { History } from './histories';
import { resultNotes } from './result-notes';
import { checkBootstraps, splitNotes } from './split-troubles';

const MOST_NEAR_MISSES = 10;
/** A near miss reached at least this part of the stability threshold. */
const NEAR = 0.1;

/** One answer from all the splits, which come in their order. */
export function combineSplits(summary: DesignSummary, settings: Settings, splits: SplitRecord[]): Analysis {
  checkBootstraps(splits, settings);
  const share = (history: History): number => history.splits.length / splits.length;
  const histories = collectHistories(splits).sort((a, b) => share(b) - share(a));
  const stable = histories.filter((history) => share(history) > settings.threshold);
  if (stable.length > LIMITS.vertices) {
    throw new InputError(
      `${counted(stable.length, 'predictor')} are stable, and at most ${LIMITS.vertices} can be grouped. Raise --threshold.`,
      'threshold',
    );
  }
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
      selectedShare: share(history),
      groupedShare: history.labels.filter((label) => label > 0).length / splits.length,
      stable: share(history) > settings.threshold,
      group: groupOf.get(history) ?? null,
      ...medians(history, splits, WEIGHT_TRAITS[settings.weight].range),
    });
  }

  const analysis: Analysis = {
    ...summary,
    splitCount: splits.length,
    groups: groups.map((members) => describeGroup(members, predictors, settings)),
    ungrouped: ungrouped.map(({ name }) => name),
    nearMisses: nearMisses.map(({ name }) => name),
    predictors: [...predictors.values()],
    pairs: describePairs(shown, splits),
    splitLabels: shown.map((history) => labelsBySplit(history, splits.length)),
  };
  const notes = [...summary.notes, ...resultNotes(analysis, settings), ...splitNotes(splits, summary.response)];
  return { ...analysis, notes };
}

type Medians = Pick<PredictorResult, 'estimate' | 'standardError' | 'lower' | 'upper' | 'strength' | 'metric'>;

function medians({ splits, vertices }: History, records: SplitRecord[], [least, most]: [number, number]): Medians {
  const over = (read: (network: SplitNetwork, vertex: number) => number): number =>
    median(splits.map((split, k) => read(records[split].network, vertices[k])));
  return {
    estimate: over(({ estimate }, j) => estimate[j]),
    standardError: over(({ standardError }, j) => standardError[j]),
    lower: over(({ estimate, standardError }, j) => Math.max(least, estimate[j] - Z_95 * standardError[j])),
    upper: over(({ estimate, standardError }, j) => Math.min(most, estimate[j] + Z_95 * standardError[j])),
    strength: over(({ strength }, j) => strength[j]),
    metric: over(({ metric }, j) => metric[j]),
  };
}

function describeGroup(members: History[], results: Map<History, PredictorResult>, settings: Settings): GroupResult {
  const estimates = members.map((member) => results.get(member)!.estimate);
  const agreements = members.flatMap((a, i) => members.slice(0, i).map((b) => agreementOf(a, b) ?? 0));
  return {
    members: members.map(({ name }) => name),
    meanEstimate: mean(estimates),
    mixedSigns: estimates.some((value) => value > 0) && estimates.some((value) => value < 0),
    agreement: settings.estimator === 'split' && members.length > 1 ? mean(agreements) : null,
  };
}
