import type { Settings } from '../settings/definitions';
import { applies } from '../settings/rules';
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

function howTheyGroup({ groups, ungrouped, predictors }: Analysis, settings: Settings, kept: number): string {
  if (kept === 1) {
    const only = predictors.find(({ stable }) => stable)!;
    const estimate = `${estimateLabel(settings).toLowerCase()} of ${formatNumber(only.estimate, 2)}`;
    return `It is ${only.name}, with a ${estimate}.`;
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
function extremes({ groups, predictors, response }: Analysis, settings: Settings): string {
  if (groups.length < 2) return '';
  const bySize = settings.weight !== 'partial' && settings.weight !== 'pearson';
  const membersOf = ({ members }: GroupResult): PredictorResult[] =>
    predictors.filter(({ name }) => members.includes(name));
  const height = (group: GroupResult): number => {
    if (!bySize) return group.meanEstimate;
    const members = membersOf(group);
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

  // A mean near zero has a sign by chance, so a direction needs a member whose interval is clear of zero.
  const direction = (group: GroupResult): number =>
    membersOf(group).some(({ lower, upper }) => lower > 0 || upper < 0) ? Math.sign(group.meanEstimate) : 0;
  const [up, down] = [direction(top) > 0, direction(bottom) < 0];
  if (up && down) return contrast(top, `goes with higher ${response}`, bottom, `with lower ${response}`);
  if (!up && !down) return '';
  const [strong, weak] = up ? [top, bottom] : [bottom, top];
  const weakness = direction(weak) === 0 ? 'shows no clear association' : 'least so';
  return contrast(strong, `goes most strongly with ${up ? 'higher' : 'lower'} ${response}`, weak, weakness);
}

export interface Suggestion {
  label: string;
  reason: string;
  /** For `changeSettings`. */
  changes: Partial<Settings>;
}

/** With fewer stable predictors than this there is hardly a network to group. */
const ENOUGH_STABLE = 3;
const MOST_SUGGESTIONS = 4;

const TRY_CONSENSUS: Suggestion = {
  label: 'Combine the splits by consensus',
  reason: 'A vote on group numbers is upset by one stray predictor; consensus is not.',
  changes: { aggregate: 'consensus' },
};

/** Settings worth trying when little is stable, the most promising first. Empty when enough is. */
export function suggestions(analysis: Analysis, settings: Settings): Suggestion[] {
  const { candidates, rowsUsed, rowsTotal, rowCosts, predictors } = analysis;
  const stable = predictors.filter((predictor) => predictor.stable).length;
  if (settings.estimator === 'direct') return [];
  if (stable >= Math.min(ENOUGH_STABLE, candidates)) {
    const lostVote = settings.estimator === 'split' && settings.aggregate === 'vote' && analysis.groups.length === 0;
    return lostVote ? [TRY_CONSENSUS] : [];
  }

  const found: Suggestion[] = [];
  const offer = (worthIt: boolean, label: string, reason: string, changes: Partial<Settings>): void => {
    if (worthIt) found.push({ label, reason, changes });
  };
  const splitting = applies(settings, 'splits');

  offer(
    settings.missing === 'drop' &&
      rowCosts.some(({ column }) => column !== analysis.response) &&
      rowsUsed < 0.9 * rowsTotal,
    'Fill gaps with the median',
    `Only ${rowsUsed} of ${counted(rowsTotal, 'row')} were used, and more rows make weak effects easier to find.`,
    { missing: 'median' },
  );
  const closest = Math.max(0, ...predictors.filter((one) => !one.stable).map((one) => one.selectedShare));
  const threshold = (Math.ceil(closest * 10 - 1e-9) - 1) / 10;
  offer(
    splitting && threshold >= 0.2 && threshold < settings.threshold,
    `Lower the stability threshold to ${formatShare(threshold)}`,
    `The closest near miss was selected in ${formatShare(closest)} of the splits. What this admits is less certain.`,
    { threshold },
  );
  offer(
    splitting && settings.selectionAdjust !== 'none',
    'Select without adjustment',
    `Each test now allows for ${counted(candidates, 'candidate')}. Without that, more are kept, some by chance.`,
    { selectionAdjust: 'none' },
  );
  const screen = Math.max(10, Math.floor(rowsUsed / 20) * 10);
  offer(
    splitting && settings.screenCorrelation === null && candidates > Math.max(rowsUsed, screen),
    `Screen to ${screen} predictors`,
    'There are more candidates than rows. A screen leaves the regression fewer to choose among.',
    { screenCorrelation: screen },
  );
  const fitsWhole = rowsUsed >= 5 * candidates && candidates <= 100;
  offer(
    fitsWhole,
    'Measure every predictor directly',
    'There are enough rows to use them all at once, with no selection. This gives no account of stability.',
    { estimator: 'direct' },
  );
  offer(
    fitsWhole,
    'Look for curved effects',
    'Selection is linear, so it misses an effect shaped like a U. Distance correlation on all rows can see one.',
    { estimator: 'direct', weight: 'distance' },
  );
  offer(
    splitting && settings.penalty !== 'lasso',
    'Use the lasso',
    'Among correlated predictors SCAD and MCP keep one, and a different one in each split. The lasso keeps more.',
    { penalty: 'lasso' },
  );
  return found.slice(0, MOST_SUGGESTIONS);
}
