import { formatTick } from '../figures/axes';
import type { FitResult } from '../results/analysis';
import { judge } from '../results/models';
import type { BaselineReport, HeldOutMeasure, HeldOutModel, ModelReport } from '../results/models';
import type { Choice } from '../settings/definitions';
import { formatFixed, formatShare, listed } from '../words';
import { explainedShare } from './answer';
import { formatAgreement } from './comparison';

const MODEL_LABELS: Record<HeldOutModel['model'], Choice> = {
  stable: { label: 'All stable predictors', help: 'Each stable predictor or finding has a coefficient of its own.' },
  scores: { label: 'Group scores', help: 'Each group gives one term: the mean of its standardised members.' },
  representatives: { label: 'Representatives', help: 'Each group gives one of its members.' },
  mean: { label: 'No predictors', help: 'Predicts the same for every row, as a yardstick.' },
};

const COVARIATES_ONLY: Choice = { label: 'Covariates only', help: 'Holds no other predictor, as a yardstick.' };

export function modelLabel(model: HeldOutModel['model'], covariates: readonly string[] = []): Choice {
  return model === 'mean' && covariates.length > 0 ? COVARIATES_ONLY : MODEL_LABELS[model];
}

export const REPRESENTED_BY: Record<ModelReport['representedBy'], string> = {
  strength: 'A group’s representative is its strongest member.',
  score: 'A group’s representative is the member most correlated with its score.',
};

/** The measures of a fit, by their field in a held-out model and their entry in the glossary. */
export const MEASURE_LABELS = {
  meanSquaredError: { label: 'Mean squared error', help: 'The mean squared distance from prediction to response.' },
  logLoss: {
    label: 'Log loss',
    help: 'Minus the mean logarithm of the probability given to what happened. Lower is better.',
  },
  deviance: {
    label: 'Deviance',
    help: 'How far the counts lie from their predictions, for each row. Lower is better.',
  },
  concordance: {
    label: 'Concordance',
    help: 'Of two rows, how often the one with the higher predicted hazard has its event first. A guess gives 0.5.',
  },
  rSquared: {
    label: 'R²',
    help: 'The share of the response’s variation that a model predicts. On held-out rows it can fall below zero.',
  },
  auc: {
    label: 'AUC',
    help: 'How often a row with yes gets a higher prediction than a row with no. A guess gives 0.5.',
  },
  devianceExplained: { label: 'Deviance explained', help: 'The counterpart of R² for a yes/no response or a count.' },
} satisfies { [Field in keyof HeldOutModel]?: Choice };

export const BASELINE_LABELS: Record<BaselineReport['baselines'][number]['method'], Choice> = {
  'k-means': { label: 'K-means', help: 'Joins predictors whose standardised values lie close together.' },
  spectral: { label: 'Spectral', help: 'Cuts the network of absolute correlations where it is thinnest.' },
  canonical: { label: 'Canonical correlation', help: 'Merges the two most correlated clusters, again and again.' },
  'correlation-network': {
    label: 'Correlation network',
    help: 'Joins predictors that are about equally correlated with all the others.',
  },
};

/** A mean over folds: "2", "12.4". */
function formatTerms(terms: number): string {
  return String(Math.round(terms * 10) / 10);
}

/** Three significant digits at any size: "1.28", "0.130", "36.2k", "1.31B". */
export function formatError(value: number): string {
  const digits = value.toPrecision(3);
  return value >= 0.001 && value < 999.5 ? digits : formatTick(Number(digits));
}

/** The main measure of a run's own regression: "R² 0.741". */
export function fitFigure(fit: FitResult = { terms: [] }): string {
  const field = (['auc', 'concordance', 'devianceExplained', 'rSquared'] as const).find(
    (one) => fit[one] !== undefined,
  );
  return field ? `${MEASURE_LABELS[field].label} ${formatFixed(fit[field]!)}` : '–';
}

/** The figures of the table of held-out models: the terms, the family's measure, its error, and its other measures. */
export function modelColumns({ measure, models }: ModelReport): (Choice & { cell: (model: HeldOutModel) => string })[] {
  const others = (['auc', 'rSquared', 'devianceExplained'] as const).filter((field) => models[0][field] !== undefined);
  return [
    {
      label: 'Terms',
      help: 'The number of predictors in the model, averaged over the folds.',
      cell: ({ terms }) => formatTerms(terms),
    },
    { ...MEASURE_LABELS[measure], cell: (model) => formatError(model[measure]!) },
    {
      label: 'Standard error',
      help: 'How far the figure before it would typically move with other rows.',
      cell: ({ standardError }) => formatError(standardError),
    },
    ...others.map((field) => ({ ...MEASURE_LABELS[field], cell: (model: HeldOutModel) => formatFixed(model[field]!) })),
  ];
}

