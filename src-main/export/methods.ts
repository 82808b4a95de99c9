import type { FinishedRun } from '@shared/project';
import type { Analysis } from '@shared/results/analysis';
import type { Settings } from '@shared/settings/definitions';
import { counted, formatCount } from '@shared/words';

export const PAPER =
  'Park, Vidyashankar and McElroy, “Grouping predictors via network-wide metrics”, arXiv:2405.02715.';

/** What was done in this run, in the past tense of a paper's methods section. */
export function methodsParagraph(run: FinishedRun): string {
  const { analysis, settings } = run;
  return [
    `Predictors of ${analysis.response} were grouped by network-wide metrics (Park, Vidyashankar and McElroy, 2024), as implemented in Kindred (engine version ${run.engineVersion}, random seed ${settings.seed}).`,
    ...preparation(analysis, settings),
    ...selection(settings),
    ...network(analysis, settings),
    ...grouping(settings),
    ...aggregation(settings),
    ...followUp(run),
  ]
    .filter(Boolean)
    .join(' ');
}

type Sentences = (string | false)[];

/** A share as a percentage with all its digits, since a setting must not be rounded. */
const percent = (share: number): string => `${Number((share * 100).toPrecision(12))}%`;

function preparation(
  { rowsUsed, rowsTotal, candidates, responseLevels, notes }: Analysis,
  settings: Settings,
): Sentences {
  const rows = rowsUsed === rowsTotal ? 'all' : `${formatCount(rowsUsed)} of the`;
  const noun = settings.weight === 'interaction' ? 'factor' : 'candidate predictor';
  const noted = (code: string): boolean => notes.some((note) => note.code === code);
  const filling = settings.missing === 'median';
  return [
    `The analysis used ${rows} ${counted(rowsTotal, 'observation')} and ${counted(candidates, noun)}.`,
    responseLevels !== undefined &&
      `The response was coded 0 for “${responseLevels[0]}” and 1 for “${responseLevels[1]}”.`,
    noted('indicators') && 'Each categorical predictor gave one indicator for every level but its commonest.',
    rowsUsed < rowsTotal && `Observations with a missing ${filling ? 'response' : 'value'} were excluded.`,
    filling &&
      `Any missing predictor value was replaced by the median${settings.estimator === 'split' ? ' of its own half of the sample' : ''}.`,
    settings.screenVariance !== null &&
      `Candidates were limited to the ${formatCount(settings.screenVariance)} with the largest variance.`,
  ];
}

const PENALTIES: Record<Settings['penalty'], string> = {
  scad: 'the SCAD penalty (a = 3.7)',
  mcp: 'the minimax concave penalty (γ = 3)',
  lasso: 'the lasso penalty',
};

const SELECTION_ADJUSTMENTS: Record<Settings['selectionAdjust'], string> = {
  fdr: 'with the Benjamini–Hochberg adjustment over all candidates',
  bonferroni: 'with the Bonferroni adjustment over all candidates',
  none: 'without adjustment',
};

function selection(settings: Settings): Sentences {
  const { estimator, splits, screenCorrelation } = settings;
  if (estimator === 'direct') return ['No variable selection or sample splitting was done.'];
  const fit = `least squares with ${PENALTIES[settings.penalty]}, tuned by 10-fold cross-validation`;
  if (estimator === 'penalized') return [`Predictors were selected on all observations by ${fit}.`];
  const screen =
    screenCorrelation === null
      ? ''
      : ` from the ${formatCount(screenCorrelation)} most correlated with the response in that half,`;
  return [
    `The sample was split at random into halves ${splits === 1 ? 'once' : counted(splits, 'time')}.`,
    `On the first half, predictors were selected${screen} by ${fit}, and were kept if their t-test in a least-squares refit was significant at level ${settings.selectionAlpha} ${SELECTION_ADJUSTMENTS[settings.selectionAdjust]}.`,
  ];
}

