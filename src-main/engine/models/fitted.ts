import type { Note } from '@shared/notes';
import { freeColumnName } from '@shared/project';
import type { Analysis } from '@shared/results/analysis';
import type { FittedModel } from '@shared/results/terms';
import type { Settings } from '@shared/settings/definitions';
import { comparesFactors } from '@shared/settings/variants';
import { GAP_CODE } from '@shared/table';
import type { Column, Table, TextColumn } from '@shared/table';
import * as say from '@shared/wording/prediction';
import { isPlainNumber } from '@shared/words';
import { regressOn, regressorsOf, withRegression } from '../answer/regression';
import type { Regression } from '../answer/regression';
import { computeFor, sourceColumns } from '../derive/derive';
import { FAMILIES } from '../families/families';
import { prepareDesign } from '../prepare/prepare';
import { toCategorical, toNumeric } from '../prepare/retype';

/** A finished run's regression, fitted again on its own table for what is not saved, such as residuals. */
export function refit(table: Table, settings: Settings, analysis: Analysis): Regression {
  if (comparesFactors(settings)) throw say.factorsHaveNoModel();
  return regressOn(prepareDesign(table, settings), settings, regressorsOf(analysis));
}

/** A run of project format 1 saved no model, so its table is read to fit one. Its scores reversed no member, and stay so. */
export function modelOf(table: Table | (() => Table), settings: Settings, analysis: Analysis): FittedModel {
  if (analysis.model) return analysis.model;
  const regression = refit(typeof table === 'function' ? table() : table, settings, analysis);
  const model = withRegression(regression.design, settings, analysis, regression).model!;
  return { ...model, scores: model.scores.map((group) => group.map(({ name }) => ({ name, sign: 1 }))) };
}

type ModelTerm = FittedModel['terms'][number];

export interface Predictions {
  /** `predicted`, on the response's scale, then each group's score. Their names are new to the table. NaN is a blank. */
  columns: { name: string; kind: 'numeric'; values: Float64Array }[];
  notes: Note[];
}

/** Applies a saved recipe and model to every row of a table. The run's row filters do not apply. */
export function predictTable(model: FittedModel, table: Table): Predictions {
  const members = new Set(model.scores.flat().map(({ name }) => name));
  const needed = model.terms.filter(({ name, coefficient }) => coefficient !== 0 || members.has(name));
  const notes: Note[] = [];
  const encoded = encodeTerms(needed, model.recipe, table, notes);

  const linear = new Float64Array(table.rows).fill(model.intercept ?? NaN);
  for (const { name, coefficient } of needed) {
    if (coefficient !== 0) encoded.get(name)!.forEach((value, row) => (linear[row] += coefficient * value));
  }
  const predicted = linear.map((value) => (Number.isFinite(value) ? FAMILIES[model.family].mean(value) : NaN));
  const blank = predicted.filter(Number.isNaN).length;
  if (model.intercept === null) notes.unshift(say.noRegression());
  else if (blank > 0) notes.unshift(say.blankPredictions(blank, table.rows));

  const scores = model.scores.map((group) => {
    const score = new Float64Array(table.rows);
    for (const { name, sign } of group) {
      const { mean, deviation } = needed.find((term) => term.name === name)!;
      // Half the distance from the mean cannot overflow.
      encoded
        .get(name)!
        .forEach((value, row) => (score[row] += (2 * sign * ((value / 2 - mean / 2) / deviation)) / group.length));
    }
    return score.map((value) => (Number.isFinite(value) ? value : NaN));
  });

  const taken = table.columns.map(({ name }) => name);
  const columns = [predicted, ...scores].map((values, k) => {
    const name = freeColumnName(k === 0 ? 'predicted' : `group_${k}_score`, taken);
    return { name, kind: 'numeric' as const, values };
  });
  return { columns, notes };
}

/** Each term's values by its name, with NaN where a row has none. */
function encodeTerms(
  terms: ModelTerm[],
  recipe: FittedModel['recipe'],
  table: Table,
  notes: Note[],
): Map<string, Float64Array> {
  const wanted = [...new Set(terms.map(({ column }) => column))];
  const present = table.columns.map(({ name }) => name);
  const sources = sourceColumns(recipe.compute, wanted);
  const absent = sources.filter((name) => !present.includes(name));
  const spare = present.filter((name) => !sources.includes(name));
  if (absent.length > 0) throw say.columnsAbsent(absent, spare);
  const byName = new Map(computeFor(table, recipe.compute, wanted).columns.map((column) => [column.name, column]));

  const encoded = new Map<string, Float64Array>();
  const [missing, unseen]: [say.MissingIn[], say.UnseenIn[]] = [[], []];
  for (const name of wanted) {
    const own = terms.filter(({ column }) => column === name);
    const seen = recipe.categories.find(({ column }) => column === name)?.levels;
    const { isMissing, valuesOf } = seen
      ? readLevels(byName.get(name)!, seen, unseen)
      : readNumbers(byName.get(name)!, notes);
    const rows = isMissing.reduce((count, flag) => count + flag, 0);
    if (rows > 0) missing.push({ column: name, rows });
    for (const term of own)
      encoded.set(
        term.name,
        valuesOf(term).map((value, row) => (isMissing[row] ? (term.fill ?? NaN) : value)),
      );
  }
  if (missing.length > 0) notes.push(say.valuesMissing(missing, terms[0].fill !== null));
  if (unseen.length > 0) notes.push(say.levelsUnseen(unseen));
  return encoded;
}

interface Reading {
  isMissing: Uint8Array;
  valuesOf(term: ModelTerm): Float64Array;
}

function readNumbers(given: Column, notes: Note[]): Reading {
  if (
    given.kind !== 'numeric' &&
    !given.numbers &&
    given.levels.length > 0 &&
    !given.levels.some((level) => isPlainNumber(level.trim()))
  ) {
    throw say.numbersNeeded(given.name, given.levels[0]);
  }
  const column = toNumeric(given, notes);
  const values = column.kind === 'numeric' ? column.values : new Float64Array(column.codes.length).fill(NaN);
  return { isMissing: Uint8Array.from(values, (value) => Number(Number.isNaN(value))), valuesOf: () => values };
}

function readLevels(given: Column, seen: string[], unseen: say.UnseenIn[]): Reading {
  const { name, levels, codes } = toCategorical(given) as TextColumn;
  // A few rows of a category can look like numbers, so that "01" is read as 1.
  const byNumber = new Map(seen.filter(isPlainNumber).map((level) => [Number(level), level]));
  const known = new Set(seen);
  const asSeen = levels.map((level) =>
    known.has(level) ? level : isPlainNumber(level) ? byNumber.get(Number(level)) : undefined,
  );
  const strangers = codes.filter((code) => code !== GAP_CODE && asSeen[code] === undefined);
  if (strangers.length > 0) {
    unseen.push({ column: name, rows: strangers.length, levels: [...new Set(strangers)].map((code) => levels[code]) });
  }
  return {
    isMissing: Uint8Array.from(codes, (code) => Number(code === GAP_CODE)),
    valuesOf(term) {
      const values = asSeen.map((level) => (level === undefined ? NaN : Number(term.levels!.includes(level))));
      return Float64Array.from(codes, (code) => values[code] ?? NaN);
    },
  };
}
