import type { Analysis, PredictorResult } from '../results/analysis';
import type { Settings } from '../settings/definitions';
import { estimatorOf, weightOf } from '../settings/variants';
import { exactShare, formatShare } from '../words';
import { weightWords } from './variants';

/** What an estimate of this sign goes with: "higher yield", or for a response with two levels, "Status = good". */
export function outcome({ response, responseLevels }: Analysis, sign: number): string {
  if (responseLevels) return `${response} = ${responseLevels[sign > 0 ? 1 : 0]}`;
  return `${sign > 0 ? 'higher' : 'lower'} ${response}`;
}

/** The response, with the level that a positive estimate goes with if it has two. */
export function responseLabel(analysis: Analysis): string {
  return analysis.responseLevels ? outcome(analysis, 1) : analysis.response;
}

export const includesZero = ({ lower, upper }: PredictorResult): boolean => lower <= 0 && upper >= 0;

export function standing({ name, group, stable }: PredictorResult, { nearMisses }: Analysis): string {
  if (group !== null) return `Group ${group}`;
  if (stable) return 'Ungrouped';
  return nearMisses.includes(name) ? 'Near miss' : 'Not stable';
}

function direction(predictor: PredictorResult, analysis: Analysis, settings: Settings, isIndicator: boolean): string {
  const { response } = analysis;
  if (weightOf(settings).sign === 'none') return weightWords(settings).meaning(response);
  if (includesZero(predictor)) return `Its interval includes zero, so its association with ${response} is unclear.`;
  const holding = weightOf(settings).holdsOthersFixed ? ', with the other predictors in the model held fixed' : '';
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
  if (predictor.stable || !estimatorOf(settings).splits) return sentence;
  const [share, needed] = [formatShare(predictor.selectedShare), exactShare(settings.threshold)];
  return `It was selected in ${share} of the splits, and a stable predictor needs more than ${needed}. ${sentence}`;
}
