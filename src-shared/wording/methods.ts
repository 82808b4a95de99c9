import type { FinishedRun } from '../project';
import type { Analysis } from '../results/analysis';
import type { Settings } from '../settings/definitions';
import { comparesFactors, estimatorOf, familyOf, isPooled } from '../settings/variants';
import { counted, formatCount, listed } from '../words';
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
    ...regression(analysis, settings),
    ...routeWords(settings).selection(settings, analysis),
    ...network(analysis, settings),
    ...grouping(settings),
    ...routeWords(settings).aggregation(settings, analysis),
    ...followUp(run),
  ]
    .filter(Boolean)
    .join(' ');
}

const quoted = (texts: string[]): string =>
  listed(
    texts.map((text) => `“${text}”`),
    Infinity,
  );

function preparation(analysis: Analysis, settings: Settings): Sentences {
  const { rowsUsed, rowsTotal, rowsFiltered = 0, candidates, responseLevels, notes } = analysis;
  const { compute, where, minLevel } = settings;
  const rows = rowsUsed === rowsTotal ? 'all' : `${formatCount(rowsUsed)} of the`;
  const noun = comparesFactors(settings) ? 'factor' : 'candidate predictor';
  const filling = settings.missing === 'median';
  const hasIndicators = notes.some(({ code }) => code === 'indicators');
  const halves = `${isPooled(settings) ? ', in the splits by that' : ''} of its own half of the sample`;
  return [
    compute.length > 0 && `${compute.length === 1 ? 'One column was' : 'Columns were'} computed as ${quoted(compute)}.`,
    where.length > 0 &&
      `Only observations that met ${quoted(where)} were kept, which excluded ${formatCount(rowsFiltered)}.`,
    rowsUsed < rowsTotal - rowsFiltered &&
      `Observations with a missing ${filling ? 'response' : 'value'} were excluded.`,
    `The analysis used ${rows} ${counted(rowsTotal, 'observation')} and ${counted(candidates, noun)}.`,
    responseLevels !== undefined &&
      `The response was coded 0 for “${responseLevels[0]}” and 1 for “${responseLevels[1]}”.`,
    hasIndicators && 'Each categorical predictor gave one indicator for every level but its commonest.',
    hasIndicators && minLevel > 1 && `Levels with fewer than ${formatCount(minLevel)} observations were merged.`,
    filling && `Any missing predictor value was replaced by the median${estimatorOf(settings).splits ? halves : ''}.`,
    settings.screenVariance !== null &&
      `Candidates were limited to the ${formatCount(settings.screenVariance)} with the largest variance.`,
  ];
}

const REGRESSIONS: Record<Settings['family'], string> = {
  gaussian: 'linear regression on all observations, with HC3 standard errors',
  binomial: 'logistic regression on all observations, with HC3 standard errors',
  poisson: 'Poisson regression on all observations, with HC3 standard errors, which allow for overdispersion',
  cox: 'Cox regression on all observations, with Efron’s rule for ties and Lin and Wei’s robust standard errors',
};

function regression({ covariates = [], event, fit }: Analysis, settings: Settings): Sentences {
  const { ratio, response } = familyOf(settings);
  return [
    response === 'time' &&
      event !== undefined &&
      `A time ended in an event where ${event.column} was “${event.level}” (${counted(event.rows, 'event')}), and was censored otherwise.`,
    covariates.length > 0 && `Every model was adjusted for ${listed(covariates, Infinity)}.`,
    (fit !== undefined || ratio !== null) &&
      `Effects were estimated${ratio ? ` as ${ratio}s` : ''} by ${REGRESSIONS[settings.family]}.`,
    ratio !== null && 'For a rare or separating term, the model-based standard error was used if it was larger.',
    Boolean(fit?.separated) && 'The predictors separated the outcomes, so Firth’s correction was applied.',
    ratio !== null &&
      'Selection used least-squares approximations to this model, and partial correlations were taken on its latent scale.',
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

function sequentialTests(settings: Settings): string {
  const { start, tau, alpha, adjust } = settings;
  const differed = `differed from the anchor’s${tau === 0 ? '' : ` by more than τ = ${tau}`}`;
  return `Groups were formed in sequence: the remaining vertex with the ${start} ${weightWords(settings).ranking} was the anchor, and every other joined it unless its metric ${differed} in a one-sided z-test at level ${alpha}, ${GROUPING_ADJUSTMENTS[adjust]}.`;
}

function jointTest(settings: Settings): string {
  const { start, tau, alpha } = settings;
  const signs = isPooled(settings) ? ' Findings of opposite sign were kept apart.' : '';
  const merged = tau === 0 ? '' : ` Neighbouring groups whose mean metrics differed by at most τ = ${tau} were merged.`;
  return `In place of the published sequential tests, the vertices were ranked from the ${start} ${weightWords(settings).ranking}, and the ranking was cut into the fewest groups for which a joint χ² test at level ${alpha} did not reject equal metrics within groups.${signs}${merged}`;
}

const GROUPING_RULES: Record<Settings['grouping'], (settings: Settings) => string> = {
  sequential: sequentialTests,
  joint: jointTest,
};

function grouping(settings: Settings): Sentences {
  const { groups } = settings;
  return [
    GROUPING_RULES[settings.grouping](settings),
    groups === 'icc' &&
      'The number of groups was chosen to maximise the intraclass correlation of the metric, with later groups merged into the last.',
    typeof groups === 'number' &&
      (groups === 1 ? 'Only the first group was kept.' : `At most the first ${groups} groups were kept.`),
  ];
}

function followUp({ models, baselines }: FinishedRun): Sentences {
  return [
    models !== null &&
      `Regressions on all reported predictors, on group scores (means of standardised members) and on one representative of each group were compared by ${models.folds}-fold cross-validation, repeating selection and grouping within each training set.`,
    Boolean(baselines?.baselines.length) &&
      'The groups were compared, by the adjusted Rand index, with those of K-means, spectral, canonical-correlation and correlation-network clustering, which ignore the response.',
  ];
}
