import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { combineSplits } from '@main/engine/answer/from-splits';
import { groupNetwork, intraclassCorrelation } from '@main/engine/grouping/group';
import { averageLinkage } from '@main/engine/answer/aggregate';
import { emptyNetwork } from '@main/engine/network/measure';
import { identity } from '@main/engine/matrices';
import { mean } from '@main/engine/moments';
import { createRandom } from '@main/engine/random';
import type { SplitRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { withRunNotes } from '@shared/wording/run-notes';
import { membersOf, noteOf, settingsFor, times } from './tables';

describe('grouping one network', () => {
  /** Each difference has a standard error of 1. */
  function group(metric: number[], given: Partial<Settings> = {}, variance = 0.5) {
    const metricCovariance = [...identity(metric.length)].map((entry) => entry * variance);
    const network = { names: metric.map((_, j) => `v${j}`), metric, metricCovariance, metricRises: true };
    return groupNetwork(network, settingsFor({ estimator: 'direct', ...given }));
  }

  it('tests against the anchor, and keeps every earlier group out', () => {
    const { labels, tests } = group([6, 10, 0, 8]);
    expect(labels).toEqual([2, 1, 3, 1]);
    expect(tests.map(({ step, anchor, name, statistic }) => [step, anchor, name, statistic])).toEqual([
      [1, 'v1', 'v3', 2],
      [1, 'v1', 'v0', 4],
      [1, 'v1', 'v2', 10],
      [2, 'v0', 'v2', 6],
    ]);
  });

  it.each([
    ['pairs', [2.39398, 2.39398]],
    ['step', [2.128045, 1.644854]],
    ['none', [1.644854, 1.644854]],
  ] as const)('takes R’s one-sided quantiles under the adjustment %s', (adjust, cutoffs) => {
    const { tests } = group([10, 10, 5, 0], { adjust });
    expect([tests[0].cutoff, tests.at(-1)!.cutoff]).toEqual(cutoffs.map((cutoff) => expect.closeTo(cutoff, 5)));
  });

  it('follows τ, α, the start and the number of groups', () => {
    const metric = [10, 7, 0];
    expect(group(metric).labels).toEqual([1, 2, 3]);
    expect(group(metric, { tau: 1 }).labels).toEqual([1, 1, 2]);
    expect(group(metric, { alpha: 0.001 }).labels).toEqual([1, 1, 2]);
    expect(group(metric, { start: 'lowest' }).labels).toEqual([3, 2, 1]);
    expect(group(metric, { groups: 2 }).labels).toEqual([1, 2, 0]);
    expect(group(metric, { groups: 2, estimator: 'split', aggregate: 'vote' }).labels).toEqual([1, 2, 0]);
    expect(group(metric, { groups: 2, estimator: 'split' }).labels).toEqual([1, 2, 3]);
  });

  it('joins only equal metrics when there is no error', () => {
    const { labels, tests } = group([1, 1, 0.99], {}, 0);
    expect(labels).toEqual([1, 1, 2]);
    expect(tests.map(({ statistic }) => statistic)).toEqual([null, null]);
  });

  it('handles no vertex and one', () => {
    expect(group([], { groups: 'icc' })).toEqual({ labels: [], tests: [] });
    expect(group([3], { groups: 'icc' })).toEqual({ labels: [1], tests: [] });
  });

  it('keeps a last group under icc only if it separates the metrics better', () => {
    const loose = [100, 97.5, 50, 47.5, 2, -0.6, -0.9];
    expect(group(loose).labels).toEqual([1, 1, 2, 2, 3, 3, 4]);
    expect(group(loose, { groups: 'icc' }).labels).toEqual([1, 1, 2, 2, 3, 3, 3]);
    expect(group([100, 98, 50, 48, 2, 2, -20], { groups: 'icc' }).labels).toEqual([1, 1, 2, 2, 3, 3, 4]);
  });

  it('computes the intraclass correlation for unequal groups', () => {
    // The mean squares are 30 between and 10/3 within, and the typical size is 2.4.
    expect(intraclassCorrelation([1, 3, 5, 7, 9], [1, 1, 2, 2, 2], 2)).toBeCloseTo(10 / 13, 12);
  });
});

describe('average linkage', () => {
  /** From the definition: join the first pair of clusters with the highest mean agreement. */
  function joinPairs(agreement: number[][], threshold: number) {
    const clusters = agreement.map((_, item) => [item]);
    for (;;) {
      const pairs = clusters.flatMap((a, i) =>
        clusters.slice(i + 1).map((b) => ({ a, b, mean: mean(a.flatMap((x) => b.map((y) => agreement[x][y]))) })),
      );
      const best = pairs.reduce((most, pair) => (pair.mean > most.mean ? pair : most), {
        a: [],
        b: [],
        mean: threshold,
      });
      if (best.a.length === 0) return clusters.map((items) => items.sort((a, b) => a - b));
      best.a.push(...clusters.splice(clusters.indexOf(best.b), 1)[0]);
    }
  }

  it('follows the definition', async () => {
    await fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 0, max: 12 }), (seed, size) => {
        const agreement = times(size, (i) =>
          times(size, (j) => (i === j ? 1 : createRandom(seed, Math.min(i, j), Math.max(i, j)).uniform())),
        );
        expect(averageLinkage(agreement, 0.4)).toEqual(joinPairs(agreement, 0.4));
      }),
    );
  });

  it('gives a tie to the earlier pair', () => {
    const chain = [
      [1, 0.6, 0.1],
      [0.6, 1, 0.6],
      [0.1, 0.6, 1],
    ];
    expect(averageLinkage(chain, 0.5)).toEqual([[0, 1], [2]]);
  });
});

