import { rollups } from 'd3-array';
import { InputError } from '../errors';
import { LIMITS } from '../limits';
import { change, choose, info, warning } from '../notes';
import type { Note, Remedy } from '../notes';
import type { Analysis, PredictorResult } from '../results/analysis';
import type { SplitNetwork, SplitRecord } from '../results/split';
import type { Settings } from '../settings/definitions';
import { tooFewRowsForPlugIn } from '../settings/rules';
import { comparesFactors, estimatorOf, familyOf, isPooled, weightOf } from '../settings/variants';
import { capitalised, counted, exactShare, formatCount, formatNumber, formatShare, listed } from '../words';

// What a run notices or refuses once its table is prepared.

type Notes = (analysis: Analysis, settings: Settings) => Note | Note[] | false;

/** The answer with all that its reader must know about it, and about what went other than planned in its splits. */
export function withRunNotes(analysis: Analysis, settings: Settings, records: SplitRecord[]): Analysis {
  const kinds: Notes[] = [
    chainsDisagree,
    nothingStable,
    smallHalf,
    narrowPlugIn,
    borderline,
    rarelySelected,
    signFlips,
    separation,
    overdispersion,
    onGroups,
  ];
  const own = kinds.flatMap((notesOn) => notesOn(analysis, settings) || []);
  return { ...analysis, notes: [...analysis.notes, ...own, ...troublesInSplits(records, analysis.response)] };
}

/** A split counts towards stability when it selects a predictor and can measure it. A consensus groups all that it measures. */
export const countedShare = (predictor: PredictorResult, { aggregate }: Settings): number =>
  aggregate === 'consensus' ? predictor.groupedShare : predictor.selectedShare;

/** What that share counts. A rare level can be selected in a split whose other half cannot measure it. */
export const countedAs = (predictors: PredictorResult[], settings: Settings): string =>
  predictors.some((one) => countedShare(one, settings) < one.selectedShare) ? 'selected and measured' : 'selected';

const hasStable = ({ predictors }: Analysis): boolean => predictors.some(({ stable }) => stable);

const chainsDisagree: Notes = ({ search }) =>
  search?.agreed === false &&
  warning(
    'chains-disagree',
    'Many different sets of correlated predictors explain the response about equally well, and another search would ' +
      'give other predictors or other signs. No single set can be named. Fewer predictors, or averages of neighbouring ones, can settle it.',
  );

const nothingStable: Notes = (analysis, settings) => {
  if (hasStable(analysis)) return false;
  if (isPooled(settings)) {
    const passes = `has a probability above ${exactShare(settings.probability)} and an interval clear of zero`;
    return analysis.search!.agreed && info('no-stable-predictors', `There are no findings: no predictor ${passes}.`);
  }
  const [closest] = analysis.predictors;
  const reason = closest
    ? `in more than ${exactShare(settings.threshold)} of the splits. The closest was ${closest.name}, at ${formatShare(countedShare(closest, settings))}`
    : estimatorOf(settings).splits && `in ${counted(analysis.splitCount, 'split')}`;
  return info(
    'no-stable-predictors',
    `There are no stable predictors: none was ${countedAs(analysis.predictors, settings)}${reason ? ` ${reason}` : ''}.`,
  );
};

/** With fewer rows than this in a half, selection has little power and the large-sample tests are rough. */
const SMALL_HALF = 30;

const smallHalf: Notes = ({ rowsUsed }, settings) =>
  estimatorOf(settings).splits &&
  rowsUsed >> 1 < SMALL_HALF &&
  info(
    'few-rows',
    `Each split selects on only ${rowsUsed >> 1} rows, so it finds only strong effects, and its tests are rough.`,
  );

/** Only without selection: there is then no consensus to outvote a chance difference. */
const narrowPlugIn: Notes = ({ rowsUsed, predictors: { length } }, settings) => {
  if (estimatorOf(settings).selects || settings.covariance !== 'plugin' || !weightOf(settings).isPartial) return false;
  if (length < 2 || familyOf(settings).ratio || !tooFewRowsForPlugIn(rowsUsed, length)) return false;
  const message =
    `With ${counted(rowsUsed, 'row')} for ${counted(length, 'predictor')}, the plug-in errors are too small, so ` +
    'predictors that act alike often fall in different groups. Use the bootstrap, or fewer predictors.';
  return warning('few-rows', message, change('Use the bootstrap', { covariance: 'bootstrap' }));
};

