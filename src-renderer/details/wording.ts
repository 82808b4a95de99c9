import type { Analysis, PredictorResult } from '@shared/results/analysis';
import { estimateHasSign } from '@shared/results/summary';
import type { Settings } from '@shared/settings/definitions';
import { formatShare } from '@shared/words';

function direction(
  { estimate, lower, upper }: PredictorResult,
  response: string,
  settings: Settings,
  isIndicator: boolean,
): string {
  if (settings.weight === 'interaction')
    return `Its estimate is how much of ${response} it explains jointly with another factor, on average.`;
  if (!estimateHasSign(settings)) return `Its estimate is the strength of its link with ${response}, not a direction.`;
  if (lower <= 0 && upper >= 0) return `Its interval includes zero, so its association with ${response} is unclear.`;
  const holding = settings.weight === 'pearson' ? '' : ', with the other predictors in the model held fixed';
  return `${isIndicator ? 'Being in this category goes' : 'Higher values go'} with ${estimate > 0 ? 'higher' : 'lower'} ${response}${holding}.`;
}

/** One predictor's result in plain words. */
export function predictorSentence(
  predictor: PredictorResult,
  { response }: Analysis,
  settings: Settings,
  isIndicator: boolean,
): string {
  const sentence = direction(predictor, response, settings, isIndicator);
  if (predictor.stable || settings.estimator !== 'split') return sentence;
  const [share, needed] = [predictor.selectedShare, settings.threshold].map(formatShare);
  return `It was selected in ${share} of the splits, and a stable predictor needs more than ${needed}. ${sentence}`;
}
