import type { Analysis, FitResult, GroupResult } from '../results/analysis';
import type { Settings } from '../settings/definitions';
import { isPooled, weightOf } from '../settings/variants';
import { capitalised, counted, formatCount, formatFixed, formatNumber, formatShare, listed } from '../words';
import { effectSentence } from './effects';
import { outcome, responseLabel, withStandIns } from './findings';
import { groupSign, membersOf } from './groups';
import { estimateLabel, routeWords, weightWords } from './variants';

const LIST_LENGTH = 60;

/** The codes of the notes that the answer itself says. */
export const SAID_BY_ANSWER = ['no-stable-predictors', 'chains-disagree'];

/** The answer of a run and its regression in plain words: a few short sentences. */
export function resultSentence(analysis: Analysis, settings: Settings): string {
  return [...resultSentences(analysis, settings), ...fitSentences(analysis)].join(' ');
}

/** The answer alone, in parts, of which the first can stand as a heading. */
export function resultSentences(analysis: Analysis, settings: Settings): string[] {
  const kept = analysis.predictors.filter(({ stable }) => stable).length;
  if (analysis.search?.agreed === false) return unsettled(analysis, kept);
  if (kept === 0) return routeWords(settings).nothing(analysis, settings);
  return [
    weightWords(settings).heading?.(kept, analysis.response) ?? routeWords(settings).heading(kept, analysis),
    howTheyGroup(analysis, settings, kept),
    ...howTheyDiffer(analysis, settings).map(capitalised),
    ...(kept > 1 ? standIns(analysis) : []),
  ];
}

/** Another seed would give other columns, so none is named. */
function unsettled({ response }: Analysis, kept: number): string[] {
  return [
    `No single set of predictors of ${response} can be named.`,
    'Many sets of correlated columns explain it about equally well, and another seed would give other columns or other signs.',
    `Read the predictors below as one such set${kept > 0 ? `, in which only ${counted(kept, 'signal')} can be relied on` : ''}.`,
    'Fewer predictors, or averages of similar ones, may settle it.',
  ];
}

function standIns({ predictors }: Analysis): string[] {
  const findings = predictors.filter(({ stable }) => stable);
  const shared = findings.filter((finding) => finding.standIns?.length);
  if (shared.length === 0) return [];
  const have =
    shared.length > 1 && shared.length < findings.length
      ? `Of the findings, ${shared.length} have correlated stand-ins that could take their place`
      : `${shared.length === 1 ? 'One' : 'Each'} finding has a correlated stand-in that could take its place`;
  // The group cards list the stand-ins too, and more than one list is hard to read in a sentence.
  const choices = shared.length > 1 ? '' : `: ${withStandIns(shared[0])}`;
  return [`${have}${choices}.`];
}

/** "63%", in words where rounding would give all or nothing. */
export function explainedShare(share: number): string {
  if (share >= 0.995) return 'over 99%';
  return share >= 0.005 ? formatShare(share) : 'none';
}

/** How well a run's regression fits its own rows, by the measure of its family. */
export function fitMeasure({ rSquared, auc, devianceExplained, concordance }: FitResult, response: string): string {
  if (auc !== undefined) return `has an AUC of ${formatFixed(auc, 2)}`;
  if (concordance !== undefined) return `has a concordance of ${formatFixed(concordance, 2)}`;
  if (devianceExplained !== undefined) return `explains ${explainedShare(devianceExplained)} of the deviance`;
  return rSquared === undefined ? '' : `explains ${explainedShare(rSquared)} of the variation in ${response}`;
}

/** "the covariate age", "the possible signals a and b", "16 possible signals", or nothing for no names. */
function called(noun: string, names: string[], most: number): string[] {
  if (names.length > most) return [counted(names.length, noun)];
  return names.length > 0 ? [`the ${noun}${names.length > 1 ? 's' : ''} ${listed(names, most)}`] : [];
}

/** What the run's one regression holds fixed, and how much it explains. */
export function fitSentences({ fit, covariates = [], predictors, response, search }: Analysis): string[] {
  const held = called('covariate', covariates, 12);
  const inFit = predictors.filter(({ name }) => fit?.terms.includes(name));
  const measure = fit && inFit.length > 0 ? fitMeasure(fit, response) : '';
  const fixing = held.map((named) => `Every model holds ${named} fixed.`);
  if (!measure) return fixing;
  if (search?.agreed === false) return [...fixing, `A regression on this set ${measure}.`];

  const possible = inFit.filter(({ stable }) => !stable).map(({ name }) => name);
  const kept = inFit.length - possible.length;
  const signals = called('possible signal', possible, 3);
  if (!search || kept === 0) {
    const terms = kept > 1 ? 'these predictors' : kept === 1 ? 'this predictor' : signals[0];
    return [...fixing, `${held.length > 0 ? 'With that, a' : 'A'} regression on ${terms} ${measure}.`];
  }
  const fixed = [...(kept > 1 ? [`the other finding${kept > 2 ? 's' : ''}`] : []), ...signals, ...held];
  const all = fixed.length > 2 ? `${fixed.slice(0, -1).join(', ')}, and ${fixed.at(-1)}` : listed(fixed);
  return [...(all ? [`${kept > 1 ? 'Each' : 'Its'} effect holds fixed ${all}.`] : []), `The regression ${measure}.`];
}

