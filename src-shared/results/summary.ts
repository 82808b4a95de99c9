import type { Settings } from '../settings/definitions';
import { counted, formatNumber, formatShare, listed } from '../words';
import type { Analysis, GroupResult, PredictorResult } from './analysis';

export const GROUP_MEANING =
  'The members of a group act alike on the response, as far as this sample can tell. That does not mean that they are correlated with each other, nor that their effects are proven equal: more rows might part them.';

const ESTIMATE_LABELS: Record<Settings['weight'], string> = {
  partial: 'Partial correlation',
  'partial-size': 'Partial correlation',
  coefficient: 'Standardised coefficient',
  pearson: 'Correlation',
  distance: 'Distance correlation',
  information: 'Scaled mutual information',
  interaction: 'Mean interaction share',
};

/** What a predictor's `estimate` is, as a column heading or an axis title. */
export function estimateLabel({ weight }: Settings): string {
  return ESTIMATE_LABELS[weight];
}

/** Whether the estimate tells the direction of an association, and not only its size. */
export function estimateHasSign({ weight }: Settings): boolean {
  return !['distance', 'information', 'interaction'].includes(weight);
}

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

function membersOf({ members }: GroupResult, { predictors }: Analysis): PredictorResult[] {
  return predictors.filter(({ name }) => members.includes(name));
}

/** 1, −1 or 0. A mean near zero has a sign by chance, so it counts only if a member's interval is clear of zero. */
export function groupSign(group: GroupResult, analysis: Analysis): number {
  return membersOf(group, analysis).every(includesZero) ? 0 : Math.sign(group.meanEstimate);
}

/** The answer of a run in plain words: two to four short sentences. */
export function resultSentence(analysis: Analysis, settings: Settings): string {
  return resultSentences(analysis, settings).join(' ');
}

/** The same in parts, of which the first can stand as a heading. */
export function resultSentences(analysis: Analysis, settings: Settings): string[] {
  const kept = analysis.predictors.filter(({ stable }) => stable).length;
  if (kept === 0) return nothingKept(analysis, settings);
  return [
    whatWasKept(analysis, settings, kept),
    howTheyGroup(analysis, settings, kept),
    extremes(analysis, settings),
  ].filter(Boolean);
}

function nothingKept({ response, splitCount, nearMisses, predictors }: Analysis, settings: Settings): string[] {
  if (settings.estimator === 'penalized') return [`The penalised fit kept no predictor of ${response}.`];
  if (settings.estimator === 'direct') return [`No predictor of ${response} could be measured.`];
  const when =
    splitCount === 1
      ? 'the one split'
      : `more than ${formatShare(settings.threshold)} of the ${counted(splitCount, 'split')}`;
  const opening = `No stable predictors of ${response} were found: none was selected in ${when}.`;
  const closest = predictors.find(({ name }) => name === nearMisses[0]);
  return closest ? [opening, `The closest was ${closest.name}, at ${formatShare(closest.selectedShare)}.`] : [opening];
}

function whatWasKept({ response, candidates, splitCount }: Analysis, settings: Settings, kept: number): string {
  const share = `${kept} of ${counted(candidates, 'predictor')}`;
  const was = kept === 1 ? 'was' : 'were';
  if (settings.weight === 'interaction') {
    return `${counted(kept, 'factor')} ${was} compared by how much of ${response} they explain through interactions.`;
  }
  if (settings.estimator === 'direct') {
    return `${counted(kept, 'predictor')} of ${response} ${was} measured on all rows, with no selection.`;
  }
  if (settings.estimator === 'penalized') return `A penalised fit of ${response} on all rows kept ${share}.`;
  if (splitCount === 1) return `One split selected ${share} of ${response}.`;
  return `${share} ${kept === 1 ? 'has' : 'have'} a stable association with ${response}.`;
}

function howTheyGroup(analysis: Analysis, settings: Settings, kept: number): string {
  const { groups, ungrouped, predictors, responseLevels } = analysis;
  if (kept === 1) {
    const only = predictors.find(({ stable }) => stable)!;
    const estimate = `${estimateLabel(settings).toLowerCase()} of ${formatNumber(only.estimate, 2)}`;
    const level = responseLevels && estimateHasSign(settings) ? ` with ${responseLabel(analysis)}` : '';
    return `It is ${only.name}, with a ${estimate}${level}.`;
  }
  if (groups.length === 0) return 'They form no steady group.';
  const subject = ungrouped.length === 0 ? 'They' : `Of these, ${kept - ungrouped.length}`;
  const ending = kept - ungrouped.length === 1 ? 's' : '';
  if (groups.length > 1) return `${subject} fall into ${groups.length} groups.`;
  const { members } = groups[0];
  return ungrouped.length === 0
    ? `They form one group, which this sample cannot part: ${briefly(members)}.`
    : `${subject} form${ending} a group: ${briefly(members)}.`;
}

const LIST_LENGTH = 60;

/** All the names when they are short, and otherwise the first few. */
function briefly(names: string[]): string {
  const fits = (count: number): boolean => names.slice(0, count).join(', ').length <= LIST_LENGTH;
  if (names.length <= 3 || (names.length <= 7 && fits(names.length))) return listed(names, names.length);
  return listed(names, [5, 4, 3].find((count) => count <= names.length - 2 && fits(count)) ?? 2);
}

/** Names the groups at both ends, since those between need no more than their cards. */
function extremes(analysis: Analysis, settings: Settings): string {
  const { groups } = analysis;
  if (groups.length < 2) return '';
  const bySize = settings.weight !== 'partial' && settings.weight !== 'pearson';
  const height = (group: GroupResult): number => {
    if (!bySize) return group.meanEstimate;
    const members = membersOf(group, analysis);
    return members.reduce((sum, { estimate }) => sum + Math.abs(estimate), 0) / members.length;
  };
  const ranked = [...groups].sort((a, b) => height(b) - height(a));
  const [top, bottom] = [ranked[0], ranked[ranked.length - 1]];
  const title = (group: GroupResult): string => `${groups.indexOf(group) + 1} (${briefly(group.members)})`;
  // A partial correlation can have the opposite sign to the plain one, so the reader must be told which this is.
  const opening = settings.weight === 'partial' ? 'With the other predictors held fixed, group' : 'Group';
  const contrast = (first: GroupResult, most: string, second: GroupResult, least: string): string =>
    `${opening} ${title(first)} ${most}, and group ${title(second)} ${least}.`;

  if (settings.weight === 'interaction') return contrast(top, 'interacts the most', bottom, 'the least');
  if (bySize) return contrast(top, 'has the strongest association', bottom, 'the weakest');

  const [up, down] = [groupSign(top, analysis) > 0, groupSign(bottom, analysis) < 0];
  if (up && down) return contrast(top, `goes with ${outcome(analysis, 1)}`, bottom, `with ${outcome(analysis, -1)}`);
  if (!up && !down) return '';
  const [strong, weak] = up ? [top, bottom] : [bottom, top];
  // A predictor that selection kept has just been said to have an association.
  const unclear = settings.estimator === 'direct' ? 'shows no clear association' : 'is too weak to tell its direction';
  const weakness = groupSign(weak, analysis) === 0 ? unclear : 'least so';
  return contrast(strong, `goes most strongly with ${outcome(analysis, up ? 1 : -1)}`, weak, weakness);
}

export { suggestions } from './suggestions';
