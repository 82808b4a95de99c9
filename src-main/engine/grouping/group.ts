import type { SplitGrouping } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { bestSeparated } from './intraclass';
import { sequentialGroups } from './sequential';
import type { Metrics } from './sequential';

/** Whether the splits' groups are combined by agreement, and not by their numbers. */
export function usesConsensus({ estimator, aggregate }: Settings): boolean {
  return estimator === 'split' && aggregate === 'consensus';
}

/** The groups of one split. Under consensus, a number of groups limits the combined answer and not the splits. */
export function groupNetwork(network: Metrics, settings: Settings): SplitGrouping {
  const { groups } = settings;
  const mostGroups = typeof groups === 'number' && !usesConsensus(settings) ? groups : Infinity;
  const { labels, tests } = sequentialGroups(network, settings, mostGroups);
  return { labels: groups === 'icc' ? bestSeparated(network.metric, labels) : labels, tests };
}