describe('combining splits', () => {
  const ESTIMATES = new Map(Object.entries({ s: 0.99, a: 0.8, b: 0.7, c: 0.3, d: 0.2, e: -0.5 }));

  /** 'ab|cd' is a split in which a and b are group 1, and c and d are group 2. */
  function record(layout: string, split: number): SplitRecord {
    const names = [...layout.replaceAll('|', '')];
    const estimate = names.map((name) => ESTIMATES.get(name)! + split / 1000);
    const strength = estimate.map((r) => (1 + r) / 2);
    const network = {
      ...emptyNetwork([]),
      ...{ names, estimate, strength, metric: strength, standardError: names.map(() => 0.1) },
      edgeWeights: times(names.length ** 2, () => split),
    };
    const labels = names.map((name) => layout.split('|').findIndex((group) => group.includes(name)) + 1);
    const selection = { split, selected: names, dropped: [], unconverged: 0, fit: null };
    return { selection, network, grouping: { labels, tests: [] } };
  }

  const summary = { response: 'Y', rowsTotal: 50, rowsUsed: 50, candidates: 6, rowCosts: [], notes: [] };
  const answerOf = (records: SplitRecord[], given?: Partial<Settings>) =>
    withRunNotes(combineSplits(summary, settingsFor(given), records), settingsFor(given), records);
  const combine = (layouts: string[], given?: Partial<Settings>) => answerOf(layouts.map(record), given);
  const withStray = ['ab|cd', 'ab|cd', 's|ab|cd', 's|ab|cd'];

  it('is not upset under consensus by a stray predictor that upsets the vote', () => {
    const analysis = combine(withStray);
    expect(membersOf(analysis)).toEqual(['a b', 'c d']);
    expect(analysis.nearMisses).toEqual(['s']);
    const voted = combine(withStray, { aggregate: 'vote' });
    expect(voted).toMatchObject({ groups: [], ungrouped: ['a', 'b', 'c', 'd'] });
    expect(noteOf(voted, 'no-groups')).toBeDefined();
  });

  it('orders the groups from the chosen end, and keeps the first K', () => {
    expect(membersOf(combine(withStray, { start: 'lowest' }))).toEqual(['c d', 'a b']);
    const first = combine(withStray, { groups: 1 });
    expect([membersOf(first), first.ungrouped]).toEqual([['a b'], ['c', 'd']]);
    expect(noteOf(combine(withStray, { groups: 3 }), 'fewer-groups')).toBe('2 groups formed, of the 3 asked for.');
  });

  it('needs more than the threshold, both to be stable and to be joined', () => {
    expect(membersOf(combine(['ab', 'a|b']))).toEqual(['a', 'b']);
    expect(membersOf(combine(['ab', 'a|b'], { threshold: 0.4 }))).toEqual(['a b']);
    expect(membersOf(combine(['ab', 'a']))).toEqual(['a']);
  });

  it('closes up a group number that nobody wins', () => {
    const analysis = combine(['a|b|e', 'a|c|e', 'a|d|e'], { aggregate: 'vote' });
    expect(analysis.predictors.map(({ group }) => group)).toEqual([1, 2, null, null, null]);
  });

  it('reports shares, medians and pairs over the splits that hold each predictor', () => {
    const analysis = combine(['ab', 'a|b', 'ab|e', 's|a', '']);
    expect(analysis.groups).toEqual([
      { members: ['a', 'b'], meanEstimate: expect.closeTo(0.75125, 9), mixedSigns: false, agreement: 2 / 3 },
    ]);
    expect(analysis.predictors[1]).toMatchObject({
      name: 'b',
      selectedShare: 0.6,
      estimate: expect.closeTo(0.701, 9),
      lower: expect.closeTo(0.701 - 0.1959964, 6),
    });
    expect(analysis.predictors.at(-1)).toMatchObject({ name: 's', stable: false, upper: 1 });
    expect(analysis.pairs.names).toEqual(['a', 'b', 'e', 's']);
    expect(analysis.pairs.agreement[1]).toEqual([2 / 3, 1, 0, null]);
    expect(analysis.pairs.weight[0].slice(1)).toEqual([1, 2, 3]);
    expect(analysis.splitLabels[1]).toEqual([1, 2, 1, null, null]);
  });

  it('calls a near miss only what reached a tenth of the threshold', () => {
    const layouts = times(100, (split) => `a${split < 5 ? 'b' : ''}${split < 4 ? 'c' : ''}`);
    expect(combine(layouts).nearMisses).toEqual(['b']);
  });

  it('counts a split that selected a predictor and left it ungrouped in one share only', () => {
    const records = ['a|b', 'a|b'].map(record);
    records[1].grouping.labels = [1, 0];
    const { predictors } = combineSplits(summary, settingsFor({ aggregate: 'vote' }), records);
    expect(predictors[1]).toMatchObject({ name: 'b', selectedShare: 1, groupedShare: 0.5, stable: true, group: null });
  });

  it('counts a split that could not measure a predictor as selecting it, but not towards its stability', () => {
    const records = ['ab', 'ab', 'a', 'a'].map(record);
    records[2].network.dropped = [{ name: 'b', reason: 'constant' }];
    const { predictors, splitLabels } = answerOf(records);
    expect(predictors[1]).toMatchObject({ name: 'b', selectedShare: 0.75, groupedShare: 0.5, stable: false });
    expect(splitLabels[1]).toEqual([1, 1, 0, null]);
  });

  it('names the predictors that another seed could move across the threshold', () => {
    const layouts = times(100, (split) => `a${split < 58 ? 'b' : ''}${split < 41 ? 'c' : ''}${split < 39 ? 'd' : ''}`);
    expect(noteOf(combine(layouts), 'borderline')).toContain(': b (58%) and c (41%).');
    expect(noteOf(combine(layouts, { threshold: 0.8 }), 'borderline')).toBeUndefined();
  });

  it('counts what went wrong in the splits', () => {
    const records = ['ab', 'ab', 'ab', ''].map(record);
    records[0].selection.unconverged = 3;
    records[0].selection.dropped = [{ name: 'c', reason: 'dependent' }];
    records[1].network.dropped = [{ name: 'c', reason: 'dependent' }];
    records[3].network.flaw = 'singular-resamples';
    const analysis = answerOf(records);
    expect(noteOf(analysis, 'unconverged')).toMatch(/^3 penalised fits/);
    expect(noteOf(analysis, 'dropped-dependent')).toContain('c in 2 of 4 splits');
    expect(noteOf(analysis, 'singular-resamples')).toContain('in 1 of 4 splits');
  });
});
