import type { Analysis, GroupResult, PredictorResult } from '../results/analysis';
import type { Choice, Settings } from '../settings/definitions';
import { estimatorOf, weightOf } from '../settings/variants';
import { includesZero, outcome } from './findings';
import { weightWords } from './variants';

export const GROUP_MEANING =
  'The members of a group act alike on the response, as far as this sample can tell. That does not mean that they are correlated with each other, nor that their effects are proven equal: more rows might distinguish them.';

/** The strongest first, since a list of them may be cut short. */
export function membersOf({ members }: Pick<GroupResult, 'members'>, { predictors }: Analysis): PredictorResult[] {
  return predictors
    .filter(({ name }) => members.includes(name))
    .sort((a, b) => Math.abs(b.estimate) - Math.abs(a.estimate));
}

/** 1, −1 or 0. A mean near zero has a sign by chance, so it counts only if a member's interval is clear of zero. */
export function groupSign(group: GroupResult, analysis: Analysis): number {
  return membersOf(group, analysis).every(includesZero) ? 0 : Math.sign(group.meanEstimate);
}

/** Which way a group goes with the response, as far as its intervals bear out; without signs, how it ranks. */
export function groupDirection(group: GroupResult, analysis: Analysis, settings: Settings): string {
  const { groups, response } = analysis;
  if (weightOf(settings).sign === 'none') {
    const link = weightWords(settings).link(response);
    const stronger = groups.filter(({ meanEstimate }) => meanEstimate > group.meanEstimate).length;
    if (groups.length === 1) return `Alike in their ${link}`;
    return `${stronger === 0 ? 'The strongest' : stronger === groups.length - 1 ? 'The weakest' : 'Weaker'} ${link}`;
  }
  const sign = groupSign(group, analysis);
  if (sign === 0) {
    return estimatorOf(settings).selects ? 'Too weak to tell its direction' : `No clear association with ${response}`;
  }
  if (group.mixedSigns) return `Some go with ${outcome(analysis, 1)}, some with ${outcome(analysis, -1)}`;
  return `Goes with ${outcome(analysis, sign)}`;
}

/** Below this agreement, a group's members were often apart. */
const FIRM_AGREEMENT = 0.7;

/** What qualifies a group, each named after its entry in the glossary. */
export const GROUP_CAUTIONS = {
  mixedSigns: {
    label: 'Mixed signs',
    help: 'Some members go up with the response and others down, so they are alike in size at most.',
  },
  loose: { label: 'Loose', help: 'Its agreement is below 70%: many splits put its members in different groups.' },
};

export function groupCautions({ mixedSigns, agreement }: GroupResult): Choice[] {
  const loose = agreement !== null && agreement < FIRM_AGREEMENT;
  return [...(mixedSigns ? [GROUP_CAUTIONS.mixedSigns] : []), ...(loose ? [GROUP_CAUTIONS.loose] : [])];
}
