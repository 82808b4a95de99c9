import { InputError } from '@shared/errors';
import { columnsUsed, parseDefinition, parseExpression } from '@shared/expressions/parse';
import { ExpressionError, quoteName } from '@shared/expressions/syntax';
import type { ExpressionPreview, Span, Steps } from '@shared/expressions/syntax';
import { distinctNotes } from '@shared/notes';
import type { Note } from '@shared/notes';
import { cellAt } from '@shared/table';
import type { Column, Table } from '@shared/table';
import * as wording from '@shared/wording/expressions';
import { evaluate, evaluateTest } from './evaluate';
import type { Scope } from './evaluate';
import { columnAt, isMissing, isNumbers, textAt, toColumn, toTexts, valuesOf } from './values';

export interface DerivedTable {
  table: Table;
  /** For each row, its position in the imported table, from 0. Null if no row was left out. */
  sourceRows: Int32Array | null;
  notes: Note[];
}

/** A computed column or a filter, evaluated on every imported row. */
interface Step {
  text: string;
  inputs: Column[];
  result: Column;
  notes: Note[];
}

/** A mistake, with the step that holds it. */
class StepError extends InputError {
  readonly text: string;
  readonly mistake: { message: string; span: Span };

  constructor(setting: keyof Steps, text: string, { message, from, to }: Span & { message: string }) {
    super(wording.mistakeIn(text, from, message), setting);
    this.text = text;
    this.mistake = { message, span: { from, to } };
  }
}

function inStep<Result>(setting: keyof Steps, text: string, names: Iterable<string>, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new StepError(setting, text, unquotedName(text, error, names) ?? error);
  }
}

