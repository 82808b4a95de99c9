import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { Analysis } from '@shared/results/analysis';
import type { SplitNetwork, SplitRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { counted, formatCount, formatShare, listed } from '@shared/words';

export function countFlawed(records: SplitRecord[], flaw: SplitNetwork['flaw']): number {
  return records.filter(({ network }) => network.flaw === flaw).length;
}

/** Each name with its count, the commonest first. */
export function tally(names: string[]): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** What the reader must know about the answer itself. */
export function resultNotes(analysis: Analysis, settings: Settings): Note[] {
  const { groups, predictors, ungrouped } = analysis;
  const notes = [smallHalfNotes, narrowPlugInNotes, borderlineNotes].flatMap((notesOn) => notesOn(analysis, settings));
  if (groups.length === 0 && ungrouped.length === 0) return [nothingStable(analysis, settings), ...notes];
  const add = (level: typeof info, code: string, message: string): number => notes.push(level(code, message));
  if (groups.length === 0) {
    const message = 'No predictor kept one group number often enough to win the vote. Consensus does not need that.';
    add(warning, 'no-groups', message);
  } else if (typeof settings.groups === 'number' && groups.length < settings.groups) {
    add(info, 'fewer-groups', `${counted(groups.length, 'group')} formed, of the ${settings.groups} asked for.`);
  }
  groups.forEach(({ mixedSigns }, k) => {
    if (mixedSigns) add(warning, 'mixed-signs', `Group ${k + 1} mixes positive and negative associations.`);
  });
  if (settings.weight === 'coefficient' || settings.weight === 'partial-size') {
    add(info, 'sign-ignored', 'This weight ignores sign: equal and opposite effects fall in one group.');
  }
  if (settings.weight === 'interaction' && predictors.length === 2) {
    add(warning, 'two-factors', 'Two factors share their only edge, so they always form one group.');
  } else if (settings.estimator === 'direct') {
    const message =
      'The direct estimator groups every predictor, those with no effect too, and says nothing about stability.';
    add(info, 'no-selection', message);
  }
  return notes;
}

/** With fewer rows than this in a half, selection has little power and the large-sample tests are rough. */
const SMALL_HALF = 30;

function smallHalfNotes({ rowsUsed }: Analysis, { estimator }: Settings): Note[] {
  const half = rowsUsed >> 1;
  if (estimator !== 'split' || half >= SMALL_HALF) return [];
  const message = `Each split selects on only ${half} rows, so it finds only strong effects, and its tests are rough.`;
  return [info('few-rows', message)];
}

/** With fewer rows than this for each variable, the plug-in covariance of partial correlations is much too small. */
const ROWS_PER_VARIABLE = 10;

/** Only for the direct estimator: it has no consensus to outvote a chance parting. */
function narrowPlugInNotes({ rowsUsed, predictors }: Analysis, { estimator, weight, covariance }: Settings): Note[] {
  const count = predictors.length;
  if (estimator !== 'direct' || covariance !== 'plugin' || weight === 'coefficient') return [];
  if (count < 2 || rowsUsed >= ROWS_PER_VARIABLE * (count + 1)) return [];
  const message =
    `With ${counted(rowsUsed, 'row')} for ${counted(count, 'predictor')}, the plug-in errors are too small, so ` +
    'predictors that act alike are often parted. Use --covariance bootstrap, or fewer predictors.';
  return [warning('few-rows', message)];
}

/** The predictors whose share of the splits is within two Monte Carlo errors of the threshold. */
function borderlineNotes({ predictors, splitCount }: Analysis, { threshold }: Settings): Note[] {
  if (splitCount === 1) return [];
  const margin = 2 * Math.sqrt((threshold * (1 - threshold)) / splitCount);
  const items = predictors
    .filter(({ selectedShare }) => selectedShare < 1 && Math.abs(selectedShare - threshold) < margin)
    .sort((a, b) => b.selectedShare - a.selectedShare)
    .map(({ name, selectedShare }) => `${name} (${formatShare(selectedShare)})`);
  if (items.length === 0) return [];
  const message =
    `Selected in close to ${formatShare(threshold)} of the splits, so another seed could move them in or out: ` +
    `${listed(items, 8)}. More splits make the answer steadier.`;
  return [info('borderline', message)];
}

function nothingStable({ predictors, splitCount }: Analysis, { estimator, threshold }: Settings): Note {
  const [closest] = predictors;
  let reason = estimator === 'split' ? `none was selected in ${counted(splitCount, 'split')}` : 'none was selected';
  if (closest) {
    reason =
      `none was selected in more than ${formatShare(threshold)} of the splits. ` +
      `The closest was ${closest.name}, at ${formatShare(closest.selectedShare)}`;
  }
  return info('no-stable-predictors', `There are no stable predictors: ${reason}.`);
}

/** What went other than planned within the splits. */
export function splitNotes(records: SplitRecord[], response: string): Note[] {
  const total = (count: (record: SplitRecord) => number): number => records.reduce((sum, r) => sum + count(r), 0);
  const inSplits = (count: number): string =>
    records.length > 1 ? ` in ${formatCount(count)} of ${counted(records.length, 'split')}` : '';
  const notes: Note[] = [];

  const dropped = records.flatMap(({ selection, network }) => [...selection.dropped, ...network.dropped]);
  for (const [reason, words] of [
    ['constant', 'constant'],
    ['dependent', 'a linear combination of other predictors'],
    ['rare', 'too rare to bootstrap'],
  ] as const) {
    const counts = tally(dropped.filter((one) => one.reason === reason).map(({ name }) => name));
    if (counts.length === 0) continue;
    const items = counts.map(([name, count]) => name + inSplits(count));
    const where = records.length > 1 ? ' within a half' : '';
    notes.push(info(`dropped-${reason}`, `Dropped for being ${words}${where}: ${listed(items)}.`));
  }

  const flaws = {
    'exact-fit': (where: string) =>
      `The predictors give ${response} exactly${where}, which leaves no noise to test against. ` +
      'If it is computed from them, exclude its parts.',
    'constant-response': (where: string) =>
      `${response} was constant on the measuring half${where}. Those splits count as selecting nothing.`,
    'singular-resamples': (where: string) =>
      `The bootstrap stopped${where} because most resamples were singular. Those splits count as selecting nothing.`,
  };
  for (const flaw of Object.keys(flaws) as (keyof typeof flaws)[]) {
    const count = countFlawed(records, flaw);
    if (count > 0) notes.push(warning(flaw, flaws[flaw](inSplits(count))));
  }

  const unconverged = total(({ selection }) => selection.unconverged);
  if (unconverged > 0) {
    const message = `${counted(unconverged, 'penalised fit')}, over all folds and λ, stopped before converging.`;
    notes.push(info('unconverged', message));
  }
  const redrawn = total(({ network }) => network.redrawn);
  if (redrawn > 0) {
    notes.push(info('redrawn', `The bootstrap drew again for ${counted(redrawn, 'singular resample')}.`));
  }
  return notes;
}
