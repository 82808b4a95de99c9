import type { FinishedRun } from '../project';
import type { Analysis } from '../results/analysis';
import type { Settings } from '../settings/definitions';
import { comparesFactors, estimatorOf } from '../settings/variants';
import { counted, formatCount } from '../words';
import { routeWords, weightWords } from './variants';
import type { Sentences } from './variants';

export const PAPER =
  'Park, Vidyashankar and McElroy, “Grouping predictors via network-wide metrics”, arXiv:2405.02715.';

/** What was done in this run, in the past tense of a paper's methods section. */
export function methodsParagraph(run: FinishedRun): string {
  const { analysis, settings } = run;
  return [
    `Predictors of ${analysis.response} were grouped by network-wide metrics (Park, Vidyashankar and McElroy, 2024), as implemented in Kindred (engine version ${run.engineVersion}, random seed ${settings.seed}).`,
    ...preparation(analysis, settings),
    ...routeWords(settings).selection(settings),
    ...network(analysis, settings),
    ...grouping(settings),
    ...routeWords(settings).aggregation(settings),
    ...followUp(run),
  ]
    .filter(Boolean)
    .join(' ');
}

function preparation(
  { rowsUsed, rowsTotal, candidates, responseLevels, notes }: Analysis,
  settings: Settings,
): Sentences {
  const rows = rowsUsed === rowsTotal ? 'all' : `${formatCount(rowsUsed)} of the`;
  const noun = comparesFactors(settings) ? 'factor' : 'candidate predictor';
  const noted = (code: string): boolean => notes.some((note) => note.code === code);
  const filling = settings.missing === 'median';
  return [
    `The analysis used ${rows} ${counted(rowsTotal, 'observation')} and ${counted(candidates, noun)}.`,
    responseLevels !== undefined &&
      `The response was coded 0 for “${responseLevels[0]}” and 1 for “${responseLevels[1]}”.`,
    noted('indicators') && 'Each categorical predictor gave one indicator for every level but its commonest.',
    rowsUsed < rowsTotal && `Observations with a missing ${filling ? 'response' : 'value'} were excluded.`,
    filling &&
      `Any missing predictor value was replaced by the median${estimatorOf(settings).splits ? ' of its own half of the sample' : ''}.`,
    settings.screenVariance !== null &&
      `Candidates were limited to the ${formatCount(settings.screenVariance)} with the largest variance.`,
  ];
}

const EDGES: Record<Settings['combine'], string> = {
  f2: '√(θ² + θ′²)',
  f1: '√(2(1 − θ²)) + √(2(1 − θ′²))',
};

const METRICS: Record<Settings['metric'], string> = {
  'mean-degree': 'its mean degree (the mean weight of its edges)',
  degree: 'its degree (the total weight of its edges)',
  clustering: 'its clustering coefficient (the mean weight of the edges that do not touch it)',
};

function network({ notes }: Analysis, settings: Settings): Sentences {
  const { vertex, strength, formula, methods } = { ...weightWords(settings), ...routeWords(settings) };
  const covariance =
    settings.covariance === 'bootstrap'
      ? `from ${counted(settings.bootstrap, 'bootstrap resample')}`
      : `by the delta method from ${formula}`;
  return [
    strength === null
      ? 'Each factor became a vertex of a network.'
      : `${vertex} predictor became a vertex of a network, with strength ${strength}. The edge between strengths θ and θ′ had weight ${EDGES[settings.combine]}.`,
    `Each vertex was summarised by ${METRICS[settings.metric]}, and the covariance of these metrics was estimated ${covariance}.`,
    methods ?? false,
    notes.some(({ code }) => code === 'dropped-rare') &&
      'Where most resamples were singular, the predictors that varied in too few observations were left out of that split.',
  ];
}

const GROUPING_ADJUSTMENTS: Record<Settings['adjust'], string> = {
  pairs: 'divided by the number of pairs of vertices',
  step: 'divided by the number of tests in that step',
  none: 'without adjustment',
};

function grouping(settings: Settings): Sentences {
  const { start, tau, alpha, adjust, groups } = settings;
  const { ranking } = weightWords(settings);
  const differed = tau === 0 ? 'differed from the anchor’s' : `differed from the anchor’s by more than τ = ${tau}`;
  return [
    `Groups were formed in sequence: the remaining vertex with the ${start} ${ranking} was the anchor, and every other joined it unless its metric ${differed} in a one-sided z-test at level ${alpha}, ${GROUPING_ADJUSTMENTS[adjust]}.`,
    groups === 'icc' &&
      'The number of groups was chosen to maximise the intraclass correlation of the metric, with later groups merged into the last.',
    typeof groups === 'number' &&
      (groups === 1 ? 'Only the first group was kept.' : `At most the first ${groups} groups were kept.`),
  ];
}

function followUp({ models, baselines }: FinishedRun): Sentences {
  return [
    models !== null &&
      `Least-squares models on all stable predictors, on group scores (means of standardised members) and on one representative of each group were compared by ${models.folds}-fold cross-validation, repeating selection and grouping within each training set.`,
    Boolean(baselines?.baselines.length) &&
      'The groups were compared, by the adjusted Rand index, with those of K-means, spectral, canonical-correlation and correlation-network clustering, which ignore the response.',
  ];
}
