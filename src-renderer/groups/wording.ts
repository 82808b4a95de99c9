import type { Analysis, GroupResult, PredictorResult } from '@shared/results/analysis';
import { estimateHasSign, estimateLabel } from '@shared/results/summary';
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
export function groupDirection(
  group: GroupResult,
  { groups, predictors, response }: Analysis,
  settings: Settings,
): string {
  if (!estimateHasSign(settings)) {
    const link = settings.weight === 'interaction' ? 'interactions' : `link with ${response}`;
    const stronger = groups.filter(({ meanEstimate }) => meanEstimate > group.meanEstimate).length;
    if (groups.length === 1) return `Alike in their ${link}`;
    return `${stronger === 0 ? 'The strongest' : stronger === groups.length - 1 ? 'The weakest' : 'Weaker'} ${link}`;
  }
  const members = predictors.filter(({ name }) => group.members.includes(name));
  if (members.every(({ lower, upper }) => lower <= 0 && upper >= 0)) return `No clear association with ${response}`;
  if (group.mixedSigns) return `Some go with higher ${response}, some with lower`;
  return `Goes with ${group.meanEstimate > 0 ? 'higher' : 'lower'} ${response}`;
}

export function standing({ name, group, stable }: PredictorResult, { nearMisses }: Analysis): string {
  if (group !== null) return `Group ${group}`;
  if (stable) return 'Ungrouped';
  return nearMisses.includes(name) ? 'Near miss' : 'Not stable';
}
