import type { SplitGrouping } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { routeOf } from '@shared/settings/variants';
import { mean } from '../moments';
import { jointGroups } from './joint';
import { sequentialGroups } from './sequential';
import type { Metrics } from './sequential';

type GroupingRule = (network: Metrics, settings: Settings, mostGroups: number) => SplitGrouping;

const RULES: Record<Settings['grouping'], GroupingRule> = { sequential: sequentialGroups, joint: jointGroups };

/** Whether the answer goes by the splits' group numbers. One split's vote is its own groups. */
export const countsVotes = (settings: Settings): boolean => !['consensus', 'pooled'].includes(routeOf(settings));

/** The groups of one network. A number of groups limits the answer, and the splits only where they vote. */
export function groupNetwork(network: Metrics, settings: Settings, isLimited = countsVotes(settings)): SplitGrouping {
  const { groups } = settings;
  const grouping = RULES[settings.grouping](
    network,
    settings,
    typeof groups === 'number' && isLimited ? groups : Infinity,
  );
  return groups === 'icc' ? { ...grouping, labels: bestSeparated(network.metric, grouping.labels) } : grouping;
}

/** The one-way ANOVA intraclass correlation, for groups of any sizes. Labels run from 1 to `count`. */
export function intraclassCorrelation(values: number[], labels: number[], count: number): number {
  const n = values.length;
  const overall = mean(values);
  let between = 0;
  let within = 0;
  let squaredSizes = 0;
  for (let label = 1; label <= count; label++) {
    const members = values.filter((_, j) => labels[j] === label);
    const centre = mean(members);
    between += (members.length * (centre - overall) ** 2) / (count - 1);
    for (const value of members) within += (value - centre) ** 2 / (n - count);
    squaredSizes += members.length ** 2;
  }
  const typicalSize = (n - squaredSizes / n) / (count - 1);
  return (between - within) / (between + (typicalSize - 1) * within);
}

/** Merges the later groups into the K-th, for the K that separates the values best. */
function bestSeparated(values: number[], labels: number[]): number[] {
  // With every vertex alone there is no spread within groups to measure.
  const most = Math.min(Math.max(0, ...labels), values.length - 1);
  let best = { labels, correlation: -Infinity };
  for (let count = 2; count <= most; count++) {
    const merged = labels.map((label) => Math.min(label, count));
    const correlation = intraclassCorrelation(values, merged, count);
    if (correlation > best.correlation) best = { labels: merged, correlation };
  }
  return best.labels;
}
