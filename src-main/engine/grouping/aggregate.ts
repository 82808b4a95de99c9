import type { Settings } from '@shared/settings/definitions';
import { mean } from '../moments';
import { usesConsensus } from './group';
import { agreementOf, pairMatrix } from './histories';
import type { History } from './histories';
import { averageLinkage } from './linkage';

/** The final groups of the stable predictors, in order, each with its members from the starting end. */
export function aggregateGroups(stable: History[], splitCount: number, settings: Settings): History[][] {
  const direction = settings.start === 'highest' ? -1 : 1;
  const position = ({ strengths }: History): number => direction * mean(strengths);
  const ranked = [...stable].sort((a, b) => position(a) - position(b));
  if (!usesConsensus(settings)) return vote(ranked, splitCount, settings.threshold);

  const agreement = pairMatrix(ranked, (a, b) => agreementOf(a, b) ?? 0);
  const groups = averageLinkage(agreement, settings.threshold)
    .map((cluster) => cluster.sort((a, b) => a - b).map((item) => ranked[item]))
    .sort((a, b) => mean(a.map(position)) - mean(b.map(position)));
  return typeof settings.groups === 'number' ? groups.slice(0, settings.groups) : groups;
}

/** Algorithm 3 of the paper. A group number that nobody wins is closed up. One split's vote is its own groups. */
function vote(histories: History[], splitCount: number, threshold: number): History[][] {
  const groups: History[][] = [];
  for (const history of histories) {
    const votes = new Int32Array(Math.max(...history.labels) + 1);
    for (const label of history.labels) if (label > 0) votes[label]++;
    const most = Math.max(...votes);
    if (most / splitCount > threshold) (groups[votes.indexOf(most)] ??= []).push(history);
  }
  return groups.filter((group) => group.length > 0);
}
