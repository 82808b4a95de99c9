import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { mean, median } from '@main/engine/moments';
import { measureNetwork } from '@main/engine/network/weights';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { crossValidate } from '@main/engine/selection/cross-validate';
import { selectionProblem, selectPredictors } from '@main/engine/selection/select';
import { readTable } from '@main/import/read-table';
import { resolveSettings } from '@shared/settings/rules';
import { designOf, simulate } from '../support/simulated';
import { timeProcess } from './processes';
import { figure } from './report';
import type { Findings, Target } from './report';
import { baseballWork, genesWork, labelOf, SPLITS } from './setup';
import type { Setup, Work } from './setup';

// The rows that call the engine in this process.

const PLUG_IN_CALLS = 1000;

/** Times the whole network stage, of which the covariance is a part. */
export function plugin(): Findings {
  const design = designOf(simulate(1, 100, 10, [1, 1, 1, 1, 1, 1, 1, 2, 2, 2]));
  const settings = resolveSettings({ estimator: 'direct', covariance: 'plugin' });
  const { selection } = selectPredictors(design, settings, 0);
  const times = new Float64Array(PLUG_IN_CALLS).map(() => {
    const start = performance.now();
    measureNetwork(design, settings, selection);
    return performance.now() - start;
  });
  const typical = median(times);
  const work = 'Plug-in covariance, 10 predictors, 100 rows';
  return {
    timings: [],
    targets: [{ work, target: 'Under 1 ms', measured: `${figure(typical)} ms`, met: typical < 1 }],
  };
}

/** Gives ncvreg each split's first half, screened columns and folds, and compares the CV curves. */
async function compareCvErrors(setup: Setup, { table, screenCorrelation }: Work): Promise<Target[]> {
  const work = labelOf({ table, screenCorrelation });
  if (!setup.installed.includes('ncvreg')) {
    return [{ work, target: 'CV error within 1% of ncvreg’s', measured: 'ncvreg is not installed', met: null }];
  }
  const settings = resolveSettings({ response: table.response, exclude: table.exclude, screenCorrelation });
  const design = prepareDesign((await readTable(table.path, {})).table, settings);
  const problems = Array.from({ length: SPLITS }, (_, split) => selectionProblem(design, settings, split));
  const files = problems.map(({ sample, folds }, split) => {
    const columns = [sample.response, ...sample.predictors];
    const lines = Array.from(sample.rows, (row, i) => [
      folds.ofRow[i] + 1,
      ...columns.map(({ values }) => values[row]),
    ]);
    const file = join(setup.scratch, `half-${split}.csv`);
    writeFileSync(file, `${lines.join('\n')}\n`);
    return file;
  });
  const { output } = timeProcess(['Rscript', resolve('tests/bench/cv-errors.R'), ...files]);
  const theirs = output
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  // ncvreg cuts a path short when it runs out of iterations.
  const ours = problems.map(({ sample, folds, options, maxModelSize }, split) => {
    const { cvError } = crossValidate(sample, folds, options, maxModelSize, Infinity)!;
    return Array.from(cvError.slice(0, theirs[split].length), (error) => error * sample.response.scale ** 2);
  });

  const summaries = { 'at the best λ': (curve: number[]) => Math.min(...curve), 'over all λ': mean };
  return Object.entries(summaries).map(([name, summary]) => {
    const [kindred, ncvreg] = [ours, theirs].map((curves) => mean(curves.map((curve) => summary(curve))));
    const percent = 100 * (kindred / ncvreg - 1);
    return {
      work,
      target: `Mean CV error ${name} within 1% of ncvreg’s`,
      measured: `${kindred.toFixed(4)} against ${ncvreg.toFixed(4)}, ${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(2)}%`,
      met: Math.abs(percent) <= 1,
    };
  });
}

export async function cv(setup: Setup): Promise<Findings> {
  const targets: Target[] = [];
  for (const work of [genesWork, baseballWork]) targets.push(...(await compareCvErrors(setup, work(setup.tables))));
  return { timings: [], targets };
}
