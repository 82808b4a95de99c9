import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { Analysis } from '@shared/results/analysis';
import type { Settings } from '@shared/settings/definitions';
import { tooFewRowsForPlugIn } from '@shared/settings/rules';
import { WEIGHT_TRAITS } from '@shared/settings/weight-traits';
import { counted, formatShare, listed } from '@shared/words';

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
  if (WEIGHT_TRAITS[settings.weight].sign === 'ignored') {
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

/** Only for the direct estimator: it has no consensus to outvote a chance parting. */
function narrowPlugInNotes({ rowsUsed, predictors }: Analysis, { estimator, weight, covariance }: Settings): Note[] {
  const count = predictors.length;
  if (estimator !== 'direct' || covariance !== 'plugin' || weight === 'coefficient') return [];
  if (count < 2 || !tooFewRowsForPlugIn(rowsUsed, count)) return [];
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
