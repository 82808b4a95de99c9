import { info, warning } from '../notes';
import type { Note } from '../notes';
import type { Analysis } from '../results/analysis';
import type { SplitDetail } from '../results/split';
import type { Settings } from '../settings/definitions';
import { estimatorOf, isPooled, weightOf } from '../settings/variants';
import { counted, exactShare, formatCount, formatShare, listed } from '../words';
import { splitsDone } from './answer';

function shareRange(shares: readonly number[]): string {
  const [least, most] = [Math.min(...shares), Math.max(...shares)].map(formatShare);
  return least === most ? least : `${least} to ${most}`;
}

/** How steady the result was from split to split. */
export function stabilitySentences(analysis: Analysis, settings: Settings): string[] {
  const { splitCount } = analysis;
  if (splitCount === 0)
    return ['No split is done.', 'The findings come from all rows, and do not depend on the splits.'];
  const unfinished = isPooled(settings) && splitCount < settings.splits;
  return [...steadiness(analysis, settings), ...(unfinished ? [splitsDone(splitCount, settings)] : [])];
}

function steadiness({ predictors, groups, splitCount }: Analysis, settings: Settings): string[] {
  const splits = counted(splitCount, 'split');
  const stable = predictors.filter((predictor) => predictor.stable);
  if (stable.length === 0) {
    if (isPooled(settings)) return [`There is no finding for the ${splits} to confirm.`];
    if (predictors.length === 0) return [`None of the ${splits} selected a predictor.`];
    return [
      `No predictor was selected and measured in more than ${exactShare(settings.threshold)} of the ${splits}.`,
      `${counted(predictors.length, 'predictor')} turned up at least once.`,
    ];
  }
  const noun = isPooled(settings) ? 'finding' : 'stable predictor';
  const subject = stable.length === 1 ? `The one ${noun} was` : `The ${counted(stable.length, noun)} were`;
  const shares = stable.map(({ selectedShare }) => selectedShare);
  const when = shares.every((share) => share === 1) ? 'all' : `${shareRange(shares)} of the`;
  const selection = `${subject} selected in ${when} ${splits}.`;
  const agreements = groups.flatMap(({ agreement }) => (agreement === null ? [] : [agreement]));
  if (agreements.length === 0) return [selection];
  return [
    selection,
    `Within a group, the average pair stayed together in ${shareRange(agreements)} of the splits that held both.`,
  ];
}

/** What one split, or the single pass of an estimator that does not split, came to. */
export function splitSentence(
  { selection, network, grouping }: SplitDetail,
  analysis: Analysis,
  settings: Settings,
): string {
  const groups = new Set(grouping.labels.filter(Boolean)).size;
  const found = network.names.length;
  const { selects, splits } = estimatorOf(settings);
  const chosen = selects ? selection.selected.length : found;
  const tested = found < chosen ? `the ${found} that could be measured` : 'them';
  const outcome = found > 1 ? `, and the tests made ${counted(groups, 'group')} of ${tested}.` : '.';
  if (!selects) {
    return `${counted(found, weightOf(settings).unit)} ${found === 1 ? 'was' : 'were'} measured on all ${counted(analysis.rowsUsed, 'row')}${outcome}`;
  }
  const share = `${chosen ? formatCount(chosen) : 'none'} of the ${counted(analysis.candidates, 'predictor')}`;
  const subject = splits ? `Split ${formatCount(selection.split + 1)}` : 'One fit on all rows';
  return `${subject} selected ${share}${outcome}`;
}

const REASONS: Record<SplitDetail['network']['dropped'][number]['reason'], string> = {
  constant: 'constant',
  dependent: 'fixed exactly by other predictors',
  rare: 'too rare to bootstrap',
};
const FLAWS = {
  'exact-fit': 'The predictors fit the response exactly on these rows, so the tests say little.',
  'constant-response': 'The response is constant on the measuring rows, so nothing could be measured.',
  'singular-resamples': 'Most bootstrap resamples were singular, so nothing could be measured.',
};

/** What went wrong in one split. */
export function splitNotes({ selection, network }: SplitDetail): Note[] {
  const notes = network.flaw ? [warning(network.flaw, FLAWS[network.flaw])] : [];
  const dropped = [...selection.dropped, ...network.dropped];
  for (const [reason, words] of Object.entries(REASONS)) {
    const names = dropped.filter((one) => one.reason === reason).map(({ name }) => name);
    if (names.length) notes.push(info(reason, `Left out as ${words} on these rows: ${listed(names, 20)}.`));
  }
  if (selection.unconverged)
    notes.push(warning('unconverged', `${counted(selection.unconverged, 'fit')} did not converge.`));
  if (network.redrawn)
    notes.push(info('redrawn', `${counted(network.redrawn, 'singular resample')} had to be drawn again.`));
  return notes;
}
