import { describe, expect, it } from 'vitest';
import { scoreGroups, scoreLabels } from '@main/engine/studies/simulate';
import { planStudy, runStudyBatch, summarizeStudy } from '@main/engine/studies/studies';
import type { Analysis } from '@shared/results/analysis';
import { STUDY_NAMES } from '@shared/results/studies';
import type { StudyName } from '@shared/results/studies';

const run = (study: StudyName, replicates: number, seed = 1) =>
  summarizeStudy(study, replicates, seed, planStudy(study, replicates, seed).map(runStudyBatch));

describe('a study', () => {
  it.each(STUDY_NAMES)('%s gives finite rows with labels of their own', (study) => {
    const { rows } = run(study, 2);
    expect(rows.length).toBeGreaterThan(1);
    expect(new Set(rows.map(({ label }) => label)).size).toBe(rows.length);
    expect(rows.every(({ measured, standardError }) => Number.isFinite(measured + standardError))).toBe(true);
  });

  it('depends on its seed, and not on how its replicates are shared out', () => {
    const singles = planStudy('bias', 7, 1).flatMap((batch) =>
      Array.from({ length: batch.count }, (_, k) => ({ ...batch, first: batch.first + k, count: 1 })),
    );
    expect(summarizeStudy('bias', 7, 1, singles.reverse().map(runStudyBatch))).toEqual(run('bias', 7));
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

describe('the paper’s figures, within Monte Carlo error', () => {
  it.each([
    ['recovery', 100],
    ['group-count', 500],
    ['baselines', 100],
    ['wrong-count', 50],
  ] as const)('are reached by %s', (study, replicates) => {
    for (const { label, measured, published } of run(study, replicates).rows) {
      const error = Math.sqrt((published! * (1 - published!)) / replicates);
      expect(measured, label).toBeGreaterThanOrEqual(published! - 0.03 - 3 * error);
      if (published! < 0.01) expect(measured, label).toBeLessThan(0.05);
    }
  });

  it('are reached by bias, whose histograms hold every replicate around the truth', () => {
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
