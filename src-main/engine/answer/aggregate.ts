import { agnes } from 'ml-hclust';
import type { Settings } from '@shared/settings/definitions';
import { countsVotes } from '../grouping/group';
import { mean } from '../moments';
import { agreementOf, pairMatrix } from './histories';
import type { History } from './histories';

/** The final groups of the stable predictors, in order, each with its members from the starting end. */
export function aggregateGroups(stable: History[], splitCount: number, settings: Settings): History[][] {
  const direction = settings.start === 'highest' ? -1 : 1;
  const position = ({ strengths }: History): number => direction * mean(strengths);
  const ranked = [...stable].sort((a, b) => position(a) - position(b));
  if (countsVotes(settings)) return vote(ranked, splitCount, settings.threshold);

  const agreement = pairMatrix(ranked, (a, b) => agreementOf(a, b) ?? 0);
  const groups = averageLinkage(agreement, settings.threshold)
    .map((cluster) => cluster.map((item) => ranked[item]))
    .sort((a, b) => mean(a.map(position)) - mean(b.map(position)));
  return typeof settings.groups === 'number' ? groups.slice(0, settings.groups) : groups;
}

/** An agreement must pass the threshold by more than rounding. */
const MARGIN = 1e-9;

/** Joins the two clusters with the highest mean agreement for as long as it exceeds `threshold`. */
export function averageLinkage(agreement: number[][], threshold: number): number[][] {
  const size = agreement.length;
  if (size === 0) return [];
  // Shares of splits often tie. The earlier pair then goes first.
  const lateness = (a: number, b: number): number =>
    (MARGIN * (Math.min(a, b) * size + Math.max(a, b))) / (2 * size ** 2);
  const distances = agreement.map((row, a) => row.map((share, b) => 1 - share + lateness(a, b)));
  return agnes(distances, { method: 'average', isDistanceMatrix: true })
    .cut(Math.max(0, 1 - threshold - MARGIN))
    .map((cluster) => cluster.indices().sort((a, b) => a - b))
    .sort(([a], [b]) => a - b);
}

/** Algorithm 3 of the paper. A group number that nobody wins is closed up. */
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
