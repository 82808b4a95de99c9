import { formatTick } from '../figures/axes';
import type { BaselineReport, ModelReport } from '../results/models';
import type { Choice } from '../settings/definitions';
import { formatNumber, formatShare, listed } from '../words';
import { formatAgreement } from './comparison';

export const MODEL_LABELS: Record<ModelReport['models'][number]['model'], Choice> = {
  stable: { label: 'All stable predictors', help: 'Each stable predictor has a coefficient of its own.' },
  scores: { label: 'Group scores', help: 'Each group gives one term: the mean of its standardised members.' },
  representatives: { label: 'Representatives', help: 'Each group gives the member most correlated with its score.' },
  mean: { label: 'No predictors', help: 'Always predicts the mean of the training rows, as a yardstick.' },
};

export const BASELINE_LABELS: Record<BaselineReport['baselines'][number]['method'], Choice> = {
  'k-means': { label: 'K-means', help: 'Joins predictors whose standardised values lie close together.' },
  spectral: { label: 'Spectral', help: 'Cuts the network of absolute correlations where it is thinnest.' },
  canonical: { label: 'Canonical correlation', help: 'Merges the two most correlated clusters, again and again.' },
  'correlation-network': {
    label: 'Correlation network',
    help: 'Joins predictors that are about equally correlated with all the others.',
  },
};

type Model = ModelReport['models'][number];

/** A mean over folds: "2", "12.4". */
export function formatTerms(terms: number): string {
  return String(Math.round(terms * 10) / 10);
}

/** Three significant digits at any size: "1.28", "0.130", "36.2k", "1.31B". */
export function formatError(value: number): string {
  const digits = value.toPrecision(3);
  return value >= 0.001 && value < 999.5 ? digits : formatTick(Number(digits));
}

function explains({ rSquared }: Model): string {
  if (rSquared >= 0.995) return 'over 99%';
  return rSquared >= 0.005 ? formatShare(rSquared) : 'none';
}

/** A reduced model stands in for the full one if it explains this share of what that does, and is not clearly worse. */
const NEARLY_ALL = 0.98;

/** What the held-out errors mean, in plain words: the verdict first, then its grounds. */
export function modelReading({ models }: ModelReport, response: string): { verdict: string; grounds: string } {
  const [stable, scores, representatives, mean] = (['stable', 'scores', 'representatives', 'mean'] as const).map(
    (name) => models.find(({ model }) => model === name)!,
  );
  const best = [stable, scores, representatives].reduce((a, b) => (b.meanSquaredError < a.meanSquaredError ? b : a));
  const keepsUp = (model: Model): boolean => model.meanSquaredError <= best.meanSquaredError + best.standardError;
  if (keepsUp(mean)) {
    return {
      verdict: `No model predicts ${response} clearly better than its mean does.`,
      grounds: 'On held-out rows, the mean alone comes within one standard error of the best model, or beats it.',
    };
  }
  const opening = `On held-out rows the stable predictors explain ${explains(stable)} of the variation in ${response}`;
  if (scores.terms === stable.terms) {
    return { verdict: 'No fold found a group of two or more, so there is nothing to reduce.', grounds: `${opening}.` };
  }
  const facts = [
    `${opening}, the group scores ${explains(scores)} and the representatives ${explains(representatives)}.`,
    `Averaged over the folds, grouping cuts the number of terms from ${formatTerms(stable.terms)} to ${formatTerms(scores.terms)}.`,
  ].join(' ');
  const standsIn = (model: Model): boolean => keepsUp(model) && model.rSquared >= NEARLY_ALL * stable.rSquared;
  if (standsIn(representatives) || standsIn(scores)) {
    return {
      verdict: `One ${standsIn(representatives) ? 'representative' : 'score'} can stand in for each group.`,
      grounds: `${facts} To stand in, a model must explain ${formatShare(NEARLY_ALL)} as much, and be within one standard error of the best.`,
    };
  }
  const [unit, closest] =
    scores.rSquared >= representatives.rSquared ? ['score', scores] : ['representative', representatives];
  const [from, to] = [stable, closest].map(({ rSquared }) => formatNumber(rSquared, 3));
  return {
    verdict: `With one ${unit} for each group, R² falls from ${from} to ${to}.`,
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
