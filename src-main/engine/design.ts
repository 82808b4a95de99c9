import type { DesignSummary } from '@shared/results/split';
import type { FittedModel, Term } from '@shared/results/terms';
import type { Outcome } from './families/family';
import { pickAndFill, pickRows } from './halves';

/**
 * A table made ready for analysis: the rows in use, and one numeric column for each term.
 * NaN marks a value that is yet to be filled. Columns may share memory with the table, so never write to them.
 */
export interface Design {
  summary: DesignSummary;
  recipe: FittedModel['recipe'];
  /** The candidates. */
  terms: Term[];
  /** One for each candidate, in the table's units; for a factor, level numbers from 0. */
  columns: Float64Array[];
  covariates: { term: Term; values: Float64Array }[];
  hasGaps: boolean;
  response: Float64Array;
  /** For a survival time: 1 where the event happened, and 0 where the time is censored. */
  events: Float64Array | null;
  /** The imported table's row of each row in use. */
  tableRows: Int32Array;
}

export const candidateNames = ({ terms }: Design): string[] => terms.map(({ name }) => name);

const places = new WeakMap<Term[], Map<string, number>>();

export function placeOf({ terms }: Design, name: string): number {
  if (!places.has(terms)) places.set(terms, new Map(terms.map((term, place) => [term.name, place])));
  const place = places.get(terms)!.get(name);
  if (place === undefined) throw new Error(`The run has a predictor, ${name}, that its data does not.`);
  return place;
}

export function columnsNamed(design: Design, names: string[]): Float64Array[] {
  return names.map((name) => design.columns[placeOf(design, name)]);
}

/** Missing values stay missing, for each half of each split to fill by itself. */
export function designOn(design: Design, rows: Int32Array): Design {
  return {
    ...design,
    summary: { ...design.summary, rowsUsed: rows.length },
    columns: design.columns.map((column) => pickRows(column, rows)),
    covariates: design.covariates.map(({ term, values }) => ({ term, values: pickRows(values, rows) })),
    response: pickRows(design.response, rows),
    events: design.events && pickRows(design.events, rows),
    tableRows: rows.map((row) => design.tableRows[row]),
  };
}

export function outcomeOf({ response, events }: Design, rows?: Int32Array): Outcome {
  return {
    values: rows ? pickRows(response, rows) : response,
    events: events && rows ? pickRows(events, rows) : events,
  };
}

/** A column on some rows or on all, with its missing values filled. On all rows it may be the design's own. */
export function filled(design: Design, column: Float64Array, rows?: Int32Array): Float64Array {
  return rows || design.hasGaps ? pickAndFill(column, rows) : column;
}

export function covariatesOf(design: Design, rows?: Int32Array): Float64Array[] {
  return design.covariates.map(({ values }) => filled(design, values, rows));
}
