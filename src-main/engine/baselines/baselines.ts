import { adjustedRandIndex } from '@shared/compare/rand-index';
import { InputError } from '@shared/errors';
import { info } from '@shared/notes';
import type { Analysis } from '@shared/results/analysis';
import type { BaselineReport } from '@shared/results/models';
import type { Settings } from '@shared/settings/definitions';
import { comparesFactors } from '@shared/settings/variants';
import { columnsNamed } from '../design';
import type { Design } from '../design';
import { allRows, pickAndFill } from '../halves';
import { createRandom } from '../random';
import { canonicalLabels } from './canonical';
import { correlationNetworkLabels } from './correlation-network';
import { kMeansLabels } from './k-means';
import { spectralLabels } from './spectral';

type Baseline = BaselineReport['baselines'][number];

/** Enough that a baseline loses on its merits, and not to a poor start. */
const STARTS = 25;

/** Clusters the run's grouped predictors by four methods that ignore the response. */
export function computeBaselines(design: Design, settings: Settings, analysis: Analysis): BaselineReport {
  if (comparesFactors(settings)) {
    throw new InputError('The baselines cluster numbers by their correlations, and this run compares factors.');
  }
  const names = analysis.groups.flatMap(({ members }) => members);
  const ours = analysis.groups.flatMap(({ members }, index) => members.map(() => index + 1));
  const count = analysis.groups.length;
  if (count < 2 || count === names.length) {
    const message =
      'The baselines need at least two groups, one of them with two members or more. Otherwise any method gives the same answer.';
    return { baselines: [], notes: [info('baselines-trivial', message)] };
  }

  const rows = allRows(design.response.length);
  const columns = columnsNamed(design, names).map((column) => pickAndFill(column, rows));
  const random = createRandom(settings.seed, 'baselines');
  const baseline = (method: Baseline['method'], labels: number[]): Baseline => ({
    method,
    groups: [...new Set(labels)].map((label) => names.filter((_, index) => labels[index] === label)),
    agreement: adjustedRandIndex(ours, labels),
  });
  const notes = [
    info(
      'baseline-count',
      `K-means, spectral and canonical clustering were asked for ${count} groups, as many as this run has. The correlation network finds its own number.`,
    ),
  ];
  if (design.hasGaps)
    notes.push(info('baseline-gaps', 'For the baselines, missing values took the median of all rows used.'));
  return {
    baselines: [
      baseline('k-means', kMeansLabels(columns, count, random, STARTS)),
      baseline('spectral', spectralLabels(columns, count, random, STARTS)),
      baseline('canonical', canonicalLabels(columns, count)),
      baseline('correlation-network', correlationNetworkLabels(columns, settings, random)),
    ],
    notes,
  };
}
