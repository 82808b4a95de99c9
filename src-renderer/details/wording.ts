import type { Analysis, PredictorResult } from '@shared/results/analysis';
import { estimateHasSign, includesZero, outcome } from '@shared/results/summary';
import type { Settings } from '@shared/settings/definitions';
import { WEIGHT_TRAITS } from '@shared/settings/weight-traits';
import { formatShare } from '@shared/words';

function direction(predictor: PredictorResult, analysis: Analysis, settings: Settings, isIndicator: boolean): string {
  const { response } = analysis;
  if (settings.weight === 'interaction')
    return `Its estimate is how much of ${response} it explains jointly with another factor, on average.`;
  if (!estimateHasSign(settings)) return `Its estimate is the strength of its link with ${response}, not a direction.`;
  if (includesZero(predictor)) return `Its interval includes zero, so its association with ${response} is unclear.`;
  const holding = WEIGHT_TRAITS[settings.weight].holdsOthersFixed
    ? ', with the other predictors in the model held fixed'
    : '';
  return `${isIndicator ? 'Being in this category goes' : 'Higher values go'} with ${outcome(analysis, predictor.estimate)}${holding}.`;
}

/** One predictor's result in plain words. */
export function predictorSentence(
  predictor: PredictorResult,
  analysis: Analysis,
  settings: Settings,
  isIndicator: boolean,
): string {
  const sentence = direction(predictor, analysis, settings, isIndicator);
  if (predictor.stable || settings.estimator !== 'split') return sentence;
  const [share, needed] = [predictor.selectedShare, settings.threshold].map(formatShare);
  return `It was selected in ${share} of the splits, and a stable predictor needs more than ${needed}. ${sentence}`;
}
