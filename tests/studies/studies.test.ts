import { sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { scoreGroups, scoreLabels } from '@main/engine/studies/simulate';
import { planStudy, runStudyBatch, summarizeStudy } from '@main/engine/studies/studies';
import type { Analysis } from '@shared/results/analysis';
import { STUDY_NAMES, TABLE_STUDY } from '@shared/results/studies';
import type { StudyName } from '@shared/results/studies';

const runAll = (batches) => batches.map((batch) => runStudyBatch(batch));
const run = (study: StudyName, replicates: number, seed = 1) =>
  summarizeStudy(study, replicates, seed, runAll(planStudy(study, replicates, seed)));

/** By how many Monte Carlo errors some shares exceed their expected values, taken together. */
function excess(rows, replicates: number, expected = rows.map((row) => row.published)) {
  expect(rows.length).toBe(expected.length);
  expect(rows.length).toBeGreaterThan(0);
  const variance = sum(expected, (share: number) => (share * (1 - share)) / replicates);
  return sum(rows, (row, k) => row.measured - expected[k]) / Math.sqrt(variance);
}

const seriesOf = (rows, name: string) => rows.filter(({ series }) => series.startsWith(name));

describe('a study', () => {
  it.each(STUDY_NAMES.filter((study) => ![TABLE_STUDY, 'defaults'].includes(study)))(
    '%s gives finite rows with labels of their own',
    (study) => {
      const { rows } = run(study, 2);
      expect(rows.length).toBeGreaterThan(1);
      expect(new Set(rows.map(({ label }) => label)).size).toBe(rows.length);
      expect(rows.every(({ measured, standardError }) => Number.isFinite(measured + standardError))).toBe(true);
    },
  );

  it('depends on its seed, and not on how its replicates are shared out', () => {
    const singles = planStudy('bias', 7, 1).flatMap((batch) =>
      Array.from({ length: batch.count }, (_, k) => ({ ...batch, first: batch.first + k, count: 1 })),
    );
    expect(summarizeStudy('bias', 7, 1, runAll(singles.reverse()))).toEqual(run('bias', 7));
    expect(run('bias', 7, 2).rows).not.toEqual(run('bias', 7).rows);
  });

  it('plans each replicate once', () => {
    const batches = planStudy('recovery', 120, 1).filter(({ condition }) => condition === 1);
    expect(batches.map(({ first, count }) => [first, count])).toEqual([
      [0, 50],
      [50, 50],
      [100, 20],
    ]);
  });

  it('counts only groups that are exactly right', () => {
    const analysis = (...groups: string[][]) => ({ groups: groups.map((members) => ({ members })) }) as Analysis;
    const truth = [[0, 2], [1]];
    expect(scoreGroups(analysis(['X3', 'X1'], ['X2']), truth)).toBe(1);
    expect(scoreGroups(analysis(['X2'], ['X1', 'X3']), truth)).toBe(0);
    expect(scoreGroups(analysis(['X1', 'X3'], ['X2', 'X4']), truth)).toBe(0);
    expect(scoreGroups(analysis(['X1', 'X3'], ['X2'], ['X4']), truth)).toBe(0);
    expect(
      [
        [2, 1, 2],
        [1, 1, 2],
        [1, 2, 1, 3],
      ].map((labels) => scoreLabels(labels, truth)),
    ).toEqual([1, 0, 0]);
  });
});

describe('the paper’s figures, to three Monte Carlo errors of the rows together', () => {
  it('are matched by recovery', () => {
    expect(Math.abs(excess(run('recovery', 300).rows, 300))).toBeLessThan(3);
  });

  it('are matched or passed by each method of baselines', () => {
    const { rows } = run('baselines', 100);
    expect(excess(seriesOf(rows, 'Sequential'), 100)).toBeGreaterThan(-3);
    expect(excess(seriesOf(rows, 'Spectral'), 100)).toBeGreaterThan(-3);
    expect(Math.abs(excess(seriesOf(rows, 'K-means'), 100))).toBeLessThan(3);
  });

  it('are matched or passed by wrong-count, where clustering cannot succeed', () => {
    const { rows } = run('wrong-count', 50);
    for (const count of [2, 4])
      expect(excess(seriesOf(rows, `Sequential testing, K = ${count}`), 50)).toBeGreaterThan(-3);
    expect(sum([...seriesOf(rows, 'K-means'), ...seriesOf(rows, 'Spectral')], (row) => row.measured)).toBe(0);
  });

  it('are passed by group-count on clear effects, and missed on weak ones as the manual says', () => {
    const [clear, weak] = run('group-count', 500).rows;
    expect(clear.measured).toBeGreaterThan(clear.published!);
    expect(Math.abs(excess([weak], 500, [0.817]))).toBeLessThan(3);
  });

  it('are matched by bias, whose histograms hold every replicate around the truth', () => {
    const { rows, histograms } = run('bias', 300);
    expect(rows[1]).toMatchObject({ published: 9.748, measured: expect.closeTo(9.748, 1) });
    expect(rows[3]).toMatchObject({ published: 0.545, measured: expect.closeTo(0.545, 2) });
    expect(histograms[1].truth).toBeCloseTo(1.092, 3);
    for (const { counts, edges, truth } of histograms) {
      expect(counts.reduce((a, b) => a + b)).toBe(300);
      expect(edges[2] < truth && truth < edges.at(-3)!).toBe(true);
    }
  });
});

describe('the manual’s figures, to three Monte Carlo errors of the rows together', () => {
  it('are reached by the recommended preset and by the consensus', () => {
    const { rows } = run('defaults', 10);
    expect(excess(seriesOf(rows, 'Recommended'), 10, [0.93, 0.94, 0.94, 0.93, 0.91, 0.99, 0.8])).toBeGreaterThan(-3);
    const consensus = seriesOf(rows, 'Consensus');
    expect(excess(consensus.slice(0, 6), 10, [0.976, 0.986, 0.995, 0.966, 0.98, 0.999])).toBeGreaterThan(-3);
    expect(excess(consensus.slice(6), 10, [0.694])).toBeGreaterThan(-3);
  });

  it('are matched by joint and sequential grouping', () => {
    const { rows } = run('grouping', 100);
    expect(Math.abs(excess(seriesOf(rows, 'Sequential'), 100, [0.2, 0.58, 0.9, 0.94, 0.23]))).toBeLessThan(3);
    expect(Math.abs(excess(seriesOf(rows, 'Joint'), 100, [0.73, 0.86, 0.94, 0.95, 0.62]))).toBeLessThan(3);
  });
});
