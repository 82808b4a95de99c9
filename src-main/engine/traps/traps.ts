import { takeLogarithm } from '@shared/expressions/builders';
import type { LogarithmContext } from '@shared/expressions/builders';
import type { Note } from '@shared/notes';
import type { Term } from '@shared/results/terms';
import * as wording from '@shared/wording/traps';
import { group } from 'd3-array';
import { findDependence } from './dependence';
import { findRepeats } from './duplicates';
import { findWild } from './outliers';
import { findCopies, findSkew, findThresholds, isRare, twoValues } from './response';
import { valuesIn } from './rows';
import type { Named } from './rows';

export interface TrapInput {
  response: {
    name: string;
    values: Float64Array;
    kind: 'number' | 'class' | 'count' | 'time';
    /** The levels coded 0 and 1. */
    levels?: [string, string];
    events: Float64Array | null;
  };
  terms: Term[];
  /** In step with the terms. NaN where a value is yet to be filled. */
  columns: Float64Array[];
  /** The rows in use, by which the values and columns are indexed. */
  rows: Int32Array;
  /** Each row's position in the imported table, where a filter has moved it. */
  sourceRows: Int32Array | null;
  context?: LogarithmContext;
}

/** The most warnings of one kind. The last of them sums up the rest. */
const MOST_NOTES = 4;

function someNotes<Found>(found: Found[], one: (item: Found) => Note, rest: (items: Found[]) => Note): Note[] {
  if (found.length <= MOST_NOTES) return found.map(one);
  return [...found.slice(0, MOST_NOTES - 1).map(one), rest(found.slice(MOST_NOTES - 1))];
}

const imported = ({ sourceRows }: TrapInput, rows: Iterable<number>): number[] =>
  Array.from(rows, (row) => sourceRows?.[row] ?? row);

/** Warnings about what in the data would mislead an analysis. A clean table gets none. */
export function findTraps(input: TrapInput): Note[] {
  const { response, terms, columns, rows } = input;
  const bySource = group(terms.keys(), (at) => terms[at].column);
  const sources = Array.from(bySource, ([name, positions]) => ({ name, columns: positions.map((at) => columns[at]) }));
  const named = (some: typeof sources): Named[] =>
    some.flatMap(({ name, columns }) => columns.map((values) => ({ name, values })));

  const outcome = { name: response.name, columns: [response.values, ...(response.events ? [response.events] : [])] };
  const repeats = findRepeats([outcome, ...sources], rows);
  if (repeats) {
    const [copy, original] = imported(input, [repeats.example.copy, repeats.example.original]);
    repeats.example = { copy, original };
  }
  // Repeated rows, or one wild row, would make columns look skewed, dependent or like copies of each other.
  const outliers = outlierNotes(input);
  const tame = (repeats?.distinct ?? rows).filter(
    (row) => !outliers.rows.has(row) || outliers.rows.size >= rows.length / 4,
  );

  const targets = [{ name: `the response ${response.name}`, values: response.values }];
  if (response.events) targets.push({ name: 'the event', values: response.events });
  const copied = new Set<string>();
  const isNew = ({ column }: { column: string }): boolean => !copied.has(column) && !!copied.add(column);
  const copyNotes = targets.flatMap(({ name, values }) => {
    const copies = findCopies(values, named(sources), tame).filter(isNew);
    const thresholds = findThresholds(values, named(sources), tame).filter(isNew).slice(0, MOST_NOTES);
    return [
      ...(copies.length > 0 ? [wording.responseCopyNote(copies, name)] : []),
      ...thresholds.map(({ column, between }) => wording.dividesClassesNote(column, name, between)),
    ];
  });

  // The indicators of a category with several levels cannot be left out one at a time.
  const single = named(sources.filter(({ name, columns }) => columns.length === 1 && !copied.has(name)));
  const dependence = group(findDependence([...single, response], tame), ({ column, parts }) =>
    [column, ...parts].includes(response.name),
  );

  return [
    ...outliers.notes,
    ...(repeats ? [wording.duplicatesNote(repeats)] : []),
    ...copyNotes,
    ...(dependence.get(true) ?? []).slice(0, 1).map((found) => wording.responseFollowsNote(found, response.name)),
    ...someNotes(dependence.get(false) ?? [], wording.dependenceNote, wording.moreDependenceNote),
    ...rareClassNotes(input),
    ...skewNotes(input, tame),
  ];
}

function outlierNotes(input: TrapInput): { notes: Note[]; rows: Set<number> } {
  const { response, terms, columns, rows, context } = input;
  const numeric = [
    { column: response.name, values: response.values, role: 'response' as const },
    ...terms.flatMap(({ column, role, levels }, at) =>
      levels ? [] : [{ column, values: columns[at], role: role === 'covariate' ? role : ('predictor' as const) }],
    ),
  ];
  const found = numeric.flatMap(({ column, values, role }) => {
    const wild = findWild(values, rows, role === 'response' ? Math.min(10, numeric.length) : numeric.length);
    if (!wild) return [];
    const cells = {
      column,
      rows: imported(input, wild.rows),
      values: [...valuesIn(values, wild.rows)],
      others: wild.others,
    };
    // A logarithm is a remedy only where the other values span orders of magnitude too.
    const [low, high] = wild.others;
    const loggable =
      Math.min(...cells.values) > high &&
      high > 100 * (low || 1) &&
      (role !== 'response' || response.kind === 'number');
    return [{ wild, cells, logarithm: loggable ? takeLogarithm(column, role, low, context) : null }];
  });
  const notes = someNotes(
    found.sort((a, b) => b.wild.leap - a.wild.leap),
    ({ cells, logarithm }) => wording.outlierNote(cells, logarithm),
    (rest) => wording.moreOutliersNote(rest.map(({ cells }) => cells)),
  );
  return { notes, rows: new Set(found.flatMap(({ wild }) => [...wild.rows])) };
}

function rareClassNotes(input: TrapInput): Note[] {
  const { name, values, kind, levels, events } = input.response;
  const { rows } = input;
  function note(outcome: wording.RareClass['outcome'], holds: (row: number) => boolean): Note[] {
    const few = rows.filter(holds);
    if (!isRare(few.length, rows.length)) return [];
    return [wording.rareClassNote({ response: name, outcome, rows: imported(input, few), of: rows.length })];
  }
  if (events) return note('event', (row) => events[row] === 1);
  if (kind === 'count') return note('count', (row) => values[row] > 0);
  return (twoValues(values, rows) ?? []).flatMap((value) =>
    note({ value: levels?.[value] ?? value }, (row) => values[row] === value),
  );
}

function skewNotes(input: TrapInput, tame: Int32Array): Note[] {
  const { name, values, kind } = input.response;
  const skew = kind === 'number' && !twoValues(values, tame) && findSkew(valuesIn(values, tame));
  if (!skew) return [];
  const direction = Math.sign(skew.skewness);
  const farthest: number[] = [];
  for (const row of tame) {
    if (farthest.length === 3 && direction * (values[row] - values[farthest[2]]) <= 0) continue;
    farthest.push(row);
    farthest.sort((a, b) => direction * (values[b] - values[a])).splice(3);
  }
  const logarithm = skew.logarithmHelps ? takeLogarithm(name, 'response', skew.smallest, input.context) : null;
  return [wording.skewedNote(name, skew.skewness, imported(input, farthest), logarithm)];
}
