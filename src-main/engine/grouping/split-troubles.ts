import { InputError } from '@shared/errors';
import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { SplitNetwork, SplitRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { WEIGHT_TRAITS } from '@shared/settings/weight-traits';
import { counted, formatCount, listed } from '@shared/words';

function countFlawed(records: SplitRecord[], flaw: SplitNetwork['flaw']): number {
  return records.filter(({ network }) => network.flaw === flaw).length;
}

/** Each name with its count, the commonest first. */
function tally(names: string[]): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** Stops a run in which the bootstrap failed in most splits. */
export function checkBootstraps(splits: SplitRecord[], { weight }: Settings): void {
  if (countFlawed(splits, 'singular-resamples') * 2 <= splits.length) return;
  const rare = tally(splits.flatMap(({ network }) => network.rare ?? [])).map(([name]) => name);
  const cause =
    rare.length > 0
      ? `these predictors vary in only a few rows: ${listed(rare)}`
      : 'there are too few rows for the predictors, or a few rows hold nearly all the variation';
  const remedy =
    weight === 'interaction'
      ? 'Choose a response that varies in more rows.'
      : `Use ${WEIGHT_TRAITS[weight].hasPlugIn ? '' : '--weight partial with '}--covariance plugin, which needs no resamples.`;
  throw new InputError(`Most bootstrap resamples were singular, because ${cause}. ${remedy}`, 'covariance');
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
