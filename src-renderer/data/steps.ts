import { InputError } from '@shared/errors';
import { keepLevels, leaveOutRows } from '@shared/expressions/builders';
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
export function readStep(kind: StepKind, text: string): Step | null {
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

const LISTS = ['predictors', 'exclude', 'covariates', 'asCategorical', 'asNumeric'] as const;

/** Wherever the settings name a column, they name its heir instead, or nothing. */
function handOver(settings: Settings, from: string, heir: string | null): Settings {
  const renamed = (name: string): string[] => (name === heir ? [] : name !== from ? [name] : heir ? [heir] : []);
  const single = (name: string): string => (name === from ? (heir ?? '') : name);
  const lists = Object.fromEntries(LISTS.map((list) => [list, settings[list].flatMap(renamed)]));
  return { ...settings, ...lists, response: single(settings.response), event: single(settings.event) };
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
  const known = (steps: Steps): string[] => [...imported, ...definitionsOf(steps).map(({ name }) => name)];
  const added = after?.name && !known(settings).includes(after.name) ? after.name : null;

  if (before?.name && !known(changed).includes(before.name)) {
    const { name } = before;
    const user = (['compute', 'where'] as const)
      .flatMap((list) => changed[list].filter((step) => readStep(list, step)?.inputs.includes(name)))
      .at(0);
    if (user) throw new InputError(`“${user}” needs the column ${name}. Change or remove that step first.`);
    const { predictors, exclude, covariates, response, event } = settings;
    const isLeftOut = (column: string): boolean =>
      ![response, event].includes(column) &&
      (exclude.includes(column) || (predictors.length > 0 && ![...predictors, ...covariates].includes(column)));
    const handed = handOver(changed, name, after ? added : loggedColumn(before, isLeftOut));
    // An empty list of predictors would mean all of them.
    if (predictors.length === 0 || handed.predictors.length > 0) return handed;
    return { ...handed, exclude: known(handed).filter(isLeftOut) };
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

/** The filter that compares `subject` with constants by one of the operators, and those constants. */
function findFilter(
  { where }: Steps,
  operators: string[],
  isSubject: (operand: Expression) => boolean,
): { at: number; values: Cell[] } | null {
  for (const [at, text] of where.entries()) {
    const expression = readStep('where', text)?.expression;
    if (expression?.type !== 'call' || !operators.includes(expression.name)) continue;
    const [subject, ...rest] = expression.operands;
    const values = rest.flatMap((operand) =>
      operand.type === 'constant' ? [Number.isNaN(operand.value) ? null : operand.value] : [],
    );
    if (isSubject(subject) && values.length === rest.length) return { at, values };
  }
  return null;
}

const isRowNumber = (operand: Expression): boolean => operand.type === 'call' && operand.name === 'row';
const levelFilter = (steps: Steps, column: string): ReturnType<typeof findFilter> =>
  findFilter(steps, ['==', 'in'], (operand) => operand.type === 'column' && operand.name === column);

/** Null where no filter lists the column's levels. */
export const levelsKept = (steps: Steps, column: string): Cell[] | null => levelFilter(steps, column)?.values ?? null;

/** Null keeps every level. */
export function withLevelsKept(settings: Settings, column: string, levels: Cell[] | null): Settings {
  const at = levelFilter(settings, column)?.at ?? settings.where.length;
  return withStep(settings, { kind: 'where', at }, levels && keepLevels(column, levels), []);
}

/** The rows, from 1, that filters leave out by their numbers. */
export function rowsLeftOut({ where }: Steps): number[] {
  return where.flatMap(
    (text) => findFilter({ compute: [], where: [text] }, ['!=', 'not in'], isRowNumber)?.values.map(Number) ?? [],
  );
}

/** One filter takes the place of all those that leave out rows by their numbers. */
export function withRowsLeftOut(settings: Settings, rows: number[]): Settings {
  const others = settings.where.filter((text) => rowsLeftOut({ compute: [], where: [text] }).length === 0);
  const sorted = [...new Set(rows)].sort((a, b) => a - b);
  return { ...settings, where: sorted.length > 0 ? [...others, leaveOutRows(sorted)] : others };
}
