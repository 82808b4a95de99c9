import { InputError } from '@shared/errors';
import { keepLevels, leaveOutLevels, leaveOutRows } from '@shared/expressions/builders';
import { columnsUsed, parseDefinition, parseExpression } from '@shared/expressions/parse';
import { ExpressionError } from '@shared/expressions/syntax';
import type { Expression, Steps } from '@shared/expressions/syntax';
import type { Settings } from '@shared/settings/definitions';
import type { Cell } from '@shared/table';

export type StepKind = keyof Steps;

/** A computed column or a filter, by its place in its list. A place past the end is a new one. */
export interface StepPlace {
  kind: StepKind;
  at: number;
}

interface Step {
  /** Null for a filter. */
  name: string | null;
  expression: Expression;
  inputs: string[];
}

/** Null for text with a mistake, which a run from the command line can bring. */
function readStep(kind: StepKind, text: string): Step | null {
  try {
    const step = kind === 'compute' ? parseDefinition(text) : { name: null, expression: parseExpression(text) };
    return { ...step, inputs: columnsUsed(step.expression) };
  } catch (error) {
    if (error instanceof ExpressionError) return null;
    throw error;
  }
}

/** The name and the expression of "NAME = EXPRESSION", also where the expression has a mistake. */
export function splitDefinition(text: string): { name: string; body: string } {
  const [lead = '', name = ''] = /^\s*(`(?:[^`]|``)*`|[^`=<]*?)\s*(?:=|<-)\s*/.exec(text) ?? [];
  return { name: name.startsWith('`') ? name.slice(1, -1).replaceAll('``', '`') : name, body: text.slice(lead.length) };
}

export const definitionsOf = ({ compute }: Steps): (Step & { name: string })[] =>
  compute.flatMap((text) => (readStep('compute', text) as Step & { name: string }) ?? []);

const namesAfter = (steps: Steps, imported: readonly string[]): string[] => [
  ...imported,
  ...definitionsOf(steps).map(({ name }) => name),
];

const LISTS = ['predictors', 'exclude', 'covariates', 'asCategorical', 'asNumeric'] as const;

/** Wherever the settings name a column, they name its heir instead, or nothing. */
function handOver(settings: Settings, from: string, heir: string | null): Settings {
  const renamed = (name: string): string[] => (name === heir ? [] : name !== from ? [name] : heir ? [heir] : []);
  const single = (name: string): string => (name === from ? (heir ?? '') : name);
  const lists = Object.fromEntries(LISTS.map((list) => [list, settings[list].flatMap(renamed)]));
  return { ...settings, ...lists, response: single(settings.response), event: single(settings.event) };
}

/** The columns that the settings name and the table lacks, as after an update from a newer file. */
export function absentColumns(settings: Settings, imported: readonly string[]): string[] {
  const present = new Set(['', ...namesAfter(settings, imported)]);
  const named = [settings.response, settings.event, ...LISTS.flatMap((list) => settings[list])];
  return [...new Set(named)].filter((name) => !present.has(name));
}

/** An empty list of predictors would mean all of them, so a list that has lost its last name leaves all out. */
function keepingNone(before: Settings, after: Settings, imported: readonly string[]): Settings {
  if (before.predictors.length === 0 || after.predictors.length > 0) return after;
  const roles = [after.response, after.event, ...after.covariates];
  return { ...after, exclude: namesAfter(after, imported).filter((name) => !roles.includes(name)) };
}

export function withoutAbsent(settings: Settings, imported: readonly string[]): Settings {
  const left = absentColumns(settings, imported).reduce((left, name) => handOver(left, name, null), settings);
  return keepingNone(settings, left, imported);
}

/** The column that a logarithm has taken the place of. */
function loggedColumn({ expression, inputs }: Step, isLeftOut: (name: string) => boolean): string | null {
  const isLogarithm =
    expression.type === 'call' && expression.name.startsWith('log') && expression.operands[0].type === 'column';
  return isLogarithm && isLeftOut(inputs[0]) ? inputs[0] : null;
}

/**
 * Adds, changes or, with a null text, removes a step. A renamed column keeps its role, and a logarithm that is removed
 * gives its role back. A new column is a predictor, unless it is computed from the outcome.
 */
