import type { Analysis, GroupResult } from '../results/analysis';
import type { Settings } from '../settings/definitions';
import { weightOf } from '../settings/variants';
import { formatNumber, listed } from '../words';
import { outcome, responseLabel } from './findings';
import { groupSign, membersOf } from './groups';
import { estimateLabel, routeWords, weightWords } from './variants';

/** The answer of a run in plain words: a few short sentences. */
export function resultSentence(analysis: Analysis, settings: Settings): string {
  return resultSentences(analysis, settings).join(' ');
}

/** The same in parts, of which the first can stand as a heading. */
export function resultSentences(analysis: Analysis, settings: Settings): string[] {
  const kept = analysis.predictors.filter(({ stable }) => stable).length;
  if (kept === 0) return routeWords(settings).nothing(analysis, settings);
  return [
    weightWords(settings).heading?.(kept, analysis.response) ?? routeWords(settings).heading(kept, analysis),
    howTheyGroup(analysis, settings, kept),
    ...howTheyDiffer(analysis, settings).map(capitalised),
  ];
}

function howTheyGroup(analysis: Analysis, settings: Settings, kept: number): string {
  const { groups, ungrouped, predictors, responseLevels } = analysis;
  if (kept === 1) {
    const only = predictors.find(({ stable }) => stable)!;
    const estimate = `${estimateLabel(settings).toLowerCase()} of ${formatNumber(only.estimate, 2)}`;
    const level = responseLevels && weightOf(settings).sign !== 'none' ? ` with ${responseLabel(analysis)}` : '';
    return `It is ${only.name}, with a ${estimate}${level}.`;
  }
  if (groups.length === 0) return 'They form no steady group.';
  const subject = ungrouped.length === 0 ? 'They' : `Of these, ${kept - ungrouped.length}`;
  const ending = kept - ungrouped.length === 1 ? 's' : '';
  if (groups.length > 1) return `${subject} fall into ${groups.length} groups.`;
  const { members } = groups[0];
  return ungrouped.length === 0
    ? `They form one group, whose members this sample cannot distinguish: ${briefly(members)}.`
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

function howTheyDiffer(analysis: Analysis, settings: Settings): string[] {
  if (analysis.groups.length < 2) return [];
  const { sign, holdsOthersFixed } = weightOf(settings);
  // A partial correlation can have the opposite sign to the plain one, so the reader must be told which this is.
  if (sign === 'kept') return directions(analysis, holdsOthersFixed ? 'with the other predictors held fixed, ' : '');
  const [strongest, weakest] = extremes(analysis.groups, analysis);
  const [most, least] = weightWords(settings).extremes;
  return [`${strongest} ${most}, and ${weakest} ${least}.`];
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
