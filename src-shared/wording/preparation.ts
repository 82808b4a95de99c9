import { InputError } from '../errors';
import { change, choose, info, warning } from '../notes';
import type { Note } from '../notes';
import type { DesignSummary } from '../results/split';
import type { Term } from '../results/terms';
import type { Preparation } from '../settings/definitions';
import { ESTIMATOR_TRAITS } from '../settings/variants';
import type { Column, TextColumn } from '../table';
import { counted, formatCount, listed } from '../words';

// What preparing a table notices or refuses.

const quoted = (texts: string[]): string[] => texts.map((text) => `“${text}”`);

export const noResponse = (): InputError => new InputError('Choose a response: the column to explain.', 'response');

export function unknownColumn(name: string, nearest: string | undefined, all: string[], setting: string): InputError {
  const hint = nearest ? `Did you mean “${nearest}”?` : `The columns are ${listed(all, 12)}.`;
  return new InputError(`There is no column named “${name}”. ${hint}`, setting);
}

export const twoTypes = (name: string): InputError =>
  new InputError(`${name} is treated both as a category and as a number. Keep it as one of the two.`, 'asNumeric');

export const twoRoles = (name: string, setting: string): InputError =>
  new InputError(
    `${name} can be only one of the response, the event column and a covariate. Give it one role.`,
    setting,
  );

const HOLDS = { empty: 'is empty', date: 'holds dates', identifier: 'holds identifiers' };

export function unusableCovariate({ name, kind }: Column): InputError {
  const problem = `${name} ${HOLDS[kind as keyof typeof HOLDS]}, so it cannot be held fixed. Remove it from the covariates.`;
  const asLevels = change('Or, if its values name batches, treat it as a category', { asCategorical: [name] });
  return new InputError(problem, 'covariates', kind === 'empty' ? undefined : asLevels);
}

export const covariatesExcluded = (names: string[]): Note =>
  info('covariate-excluded', `Excluded, and so not held fixed: ${listed(names)}.`);

const UNUSABLE = { identifier: 'identifiers, which label rows', date: 'dates', empty: 'empty' };

export function kindLeftOut(kind: keyof typeof UNUSABLE, names: string[], wereNamed: boolean): Note {
  const [code, message] = [`${kind}-left-out`, `Left out as ${UNUSABLE[kind]}: ${listed(names)}.`];
  if (!wereNamed || kind === 'empty') return info(code, message);
  const ways = [
    choose('To use one anyway, treat it as a category', 'asCategorical'),
    choose('Or treat it as a number', 'asNumeric'),
  ];
  return warning(code, message, ...ways);
}

const factorsOnly = (numbers: string[]): string =>
  `Interaction weights take categorical predictors only, and these are numbers: ${listed(numbers)}.`;
const AS_CATEGORIES = choose('If their values name categories, treat them as categories', 'asCategorical');

export const numbersAreNoFactors = (numbers: string[]): InputError =>
  new InputError(factorsOnly(numbers), AS_CATEGORIES);
export const numbersLeftOut = (numbers: string[]): Note =>
  warning('numeric-left-out', `${factorsOnly(numbers)} They were left out.`, AS_CATEGORIES);

export function responseIsNoNumber(name: string, kind: 'count' | 'time'): InputError {
  const asNumber = change('If it holds numbers, treat it as a number', { asNumeric: [name] });
  return new InputError(`${name} is not a column of numbers, so it cannot be a ${kind}.`, 'response', asNumber);
}

/** Beyond this many levels, the user picks one from a list and not from buttons. */
const MOST_OFFERED = 4;