export function withStep(
  settings: Settings,
  { kind, at }: StepPlace,
  text: string | null,
  imported: readonly string[],
): Settings {
  const texts = [...settings[kind]];
  const [replaced] = texts.splice(at, 1, ...(text === null ? [] : [text]));
  const changed: Settings = { ...settings, [kind]: texts };
  const [before, after] = [replaced, text].map((step) => (step ? readStep(kind, step) : null));
  const added = after?.name && !namesAfter(settings, imported).includes(after.name) ? after.name : null;

  if (before?.name && !namesAfter(changed, imported).includes(before.name)) {
    const { name } = before;
    const user = (['compute', 'where'] as const)
      .flatMap((list) => changed[list].filter((step) => readStep(list, step)?.inputs.includes(name)))
      .at(0);
    if (user) throw new InputError(`“${user}” needs the column ${name}. Change or remove that step first.`);
    const { predictors, exclude, covariates, response, event } = settings;
    const isLeftOut = (column: string): boolean =>
      ![response, event].includes(column) &&
      (exclude.includes(column) || (predictors.length > 0 && ![...predictors, ...covariates].includes(column)));
    return keepingNone(settings, handOver(changed, name, after ? added : loggedColumn(before, isLeftOut)), imported);
  }
  if (!added) return changed;
  const outcomes = [settings.response, settings.event];
  const sources = definitionsOf(settings).flatMap(({ name, inputs }) =>
    outcomes.includes(name) && inputs.length === 1 ? inputs : [],
  );
  if (after!.inputs.some((input) => [...outcomes, ...sources].includes(input)))
    return { ...changed, exclude: [...changed.exclude, added] };
  return changed.predictors.length > 0 ? { ...changed, predictors: [...changed.predictors, added] } : changed;
}

interface ListFilter {
  /** Whether it keeps the values, or leaves them out. */
  keeps: boolean;
  values: Cell[];
}

const KEEPS = new Map([
  ['==', true],
  ['in', true],
  ['!=', false],
  ['not in', false],
]);

/** Null unless the filter compares the subject with a list of values, or with one. */
function readList(text: string, isSubject: (operand: Expression) => boolean): ListFilter | null {
  const expression = readStep('where', text)?.expression;
  if (expression?.type !== 'call' || !KEEPS.has(expression.name)) return null;
  const [subject, ...rest] = expression.operands;
  const values = rest.flatMap((operand) =>
    operand.type === 'constant' ? [Number.isNaN(operand.value) ? null : operand.value] : [],
  );
  return isSubject(subject) && values.length === rest.length ? { keeps: KEEPS.get(expression.name)!, values } : null;
}

const readLevels = (text: string, column: string): ListFilter | null =>
  readList(text, (operand) => operand.type === 'column' && operand.name === column);

/** Those of a column's levels that the filters on its levels keep. Null stands for a missing value. */
export function levelsKept({ where }: Steps, column: string, levels: Cell[]): Cell[] {
  const lists = where.flatMap((text) => readLevels(text, column) ?? []);
  const passes = (level: Cell, { keeps, values }: ListFilter): boolean =>
    values.some((value) => value === level || (value !== null && String(value) === level?.toString()))
      ? keeps
      : !keeps && level !== null;
  return levels.filter((level) => lists.every((list) => passes(level, list)));
}

/** One filter takes the place of all those on the column's levels. It names the shorter side. */
export function withLevelsKept(settings: Settings, column: string, levels: Cell[], kept: Cell[]): Settings {
  const others = settings.where.filter((text) => !readLevels(text, column));
  const dropped = levels.filter((level) => !kept.includes(level));
  if (dropped.length === 0) return { ...settings, where: others };
  // A missing value fails "not in", so it can be kept only by name.
  const filter =
    dropped.length < kept.length && !kept.includes(null) ? leaveOutLevels(column, dropped) : keepLevels(column, kept);
  return { ...settings, where: [...others, filter] };
}

function readRows(text: string): number[] {
  const list = readList(text, (operand) => operand.type === 'call' && operand.name === 'row');
  return list && !list.keeps ? list.values.map(Number) : [];
}

/** The rows, from 1, that filters leave out by their numbers. */
export const rowsLeftOut = ({ where }: Steps): number[] => where.flatMap(readRows);

/** One filter takes the place of all those that leave out rows by their numbers. */
export function withRowsLeftOut(settings: Settings, rows: number[]): Settings {
  const others = settings.where.filter((text) => readRows(text).length === 0);
  const sorted = [...new Set(rows)].sort((a, b) => a - b);
  return { ...settings, where: sorted.length > 0 ? [...others, leaveOutRows(sorted)] : others };
}