/** The rows, the events and the splits that the answer rests on. */
export function basisSentences(analysis: Analysis, settings: Settings): string[] {
  const { rowsUsed, rowsTotal, rowsFiltered, event, splitCount } = analysis;
  const rows = `${rowsUsed < rowsTotal ? `${formatCount(rowsUsed)} of` : 'all'} ${counted(rowsTotal, 'row')}`;
  const events = event ? `, of which ${formatCount(event.rows)} have ${event.column} = ${event.level}` : '';
  const conditions = listed(settings.where.map((condition) => `“${condition}”`));
  const filter = `The filter${settings.where.length > 1 ? 's' : ''}${conditions.length > LIST_LENGTH ? '' : ` ${conditions}`}`;
  return [
    `The analysis used ${rows}${events}.`,
    ...(rowsFiltered ? [`${filter} left out ${counted(rowsFiltered, 'row')}.`] : []),
    ...(isPooled(settings) && splitCount < settings.splits ? [splitsDone(splitCount, settings)] : []),
    ...(!isPooled(settings) && splitCount === 1 ? ['A single pass cannot say how stable the result is.'] : []),
  ];
}

/** For a pooled run that is under way, or was stopped. */
export function splitsDone(done: number, { splits }: Settings): string {
  const count = `${done === 0 ? 'None' : `Only ${formatCount(done)}`} of the ${counted(splits, 'split')}`;
  return `${count} ${done > 1 ? 'are' : 'is'} done. The findings do not depend on the splits, which only show how firm they are.`;
}

/** A partial correlation can have the opposite sign to the plain one, so the reader must be told which this is. */
const holding = (settings: Settings): string =>
  weightOf(settings).holdsOthersFixed ? 'with the other predictors held fixed, ' : '';

function howTheyGroup(analysis: Analysis, settings: Settings, kept: number): string {
  const { groups, ungrouped, predictors, response } = analysis;
  if (kept === 1) {
    const only = predictors.find(({ stable }) => stable)!;
    const effect = isPooled(settings) && effectSentence(only, analysis, settings);
    if (effect) return `It is ${withStandIns(only)}. ${effect}`;
    const estimate = `${estimateLabel(settings).toLowerCase()} of ${formatNumber(only.estimate, 2)}`;
    const label = responseLabel(analysis);
    const level = label !== response && weightOf(settings).sign !== 'none' ? ` with ${label}` : '';
    return `It is ${withStandIns(only)}, with a ${estimate}${level}.`;
  }
  if (groups.length === 0) return 'They form no steady group.';
  const subject = ungrouped.length === 0 ? 'They' : `Of these, ${kept - ungrouped.length}`;
  const ending = kept - ungrouped.length === 1 ? 's' : '';
  if (groups.length > 1) return `${subject} fall into ${groups.length} groups.`;
  const members = membersOf(groups[0], analysis).map(({ name }) => name);
  if (ungrouped.length > 0) return `${subject} form${ending} a group: ${briefly(members)}.`;
  const sign = weightOf(settings).sign === 'none' || groups[0].mixedSigns ? 0 : groupSign(groups[0], analysis);
  return sign === 0
    ? `They form one group, whose members this sample cannot distinguish: ${briefly(members)}.`
    : `They form one group: ${holding(settings)}${briefly(members)} go with ${outcome(analysis, sign)}. This sample cannot distinguish their strengths.`;
}

/** All the names when they are short, and otherwise the first few. */
function briefly(names: string[]): string {
  const fits = (count: number): boolean => names.slice(0, count).join(', ').length <= LIST_LENGTH;
  if (names.length <= 3 || (names.length <= 7 && fits(names.length))) return listed(names, names.length);
  return listed(names, [5, 4, 3].find((count) => count <= names.length - 2 && fits(count)) ?? 2);
}

/** "group 2", "groups 1 and 3", "groups 1 to 4". */
function numbered(groups: GroupResult[], analysis: Analysis): string {
  const numbers = groups.map((group) => analysis.groups.indexOf(group) + 1).sort((a, b) => a - b);
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  if (numbers.length > 2 && last - first === numbers.length - 1) return `groups ${first} to ${last}`;
  return `${groups.length === 1 ? 'group' : 'groups'} ${listed(numbers.map(String), 8)}`;
}

/** The same with their members. */
function titled(groups: GroupResult[], analysis: Analysis): string {
  const names = membersOf({ members: groups.flatMap(({ members }) => members) }, analysis).map(({ name }) => name);
  return `${numbered(groups, analysis)} (${briefly(names)})`;
}

/** The strongest group and the weakest. */
function extremes(groups: GroupResult[], analysis: Analysis): string[] {
  const size = (group: GroupResult): number =>
    membersOf(group, analysis).reduce((sum, { estimate }) => sum + Math.abs(estimate), 0) / group.members.length;
  const ranked = [...groups].sort((a, b) => size(b) - size(a));
  return [ranked[0], ranked[ranked.length - 1]].map((group) => titled([group], analysis));
}

function howTheyDiffer(analysis: Analysis, settings: Settings): string[] {
  if (analysis.groups.length < 2) return [];
  if (weightOf(settings).sign === 'kept') return directions(analysis, holding(settings));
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
    const all = unclear.length > 0 ? numbered(leading, analysis) : leading.length === 2 ? 'both' : 'all';
    const [most, least] = leading.length === 2 ? ['more strongly', 'less so'] : ['most strongly', 'least'];
    return [
      `${opening}${all} go with ${outcome(analysis, sign)}: ${strongest} ${most}, and ${weakest} ${least}.`,
      ...rest,
    ];
  }
  const first = `${titled(leading, analysis)} ${leading.length === 1 ? 'goes' : 'go'} with ${outcome(analysis, sign)}`;
  const second = opposed ? `, and ${titled(falling, analysis)} with ${outcome(analysis, -1)}` : '';
  return [`${opening}${first}${second}.`, ...rest];
}