export function notTwoLevels(
  { name, kind, levels, numbers }: TextColumn,
  role: 'response' | 'event',
  isNumeric: boolean,
): InputError {
  const many = `has ${formatCount(levels.length)} ${isNumeric ? 'different values' : 'categories'} (${listed(levels, 4)})`;
  const problem = kind !== 'categorical' ? HOLDS[kind] : levels.length === 1 ? `is “${levels[0]}” in every row` : many;
  const needed =
    role === 'event'
      ? 'The event column must have two values: one for an event, and one for a censored time.'
      : isNumeric
        ? 'A yes/no response must have two.'
        : 'The response must be a number, or a category with two levels.';
  const against = (level: string): string =>
    role === 'event' ? `Count ${level} as the event` : `Model ${level} against the rest`;
  const ways =
    kind !== 'categorical' || levels.length < 3
      ? []
      : levels.length > MOST_OFFERED
        ? [choose(against('one level'), 'positive')]
        : levels.map((level) => change(against(`“${level}”`), { positive: level }));
  if (role === 'response' && isNumeric) ways.push(change('Model it as a number', { family: 'gaussian' }));
  else if (role === 'response' && (numbers || levels.some((level) => Number.isFinite(Number(level))))) {
    ways.unshift(change('If it is a measurement or a rating, treat it as a number', { asNumeric: [name] }));
  }
  if (role === 'response' && kind === 'categorical' && !isNumeric && !numbers && levels.length > 2) {
    ways.push(choose('If it is a scale, give its order', 'levelOrder'));
  }
  return new InputError(`${name} ${problem}. ${needed}`, role, ...ways);
}

export const unknownLevel = ({ name, levels }: TextColumn, level: string): InputError =>
  new InputError(`${name} has no level “${level}”. Choose one of ${listed(quoted(levels), 12, 'or')}.`, 'positive');

export const noEventColumn = (): InputError =>
  new InputError(
    'A time to an event needs a column that says whether the event happened, or the time is censored.',
    choose('Choose the event column', 'event'),
  );

export function responseCoded(name: string, [no, yes]: [string, string], asNumber: boolean): Note {
  const coding = `${name} is coded 1 for “${yes}” and 0 for “${no}”`;
  return info('response-coded', asNumber ? `${coding}, and modelled as a number.` : `${coding}.`);
}

export const eventCoded = (name: string, [no, yes]: [string, string]): Note =>
  info('event-coded', `In ${name}, “${yes}” counts as an event, and “${no}” as a censored time.`);

export const countResponse = (name: string): Note =>
  info(
    'count-response',
    `${name} looks like a count, for which Poisson regression may fit better.`,
    change('Model it as a count', { family: 'poisson' }),
  );

export const constantResponse = (name: string, rows: number): InputError =>
  new InputError(
    `${name} is constant in the ${counted(rows, 'row')} in use. Choose a response that varies.`,
    'response',
  );

type RowCosts = DesignSummary['rowCosts'];

function whyDropped(costs: RowCosts): string {
  const items = costs.slice(0, 5).map(({ column, rows }) => `${column} is missing in ${counted(rows, 'row')}`);
  if (costs.length > 5)
    items.push(`${counted(costs.length - 5, 'more column has', 'more columns have')} missing values`);
  return `Rows with missing values are dropped: ${listed(items)}.`;
}

/** Losing more than this share of the rows is a warning. */
const COSTLY = 0.2;

const FILL = change('Or fill missing values with the median', { missing: 'median' });

export function rowsDropped(used: number, total: number, costs: RowCosts, preparation: Preparation): Note {
  const message = `${formatCount(used)} of ${counted(total, 'row')} are used. ${whyDropped(costs)}`;
  if (used >= (1 - COSTLY) * total) return info('rows-dropped', message);
  const worst = costs.find(({ column }) => column !== preparation.response && column !== preparation.event)?.column;
  const remedies =
    worst === undefined
      ? []
      : [change(`Leave out ${worst}`, { exclude: [worst] }), ...(preparation.keepsFactors ? [] : [FILL])];
  return warning('rows-dropped', message, ...remedies);
}

