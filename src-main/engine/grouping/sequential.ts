import type { SplitGrouping, SplitNetwork } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { upperNormalQuantile } from '../distributions';

/** What a grouping rule reads of a network. */
export interface Metrics extends Pick<SplitNetwork, 'names' | 'metric' | 'metricCovariance' | 'metricRises'> {
  /** The rows that measured it. */
  rows?: number;
  /** The joint rule never puts vertices of different sides in one group. */
  sides?: number[];
}

/** A difference below this share of the metrics' size is rounding. */
export const ROUNDING = 1e-12;

/** The vertices, from the end at which group 1 forms. */
export function ranking({ metric, metricRises }: Metrics, start: Settings['start']): number[] {
  const direction = metricRises === (start === 'highest') ? -1 : 1;
  return metric.map((_, j) => j).sort((a, b) => direction * (metric[a] - metric[b]));
}

/**
 * Algorithm 1 of the paper: the most extreme vertex left anchors a group, which takes every vertex that a test cannot
 * tell from it. It stops after `mostGroups`.
 */
export function sequentialGroups(
  network: Metrics,
  { start, tau, alpha, adjust }: Pick<Settings, 'start' | 'tau' | 'alpha' | 'adjust'>,
  mostGroups = Infinity,
): SplitGrouping {
  const { names, metric, metricCovariance } = network;
  const q = names.length;
  const labels = names.map(() => 0);
  const tests: SplitGrouping['tests'] = [];
  let left = ranking(network, start);

  for (let step = 1; left.length > 0 && step <= mostGroups; step++) {
    const [anchor, ...others] = left;
    labels[anchor] = step;
    if (others.length === 0) break;
    const cutoff = upperNormalQuantile(alpha / { pairs: (q * (q - 1)) / 2, step: others.length, none: 1 }[adjust]);
    for (const j of others) {
      const difference = Math.abs(metric[anchor] - metric[j]);
      const variances = metricCovariance[anchor * q + anchor] + metricCovariance[j * q + j];
      const variance = variances - 2 * metricCovariance[anchor * q + j];
      const standardError = variance > ROUNDING * variances ? Math.sqrt(variance) : 0;
      const statistic = standardError > 0 ? (difference - tau) / standardError : null;
      const joined = statistic === null ? difference - tau <= ROUNDING * Math.abs(metric[anchor]) : statistic <= cutoff;
      if (joined) labels[j] = step;
      tests.push({ step, anchor: names[anchor], name: names[j], difference, standardError, statistic, cutoff, joined });
    }
    left = others.filter((j) => labels[j] === 0);
  }
  return { labels, tests };
}