const PARTIAL = 'its partial correlation with the response given the other vertices';
const STRENGTHS: Record<Exclude<Settings['weight'], 'interaction'>, string> = {
  partial: `θ = (1 + r)/2, where r is ${PARTIAL}`,
  'partial-size': `θ = |r|, where r is ${PARTIAL}`,
  coefficient: 'θ equal to the size of its least-squares coefficient after standardisation',
  pearson: 'θ = (1 + r)/2, where r is its Pearson correlation with the response',
  distance: 'θ equal to its distance correlation with the response',
  information: 'θ = √(1 − exp(−2I)), where I is its mutual information with the response on equal-frequency bins',
};

const EDGES: Record<Settings['combine'], string> = {
  f2: '√(θ² + θ′²)',
  f1: '√(2(1 − θ²)) + √(2(1 − θ′²))',
};

const METRICS: Record<Settings['metric'], string> = {
  'mean-degree': 'its mean degree (the mean weight of its edges)',
  degree: 'its degree (the total weight of its edges)',
  clustering: 'its clustering coefficient (the mean weight of the edges that do not touch it)',
};

function vertices({ estimator, weight, combine }: Settings): Sentences {
  if (weight === 'interaction') {
    return [
      'Each factor became a vertex of a network. The edge between two factors was weighted by their interaction’s type II sum of squares, as a share of the total, in the model with all main effects and two-way interactions.',
    ];
  }
  const subject = { split: 'On the second half, each kept', direct: 'Each', penalized: 'Each selected' }[estimator];
  const strength =
    estimator === 'penalized'
      ? 'θ equal to the size of its bias-corrected standardised coefficient'
      : STRENGTHS[weight];
  return [
    `${subject} predictor became a vertex of a network, with strength ${strength}.`,
    `The edge between strengths θ and θ′ had weight ${EDGES[combine]}.`,
  ];
}

function network({ notes }: Analysis, settings: Settings): Sentences {
  const formula =
    settings.estimator === 'penalized'
      ? 'the sandwich covariance of the penalised fit'
      : settings.weight === 'coefficient'
        ? 'the least-squares covariance of the coefficients'
        : 'the influence functions of the partial correlations';
  const covariance =
    settings.covariance === 'bootstrap'
      ? `from ${counted(settings.bootstrap, 'bootstrap resample')}`
      : `by the delta method from ${formula}`;
  return [
    ...vertices(settings),
    `Each vertex was summarised by ${METRICS[settings.metric]}, and the covariance of these metrics was estimated ${covariance}.`,
    settings.weight === 'coefficient' && 'The sampling error of each predictor’s standard deviation was added to it.',
    notes.some(({ code }) => code === 'dropped-rare') &&
      'Where most resamples were singular, the predictors that varied in too few observations were left out of that split.',
  ];
}

const GROUPING_ADJUSTMENTS: Record<Settings['adjust'], string> = {
  pairs: 'divided by the number of pairs of vertices',
  step: 'divided by the number of tests in that step',
  none: 'without adjustment',
};

function grouping({ start, tau, alpha, adjust, groups, weight }: Settings): Sentences {
  const ranking = weight === 'interaction' ? 'interaction share' : 'association';
  const differed = tau === 0 ? 'differed from the anchor’s' : `differed from the anchor’s by more than τ = ${tau}`;
  return [
    `Groups were formed in sequence: the remaining vertex with the ${start} ${ranking} was the anchor, and every other joined it unless its metric ${differed} in a one-sided z-test at level ${alpha}, ${GROUPING_ADJUSTMENTS[adjust]}.`,
    groups === 'icc' &&
      'The number of groups was chosen to maximise the intraclass correlation of the metric, with later groups merged into the last.',
  ];
}

function aggregation({ estimator, splits, aggregate, threshold, groups }: Settings): Sentences {
  const combined = estimator === 'split' && splits > 1;
  const most = `more than ${percent(threshold)} of the splits`;
  return [
    combined &&
      (aggregate === 'vote'
        ? `A predictor was assigned to the k-th group if it was in the k-th group in ${most}.`
        : `A predictor was called stable if it was selected in ${most}. Stable predictors were merged by average linkage while their agreement (of the splits that held both, the share that put them together) exceeded ${percent(threshold)}.`),
    typeof groups === 'number' &&
      (groups === 1 ? 'Only the first group was kept.' : `At most the first ${groups} groups were kept.`),
    combined &&
      'Estimates and the bounds of their 95% intervals are medians over the splits that selected the predictor.',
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