export function tooFewRows(
  rows: number,
  costs: RowCosts,
  { fewestRows, keepsFactors, response, event }: Preparation,
): InputError {
  const problem = `The analysis needs at least ${fewestRows} rows, and has ${formatCount(rows)}.${costs.length > 0 ? ` ${whyDropped(costs)}` : ''}`;
  if (costs.some(({ column }) => column !== response && column !== event)) {
    const fill = keepsFactors ? undefined : FILL;
    return new InputError(`${problem} Leave out the predictors with many missing values.`, 'missing', fill);
  }
  const fewest = ESTIMATOR_TRAITS.direct.fewestRows;
  const direct = change(`With few predictors, use the direct estimator, which needs ${fewest}`, {
    estimator: 'direct',
  });
  return new InputError(problem, rows >= fewest ? direct : undefined);
}

export const tooManyCovariates = (terms: number, rows: number): InputError =>
  new InputError(
    `The covariates make ${counted(terms, 'term')}, and ${counted(rows, 'row')} can hold at most ${rows >> 2} fixed. Use fewer covariates, or ones with fewer levels.`,
    'covariates',
  );

export function gapsFilled(gaps: RowCosts): Note {
  const items = gaps.map(({ column, rows }) => `${formatCount(rows)} in ${column}`);
  return info(
    'gaps-filled',
    `Missing values are filled with their column’s median (that of their own half, in a split): ${listed(items)}.`,
  );
}

export const varianceScreen = (kept: number, of: number): Note =>
  info(
    'variance-screen',
    `The variance screen kept the most variable ${formatCount(kept)} of ${counted(of, 'predictor')}.`,
  );

export function indicators(terms: Term[]): Note {
  const items = new Set(terms.map(({ column, reference }) => `${column} (against “${reference}”)`));
  return info('indicators', `Each level of a category is measured against its commonest: ${listed([...items])}.`);
}

export const tooManyIndicators = (count: number, most: number, widest: string, levels: number): InputError =>
  new InputError(
    `The categories would make ${counted(count, 'indicator')}, and the most for a table this long is ${formatCount(most)}. ${widest} has ${counted(levels, 'level')}.`,
    change(`Leave out ${widest}`, { exclude: [widest] }),
  );

export interface MergedLevels {
  column: string;
  levels: string[];
  /** The reference level, where even together they were too few for an indicator of their own. */
  into: string | null;
}

export function levelsMerged(merged: MergedLevels[], least: number): Note {
  const items = merged.map(
    ({ column, levels, into }) =>
      `${column} (${levels.length > 2 ? counted(levels.length, 'level') : listed(quoted(levels))} ${into === null ? 'into one' : `with “${into}”`})`,
  );
  return info(
    'levels-merged',
    `Levels with fewer than ${least} rows are merged: ${listed(items)}.`,
    change('Keep every level', { minLevel: 1 }),
  );
}

/** A `rescaled` term is its original times a number, plus a number. */
export interface LeftOut {
  name: string;
  reason: 'constant' | 'duplicate' | 'rescaled';
  original?: string;
}

const REASONS = {
  constant: 'constant in the rows used',
  duplicate: 'exact duplicates',
  rescaled: 'duplicates in other units, or reversed',
};

export function leftOut(terms: LeftOut[], response: string): Note[] {
  return Object.entries(REASONS).flatMap(([reason, words]) => {
    const found = terms.filter((term) => term.reason === reason);
    if (found.length === 0) return [];
    const items = new Set(found.map(({ name, original }) => (original ? `${name} (of ${original})` : name)));
    const level = found.some(({ original }) => original === response) ? warning : info;
    return level(`${reason}-left-out`, `Left out as ${words}: ${listed([...items])}.`);
  });
}

export function noPredictors(notes: Note[], needsFactors: boolean): InputError {
  const problem = needsFactors
    ? 'Interaction weights need at least two categorical predictors that vary.'
    : 'No predictor is left: at least one numeric or categorical column that varies is needed beside the response.';
  const reasons = notes.filter(({ code }) => code.endsWith('-left-out') || code === 'levels-merged');
  const message = [problem, ...reasons.map((note) => note.message)].join(' ');
  return new InputError(message, 'predictors', ...reasons.flatMap(({ remedies = [] }) => remedies));
}