/** The commonest cause of a mistake: a name such as "Lot Area" or "K%" stands there without backticks. */
function unquotedName(text: string, at: Span, names: Iterable<string>): ExpressionError | undefined {
  for (const name of [...names].sort((a, b) => b.length - a.length)) {
    const from = text.lastIndexOf(name, at.from);
    const to = from + name.length;
    if (from < 0 || text.slice(to, at.from).trim() !== '' || quoteName(name) === name) continue;
    if (/[\p{L}\p{N}_.`"']/u.test(text.charAt(from - 1) + text.charAt(to))) continue;
    return new ExpressionError(wording.MISTAKES.unquotedName(quoteName(name)), { from, to });
  }
  return undefined;
}

const scopeOf = ({ rows, columns }: Table): Scope => ({
  rows,
  columns: new Map(columns.map((column) => [column.name, column])),
  notes: [],
});

/** Adds the column to the scope. */
function define(text: string, scope: Scope): Step {
  return inStep('compute', text, scope.columns.keys(), () => {
    const { name, expression } = parseDefinition(text);
    const notes = scope.columns.has(name) ? [wording.columnReplaced(name, text)] : [];
    const values = evaluate(expression, { ...scope, notes });
    const inputs = columnsUsed(expression).map((input) => scope.columns.get(input)!);
    const result = toColumn(name, isNumbers(values) ? values : toTexts(scope.rows, (row) => textAt(values, row)));
    scope.columns.set(name, result);
    return { text, inputs, result, notes };
  });
}

function noteNewlyMissing({ text, inputs, result, notes }: Step, kept: Int32Array): void {
  const [values, sources] = [valuesOf(result), inputs.map(valuesOf)];
  const lost = rowsWhere(kept, (row) => isMissing(values, row) && !sources.some((source) => isMissing(source, row)));
  if (lost.length > 0) notes.push(wording.becameMissing(result.name, text, [...lost]));
}

function rowsWhere(rows: Int32Array, holds: (row: number) => boolean): Int32Array {
  const found = new Int32Array(rows.length);
  let count = 0;
  for (const row of rows) if (holds(row)) found[count++] = row;
  return found.slice(0, count);
}

/** Filters apply in order: each counts, and `repeated()` compares, only the rows that those before it kept. */
function filter(
  text: string,
  scope: Scope,
  imported: Column[],
  before: Int32Array,
): Step & { before: Int32Array; kept: Int32Array } {
  return inStep('where', text, scope.columns.keys(), () => {
    const expression = parseExpression(text);
    const notes: Note[] = [];
    const values = evaluateTest(expression, { ...scope, notes, filtering: { imported, kept: before } });
    const kept = rowsWhere(before, (row) => values[row] === 1);
    if (kept.length === 0) throw new InputError(wording.noRowsLeft(text, notes), 'where');
    const failed = rowsWhere(before, (row) => values[row] === 0);
    const unknown = rowsWhere(before, (row) => Number.isNaN(values[row]));
    if (failed.length > 0) notes.push(wording.rowsFiltered(text, [...failed], before.length));
    if (unknown.length > 0) notes.push(wording.filterMissing(text, [...unknown]));
    const inputs = columnsUsed(expression).map((input) => scope.columns.get(input)!);
    return { text, inputs, result: { name: text, kind: 'numeric', values }, notes, before, kept };
  });
}

interface Outcome {
  columns: Column[];
  kept: Int32Array;
  compute: Step[];
  where: (Step & { before: Int32Array })[];
}

function runSteps(table: Table, steps: Steps): Outcome {
  const scope = scopeOf(table);
  const compute = steps.compute.map((text) => define(text, scope));
  let kept: Int32Array = new Int32Array(table.rows).map((_, row) => row);
  const where = steps.where.map((text) => {
    const step = filter(text, scope, table.columns, kept);
    kept = step.kept;
    return step;
  });
  for (const step of compute) noteNewlyMissing(step, kept);
  return { columns: [...scope.columns.values()], kept, compute, where };
}

/** The table with its computed columns, cut down to the rows that pass every filter. */
export function deriveTable(table: Table, steps: Steps): DerivedTable {
  if (steps.compute.length + steps.where.length === 0) return { table, sourceRows: null, notes: [] };
  const { columns, kept, compute, where } = runSteps(table, steps);
  const notes = distinctNotes([...compute, ...where].flatMap((step) => step.notes));
  if (kept.length < table.rows) {
    const cut = columns.map((column) => columnAt(column, kept));
    return { table: { ...table, rows: kept.length, columns: cut }, sourceRows: kept, notes };
  }
  return { table: compute.length > 0 ? { ...table, columns } : table, sourceRows: null, notes };
}

/** Going backwards finds the right definition where a name is defined twice, or replaces an imported column. */
function trace(compute: readonly string[], wanted: readonly string[]): { needed: string[]; sources: string[] } {
  const sources = new Set(wanted);
  const needed: string[] = [];
  for (const text of [...compute].reverse()) {
    const { name, expression } = inStep('compute', text, [], () => parseDefinition(text));
    if (!sources.delete(name)) continue;
    needed.unshift(text);
    for (const input of columnsUsed(expression)) sources.add(input);
  }
  return { needed, sources: [...sources] };
}

/** The imported columns that the wanted ones are, or are computed from. */
export const sourceColumns = (compute: readonly string[], wanted: readonly string[]): string[] =>
  trace(compute, wanted).sources;

/** A new table with those computed columns that the wanted ones need. */
export function computeFor(table: Table, compute: readonly string[], wanted: readonly string[]): Table {
  return deriveTable(table, { compute: trace(compute, wanted).needed, where: [] }).table;
}

const PREVIEW_ROWS = 8;

/** What `text` would give as the last step of its kind. */
export function previewExpression(table: Table, steps: Steps, kind: keyof Steps, text: string): ExpressionPreview {
  let outcome: Outcome;
  try {
    outcome = runSteps(table, { ...steps, [kind]: [...steps[kind], text] });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const mistake =
      error instanceof StepError && error.text === text ? error.mistake : { message: error.message, span: null };
    return { mistake, name: null, inputs: [], first: [], rows: 0, kept: 0, missing: 0, notes: [] };
  }
  const { inputs, result, notes } = outcome[kind].at(-1)!;
  const isFilter = kind === 'where';
  const rows = isFilter ? outcome.where.at(-1)!.before : outcome.kept;
  const missing = rowsWhere(rows, (row) => cellAt(result, row) === null).length;
  return {
    mistake: null,
    name: isFilter ? null : result.name,
    inputs: inputs.map(({ name }) => name),
    first: Array.from(rows.subarray(0, PREVIEW_ROWS), (row) => ({
      row: row + 1,
      inputs: inputs.map((input) => cellAt(input, row)),
      value: cellAt(result, row),
    })),
    rows: rows.length,
    kept: isFilter ? outcome.kept.length : rows.length - missing,
    missing,
    notes: distinctNotes(notes),
  };
}
