import type { Analysis, GroupResult, PredictorResult } from '@shared/results/analysis';
import { estimateHasSign, estimateLabel, groupSign, outcome } from '@shared/results/summary';
import type { Settings } from '@shared/settings/definitions';
import type { TermName } from '../glossary';

const ESTIMATE_TERMS: Record<Settings['weight'], TermName> = {
  partial: 'partialCorrelation',
  'partial-size': 'partialCorrelation',
  coefficient: 'standardisedCoefficient',
  pearson: 'correlation',
  distance: 'distanceCorrelation',
  information: 'mutualInformation',
  interaction: 'interactionShare',
};

/** The glossary's entry for a run's estimate. */
export const estimateTerm = ({ weight }: Settings): TermName => ESTIMATE_TERMS[weight];

/** The estimate as it reads after the word “mean”. */
export const estimateNoun = (settings: Settings): string =>
  estimateLabel(settings)
    .toLowerCase()
    .replace(/^mean /, '');

/** Which way a group goes with the response, as far as its intervals bear out; without signs, how it ranks. */
export function groupDirection(group: GroupResult, analysis: Analysis, settings: Settings): string {
  const { groups, response } = analysis;
  if (!estimateHasSign(settings)) {
    const link = settings.weight === 'interaction' ? 'interactions' : `link with ${response}`;
    const stronger = groups.filter(({ meanEstimate }) => meanEstimate > group.meanEstimate).length;
    if (groups.length === 1) return `Alike in their ${link}`;
    return `${stronger === 0 ? 'The strongest' : stronger === groups.length - 1 ? 'The weakest' : 'Weaker'} ${link}`;
  }
  const sign = groupSign(group, analysis);
  if (sign === 0) {
    return settings.estimator === 'direct' ? `No clear association with ${response}` : 'Too weak to tell its direction';
  }
  if (group.mixedSigns) return `Some go with ${outcome(analysis, 1)}, some with ${outcome(analysis, -1)}`;
  return `Goes with ${outcome(analysis, sign)}`;
}

/** Below this agreement, a group's members were often apart. */
const FIRM_AGREEMENT = 0.7;

export const isLoose = ({ agreement }: GroupResult): boolean => agreement !== null && agreement < FIRM_AGREEMENT;

export function standing({ name, group, stable }: PredictorResult, { nearMisses }: Analysis): string {
  if (group !== null) return `Group ${group}`;
  if (stable) return 'Ungrouped';
  return nearMisses.includes(name) ? 'Near miss' : 'Not stable';
}