/** In a consensus, those whose share of the splits is within two Monte Carlo errors of the threshold. */
const borderline: Notes = ({ predictors, splitCount }, settings) => {
  if (isPooled(settings)) {
    const names = predictors.filter((one) => one.borderline && one.doubt !== 'chains').map(({ name }) => name);
    return (
      names.length > 0 && info('borderline', `Another seed could move ${listed(names, 8)} into or out of the findings.`)
    );
  }
  const { threshold } = settings;
  const margin = 2 * Math.sqrt((threshold * (1 - threshold)) / splitCount);
  const shareOf = (predictor: PredictorResult): number => countedShare(predictor, settings);
  const near = predictors
    .filter((one) => shareOf(one) < 1 && Math.abs(shareOf(one) - threshold) < margin)
    .sort((a, b) => shareOf(b) - shareOf(a));
  const items = near.map((one) => `${one.name} (${formatShare(shareOf(one))})`);
  const message =
    `${capitalised(countedAs(near, settings))} in close to ${exactShare(threshold)} of the splits, so another seed could move them in or out: ` +
    `${listed(items, 8)}. More splits make the answer steadier.`;
  return splitCount > 1 && items.length > 0 && info('borderline', message);
};

/** A finding below this share of the splits, once there are enough of them to tell. */
const RARELY = { share: 0.1, splits: 20 };

/** The heading counts such a finding like any other, and its probability seems to contradict its splits. */
const rarelySelected: Notes = ({ predictors, splitCount }, settings) => {
  if (!isPooled(settings) || splitCount < RARELY.splits) return false;
  const names = predictors.filter((one) => one.stable && one.selectedShare < RARELY.share).map(({ name }) => name);
  return (
    names.length > 0 &&
    info(
      'rarely-selected',
      `Fewer than ${exactShare(RARELY.share)} of the splits selected ${listed(names)}. Half of the rows may be too few to ` +
        `show ${names.length === 1 ? 'its effect' : 'their effects'}, or may favour correlated columns instead.`,
    )
  );
};

const signFlips: Notes = ({ predictors }) => {
  const flipped = predictors
    .filter(({ stable, signFlips }) => stable && signFlips)
    .sort((a, b) => Math.abs(b.plainCorrelation!) - Math.abs(a.plainCorrelation!));
  if (flipped.length === 0) return false;
  const [{ name, estimate, plainCorrelation = 0 }] = flipped;
  const plain = `${plainCorrelation > 0 ? '+' : ''}${formatNumber(plainCorrelation, 2)}`;
  const names = flipped.map((one) => one.name);
  return warning(
    'sign-flip',
    `Holding the other terms fixed reverses the sign of ${listed(names, 4)}. By itself, ${name} has a correlation of ` +
      `${plain}; its effect is ${estimate > 0 ? 'positive' : 'negative'} only among rows that are alike in the other terms.`,
  );
};

const separation: Notes = ({ fit }, settings) =>
  fit?.separated === true &&
  warning(
    'separation',
    `The terms predict some outcomes perfectly, so the usual ${familyOf(settings).ratio}s would be infinite. Firth’s ` +
      'correction keeps them finite. Trust their direction, but not their size.',
  );

const overdispersion: Notes = ({ fit: { dispersion = 1 } = {}, response }) =>
  dispersion >= 2 &&
  info(
    'overdispersed',
    `${response} varies ${formatNumber(dispersion, 1)} times as much as a Poisson count would. The rate ratios and their ` +
      'intervals allow for that. The partial correlations do not, so they overstate how closely the counts follow a predictor.',
  );

const onGroups: Notes = (analysis, settings) => {
  const { groups, predictors } = analysis;
  if (!hasStable(analysis)) return false;
  const notes: Note[] = [];
  if (groups.length === 0) {
    const message = 'No predictor kept one group number often enough to win the vote. Consensus does not need that.';
    notes.push(warning('no-groups', message, change('Use the consensus', { aggregate: 'consensus' })));
  } else if (typeof settings.groups === 'number' && groups.length < settings.groups) {
    notes.push(info('fewer-groups', `${counted(groups.length, 'group')} formed, of the ${settings.groups} asked for.`));
  }
  groups.forEach(({ mixedSigns }, k) => {
    if (mixedSigns) notes.push(warning('mixed-signs', `Group ${k + 1} mixes positive and negative associations.`));
  });
  if (weightOf(settings).sign === 'ignored') {
    notes.push(info('sign-ignored', 'This weight ignores sign: equal and opposite effects fall in one group.'));
  }
  if (comparesFactors(settings) && predictors.length === 2) {
    notes.push(warning('two-factors', 'Two factors share their only edge, so they always form one group.'));
  } else if (!estimatorOf(settings).selects) {
    const message =
      'The direct estimator groups every predictor, those with no effect too, and says nothing about stability.';
    notes.push(info('no-selection', message));
  }
  return notes;
};

/** Each name with its count, the commonest first. */
const tally = (names: string[]): [name: string, count: number][] =>
  rollups(
    names,
    ({ length }) => length,
    (name) => name,
  ).sort((a, b) => b[1] - a[1]);

const DROPPED = {
  constant: 'constant',
  dependent: 'a linear combination of other predictors',
  rare: 'too rare to bootstrap',
};