interface MeasureWords {
  /** The figure that a verdict quotes, and what it is called there. */
  field: keyof typeof MEASURE_LABELS;
  noun: string;
  format: (value: number) => string;
  reach: (figure: string, response: string) => string;
}

const ofDeviance: MeasureWords = {
  field: 'devianceExplained',
  noun: 'the deviance explained',
  format: explainedShare,
  reach: (figure) => `explain ${figure} of the deviance`,
};

const MEASURE_WORDS: Record<HeldOutMeasure, MeasureWords> = {
  meanSquaredError: {
    field: 'rSquared',
    noun: 'R²',
    format: explainedShare,
    reach: (figure, response) => `explain ${figure} of the variation in ${response}`,
  },
  logLoss: ofDeviance,
  deviance: ofDeviance,
  concordance: {
    field: 'concordance',
    noun: 'concordance',
    format: (value) => formatFixed(value, 2),
    reach: (figure) => `reach a concordance of ${figure}`,
  },
};

/** A reduced model stands in for the full one if it gains this share of what that does, and is not clearly worse. */
const NEARLY_ALL = 0.98;

/** What the held-out errors mean, in plain words: the verdict first, then its grounds. */
export function modelReading(
  report: ModelReport,
  response: string,
  covariates: readonly string[] = [],
): { verdict: string; grounds: string } {
  const { field, noun, format, reach } = MEASURE_WORDS[report.measure];
  const [stable, scores, representatives, mean] = (['stable', 'scores', 'representatives', 'mean'] as const).map(
    (name) => {
      const model = report.models.find((one) => one.model === name)!;
      return { ...model, ...judge(report, model), quoted: model[field]! };
    },
  );
  type Judged = typeof stable;
  const best = [stable, scores, representatives].reduce((a, b) => (b.loss < a.loss ? b : a));
  const keepsUp = ({ loss }: Judged): boolean => loss <= best.loss + best.standardError;
  if (keepsUp(mean)) {
    return {
      verdict: `No model predicts ${response} clearly better than ${covariates.length ? 'the covariates alone' : 'one with no predictors'}.`,
      grounds: 'On held-out rows, that yardstick comes within one standard error of the best model, or beats it.',
    };
  }
  const subject = `the ${report.representedBy === 'strength' ? 'findings' : 'stable predictors'}${covariates.length ? ', with the covariates,' : ''}`;
  const opening = `On held-out rows ${subject} ${reach(format(stable.quoted), response)}`;
  if (scores.terms === stable.terms) {
    return { verdict: 'No fold found a group of two or more, so there is nothing to reduce.', grounds: `${opening}.` };
  }
  const facts = [
    `${opening}, the group scores ${format(scores.quoted)} and the representatives ${format(representatives.quoted)}.`,
    `Averaged over the folds, grouping cuts the number of terms from ${formatTerms(stable.terms)} to ${formatTerms(scores.terms)}.`,
  ].join(' ');
  // Strong covariates would otherwise let any model pass.
  const gain = ({ explained }: Judged): number => explained - Math.max(0, mean.explained);
  const standsIn = (model: Judged): boolean => keepsUp(model) && gain(model) >= NEARLY_ALL * gain(stable);
  if (standsIn(representatives) || standsIn(scores)) {
    return {
      verdict: `One ${standsIn(representatives) ? 'representative' : 'score'} can stand in for each group.`,
      grounds: `${facts} To stand in, a model must gain ${formatShare(NEARLY_ALL)} as much, and be within one standard error of the best.`,
    };
  }
  const [unit, closest] = scores.loss <= representatives.loss ? ['score', scores] : ['representative', representatives];
  const [from, to] = [stable, closest].map(({ quoted }) => formatFixed(quoted));
  return {
    verdict: `With one ${unit} for each group, ${noun} falls from ${from} to ${to}.`,
    grounds: `${facts} The loss is ${keepsUp(closest) ? 'within one standard error, so it may be chance' : 'more than one standard error'}.`,
  };
}

/** Whether methods that never see the response find the run's groups. */
export function baselineReading({ baselines }: BaselineReport): string {
  const best = Math.max(...baselines.map(({ agreement }) => agreement));
  const leaders = baselines
    .filter(({ agreement }) => agreement === best)
    .map(({ method }) => BASELINE_LABELS[method].label);
  if (best === 1) {
    return `${listed(leaders)} ${leaders.length === 1 ? 'finds' : 'find'} the same groups without the response: here the predictors that act alike are also correlated.`;
  }
  const closest = `The closest has an agreement of ${formatAgreement(best)}`;
  return best < 0.5
    ? `No baseline comes near these groups. ${closest}, so correlation among the predictors does not explain them.`
    : `No baseline finds exactly these groups. ${closest}, so correlation among the predictors tells part of the story.`;
}
