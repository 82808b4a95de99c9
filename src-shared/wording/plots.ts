import type { Analysis, PredictorResult } from '../results/analysis';
import type { Settings } from '../settings/definitions';
import { describeValue } from '../settings/text';
import { comparesFactors } from '../settings/variants';
import { capitalised, counted, formatProbability, formatShare, listed } from '../words';
import { outcome } from './findings';
import { estimateLabel, estimateNoun } from './variants';

export const EDGE_LABELS = { correlation: 'Correlation', agreement: 'Agreement', weight: 'Weight' } as const;

interface NetworkFacts {
  measure: keyof typeof EDGE_LABELS;
  size: 'estimate' | 'metric';
  grouped: boolean;
  standIns: boolean;
}

/** How to read the network. */
export function networkReading(settings: Settings, { measure, size, grouped, standIns }: NetworkFacts): string[] {
  const sized = [...(grouped ? ['bands'] : []), ...(size === 'estimate' ? ['dots'] : [])];
  const metric = describeValue('metric', settings.metric).toLowerCase();
  const lines = {
    correlation: 'Lines join correlated predictors (dashed if negative).',
    agreement: 'Lines join predictors that the splits put in one group.',
    weight: comparesFactors(settings)
      ? 'Lines join factors that interact.'
      : 'Lines are the heaviest edges, whose weight is no measure of likeness.',
  };
  return [
    `${capitalised(listed(['numbers', ...sized]))} show the ${estimateNoun(settings)}.`,
    ...(size === 'metric' ? [`Dots show the ${metric}.`] : []),
    ...(standIns ? ['A ring marks a predictor with stand-ins.'] : []),
    lines[measure],
  ];
}

export function sectionHeading(analysis: Analysis, sign: number): string {
  return sign === 0 ? 'Either direction' : `${sign > 0 ? '↑' : '↓'} Goes with ${outcome(analysis, sign)}`;
}

/** What follows a name in the network, from the fullest wording to the shortest. */
export function vertexNotes({ standIns = [], signFlips }: PredictorResult): string[] {
  const named = standIns.length === 1 ? [`or ${standIns[0]}`] : [];
  const choices = standIns.length > 0 ? [...named, `or ${counted(standIns.length, 'other')}`] : [];
  if (!signFlips) return choices;
  return choices.length > 0 ? choices.map((choice) => `${choice}; sign flips`) : ['sign flips'];
}

export function vertexDetail(
  predictor: PredictorResult,
  analysis: Analysis,
  settings: Settings,
  format: Record<'estimate' | 'metric', (value: number) => string>,
): string {
  const { estimate, metric, probability, selectedShare, standIns = [] } = predictor;
  return [
    `${estimateLabel(settings)} ${format.estimate(estimate)}, metric ${format.metric(metric)}.`,
    probability !== undefined && `Probability ${formatProbability(probability)}.`,
    analysis.splitCount > 1 && `Selected in ${formatShare(selectedShare)} of splits.`,
    standIns.length > 0 && `Stand-ins: ${listed(standIns)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