function troublesInSplits(records: SplitRecord[], response: string): Note[] {
  const total = (count: (record: SplitRecord) => number): number => records.reduce((sum, r) => sum + count(r), 0);
  const inSplits = (count: number): string =>
    records.length > 1 ? ` in ${formatCount(count)} of ${counted(records.length, 'split')}` : '';
  const notes: Note[] = [];

  const dropped = records.flatMap(({ selection, network }) => [...selection.dropped, ...network.dropped]);
  for (const [reason, words] of Object.entries(DROPPED)) {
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
  for (const [flaw, words] of Object.entries(flaws)) {
    const count = total(({ network }) => Number(network.flaw === flaw));
    if (count > 0) notes.push(warning(flaw, words(inSplits(count))));
  }

  const unconverged = total(({ selection }) => selection.unconverged);
  if (unconverged > 0) {
    notes.push(
      info('unconverged', `${counted(unconverged, 'penalised fit')}, over all folds and λ, stopped before converging.`),
    );
  }
  const redrawn = total(({ network }) => network.redrawn);
  if (redrawn > 0)
    notes.push(info('redrawn', `The bootstrap drew again for ${counted(redrawn, 'singular resample')}.`));
  return notes;
}

export function singularResamples(failed: SplitNetwork[], settings: Settings): InputError {
  const rare = tally(failed.flatMap((network) => network.rare ?? [])).map(([name]) => name);
  const cause =
    rare.length > 0
      ? `these predictors vary in only a few rows: ${listed(rare)}`
      : 'there are too few rows for the predictors, or a few rows hold nearly all the variation';
  const problem = `Most bootstrap resamples were singular, because ${cause}.`;
  if (comparesFactors(settings))
    return new InputError(`${problem} Choose a response that varies in more rows.`, 'covariance');
  const changes = { ...(!weightOf(settings).hasPlugIn && { weight: 'partial' }), covariance: 'plugin' };
  return new InputError(problem, 'covariance', change('Use the plug-in covariance, which needs no resamples', changes));
}

export const tooManyStable = (count: number): InputError =>
  new InputError(
    `${counted(count, 'predictor')} are stable, and at most ${LIMITS.vertices} can be grouped.`,
    choose('Raise the stability threshold', 'threshold'),
  );

export const cannotFit = (response: string): InputError =>
  new InputError(
    `The regression of ${response} cannot be fitted: the rows are too few for its terms, or some values are too large. ` +
      'Use fewer covariates, or change the units of very large columns.',
  );

export const responseOutOfRange = (): InputError =>
  new InputError(
    'The response’s values are too large or too small for coefficient weights. Rescale it.',
    change('Or use partial correlations', { weight: 'partial' }),
  );

function fewerPredictors(settings: Settings): (Remedy | string)[] {
  const fewer = choose('Choose fewer predictors', 'predictors');
  if (estimatorOf(settings).selects) return [fewer, choose('Or keep the most variable', 'screenVariance')];
  return [change('Let the splits select among them', { estimator: 'split' }), fewer];
}

export const tooManyVertices = (vertices: number, settings: Settings): InputError =>
  new InputError(
    `The network would have ${counted(vertices, 'predictor')}, and the most is ${LIMITS.vertices}.`,
    ...fewerPredictors(settings),
  );

export const tooFewRowsToHold = (needed: number, vertices: number, rows: number, settings: Settings): InputError =>
  new InputError(
    `Holding the other predictors fixed needs at least ${counted(needed, 'row')} for ${counted(vertices, 'predictor')}, ` +
      `and there are ${formatCount(rows)}.`,
    ...fewerPredictors(settings),
  );

export const tooManyNetworks = (splits: number, vertices: number, most: number): InputError =>
  new InputError(
    `${counted(splits, 'network')} of ${counted(vertices, 'predictor')} would take too much memory.`,
    change(`Use ${counted(most, 'split')}`, { splits: most }),
  );

const FEWEST_USEFUL_DRAWS = 50;

export const tooManyDraws = (draws: number, most: number): InputError =>
  new InputError(
    `${counted(draws, 'bootstrap draw')} of a network this large would take too long.`,
    'bootstrap',
    most >= FEWEST_USEFUL_DRAWS ? change(`Use ${counted(most, 'draw')}`, { bootstrap: most }) : undefined,
    choose('Choose fewer predictors', 'predictors'),
  );

const FEWER_FACTORS = choose('Choose fewer factors, or factors with fewer levels', 'predictors');

export const tooManyFactors = (count: number): InputError =>
  new InputError(`${counted(count, 'factor')} have too many two-way interactions to fit.`, FEWER_FACTORS);

export const tooManyFactorTerms = (count: number, most: number, rows: number): InputError =>
  new InputError(
    `The main effects and two-way interactions make ${counted(count, 'term')}, and at most ${formatCount(most)} ` +
      `can be fitted on ${counted(rows, 'row')}.`,
    FEWER_FACTORS,
  );
