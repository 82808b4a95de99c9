import type { Settings } from '../settings/definitions';
import { WEIGHT_TRAITS } from '../settings/weight-traits';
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
  return WEIGHT_TRAITS[weight].sign !== 'none';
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

/** The answer of a run in plain words: a few short sentences. */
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
    ...howTheyDiffer(analysis, settings).map(capitalised),
  ];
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

/** "group 2", "groups 1 and 3". */
function numbered(groups: GroupResult[], analysis: Analysis): string {
  const numbers = groups.map((group) => analysis.groups.indexOf(group) + 1).sort((a, b) => a - b);
  return `${groups.length === 1 ? 'group' : 'groups'} ${listed(numbers.map(String), 8)}`;
}

/** The same with their members, the strongest first, since a long list is cut short. */
function titled(groups: GroupResult[], analysis: Analysis): string {
  const members = groups.flatMap((group) => membersOf(group, analysis));
  const names = members.sort((a, b) => Math.abs(b.estimate) - Math.abs(a.estimate)).map(({ name }) => name);
  return `${numbered(groups, analysis)} (${briefly(names)})`;
}

const capitalised = (sentence: string): string => sentence[0].toUpperCase() + sentence.slice(1);

/** The strongest group and the weakest. */
function extremes(groups: GroupResult[], analysis: Analysis): string[] {
  const size = (group: GroupResult): number =>
    membersOf(group, analysis).reduce((sum, { estimate }) => sum + Math.abs(estimate), 0) / group.members.length;
  const ranked = [...groups].sort((a, b) => size(b) - size(a));
  return [ranked[0], ranked[ranked.length - 1]].map((group) => titled([group], analysis));
}

function howTheyDiffer(analysis: Analysis, { weight }: Settings): string[] {
  if (analysis.groups.length < 2) return [];
  const { sign, holdsOthersFixed } = WEIGHT_TRAITS[weight];
  // A partial correlation can have the opposite sign to the plain one, so the reader must be told which this is.
  if (sign === 'kept') return directions(analysis, holdsOthersFixed ? 'with the other predictors held fixed, ' : '');
  const [strongest, weakest] = extremes(analysis.groups, analysis);
  return weight === 'interaction'
    ? [`${strongest} interacts the most, and ${weakest} the least.`]
    : [`${strongest} has the strongest association, and ${weakest} the weakest.`];
}

function directions(analysis: Analysis, opening: string): string[] {
  const [rising, falling, unclear] = [1, -1, 0].map((sign) =>
    analysis.groups.filter((group) => (group.mixedSigns ? 0 : groupSign(group, analysis)) === sign),
  );
  const [leading, sign] = rising.length ? [rising, 1] : [falling, -1];
  if (leading.length === 0) return [];
  const rest = unclear.length
    ? [`${numbered(unclear, analysis)} ${unclear.length === 1 ? 'has' : 'have'} no clear direction.`]
    : [];
  const opposed = rising.length > 0 && falling.length > 0;
  if (!opposed && leading.length > 1) {
    const [strongest, weakest] = extremes(leading, analysis);
    return [
      `${opening}${strongest} goes most strongly with ${outcome(analysis, sign)}, and ${weakest} least so.`,
      ...rest,
    ];
  }
  const first = `${titled(leading, analysis)} ${leading.length === 1 ? 'goes' : 'go'} with ${outcome(analysis, sign)}`;
  const second = opposed ? `, and ${titled(falling, analysis)} with ${outcome(analysis, -1)}` : '';
  return [`${opening}${first}${second}.`, ...rest];
}
