import { leaveOutRepeats, leaveOutRows } from '../expressions/builders';
import { change, choose, warning } from '../notes';
import type { Note, Remedy } from '../notes';
import { counted, formatCount, formatNumber, listed } from '../words';
import { rowsNamed } from './expressions';

const shown = (value: number): string => String(Number(value.toPrecision(6))).replace(/-/g, '−');
const exclude = (columns: string[]): Remedy => change(`Leave out ${listed(columns, 4)}`, { exclude: columns });

function leaveOut(rows: number[]): Remedy {
  const label = rows.length > 3 ? `these ${counted(rows.length, 'row')}` : rowsNamed(rows);
  return change(`Leave out ${label}`, { where: [leaveOutRows(rows.map((row) => row + 1))] });
}

/** Here and below, rows are positions in the imported table, from 0. */
export interface WildCells {
  column: string;
  rows: number[];
  values: number[];
  /** The smallest and the largest of the other values. */
  others: [number, number];
}

export function outlierNote({ column, rows, values, others }: WildCells, logarithm: Remedy | null): Note {
  const [subject, object] = rows.length === 1 ? ['One such value', 'it'] : ['A few such values', 'them'];
  return warning(
    'outlier',
    `${column} is ${listed([...new Set(values.map(shown))], 5)} in ${rowsNamed(rows)}, while its other values lie ` +
      `between ${shown(others[0])} and ${shown(others[1])}. ${subject} can hide a real effect or create a false one. ` +
      `Check ${object} for a typing mistake or a code for a missing value.`,
    leaveOut(rows),
    ...(logarithm ? [logarithm] : []),
  );
}

export function moreOutliersNote(found: WildCells[]): Note {
  const rows = [...new Set(found.flatMap((cells) => cells.rows))].sort((a, b) => a - b);
  return warning(
    'outlier',
    `${listed(found.map(({ column }) => column))} also have values far from all the others, in ${rowsNamed(rows)}.`,
    leaveOut(rows),
  );
}

export function decidingRowsNote(name: string, rows: number[], logarithm: Remedy | null): Note {
  const [verb, object] = rows.length === 1 ? ['widens', 'that row'] : ['widen', 'those rows'];
  return warning(
    'deciding-rows',
    `${name} is probably needed, but is not a finding, because ${rowsNamed(rows)} alone ${verb} its interval to ` +
      `include no effect. Check ${object} for a mistake.`,
    ...(logarithm ? [logarithm] : []),
    leaveOut(rows),
  );
}

export interface Repeats {
  count: number;
  of: number;
  example: { copy: number; original: number };
  /** Enough columns to distinguish all the rows that differ. */
  columns: string[];
}

export const duplicatesNote = ({ count, of, example, columns }: Repeats): Note =>
  warning(
    'duplicate-rows',
    `${formatCount(count)} of the ${counted(of, 'row')} repeat an earlier row in every column used: for example, ` +
      `${rowsNamed([example.copy])} repeats ${rowsNamed([example.original])}. That is more than chance explains. ` +
      'Copies count as new evidence, so noise can look like a stable finding.',
    change('Leave out the repeated rows', { where: [leaveOutRepeats(columns)] }),
  );

/** `column` is the total or the mean of the parts, one of several with a constant sum, or some other linear function of them. */
export interface Dependence {
  shape: 'total' | 'mean' | 'constant' | 'dummies' | 'linear';
  column: string;
  parts: string[];
  constant: number;
  exact: boolean;
}

function relation({ shape, column, parts, constant, exact }: Dependence): string {
  const all = listed([...parts, column], 8);
  const nearly = exact ? '' : 'almost exactly ';
  const ofParts = `of ${listed(parts, 8)}${constant === 0 ? '' : ', apart from a constant'}`;
  return {
    total: `${column} is ${nearly}the sum ${ofParts}.`,
    mean: `${column} is ${nearly}the mean ${ofParts}.`,
    constant: `${all} add up to ${nearly}${shown(constant)}.`,
    dummies: `${all} are a full set of dummy columns: they add up to 1${exact ? '' : ' in nearly every row'}.`,
    linear: `${column} is an exact linear function of ${listed(parts, 8)}.`,
  }[shape];
}

export const dependenceNote = (found: Dependence): Note =>
  warning(
    'dependent-columns',
    `${relation(found)} Each of these columns follows from the others, so their effects cannot be distinguished.`,
    exclude([found.column]),
    ...(found.shape === 'total' || found.shape === 'mean' ? [exclude(found.parts)] : []),
  );

export function moreDependenceNote(found: Dependence[]): Note {
  const columns = found.map(({ column }) => column);
  return warning(
    'dependent-columns',
    `${listed(columns)} also follow from other columns, so their effects cannot be distinguished from those.`,
    exclude(columns),
  );
}

export const responseFollowsNote = (found: Dependence, response: string): Note =>
  warning(
    'response-copy',
    `${relation(found)} These columns give the response by arithmetic, so they leave nothing for others to explain.`,
    exclude([found.column, ...found.parts].filter((column) => column !== response)),
  );

export interface Copy {
  column: string;
  correlation: number;
  /** Whether the correlation is that of the ranks. */
  ranked: boolean;
}

export function responseCopyNote(copies: Copy[], target: string): Note {
  const [{ correlation, ranked }] = copies;
  const columns = copies.map(({ column }) => column);
  const measure = `${ranked ? 'rank ' : ''}correlation`;
  const value = formatNumber(correlation);
  return warning(
    'response-copy',
    copies.length === 1
      ? `${columns[0]} is nearly a copy of ${target}: their ${measure} is ${value}. ` +
          'If it measures the same thing or was computed from it, it will hide the real predictors.'
      : `${listed(columns)} are nearly copies of ${target}: the ${measure} of ${columns[0]} with it is ${value}. ` +
          'If they measure the same thing or were computed from it, they will hide the real predictors.',
    exclude(columns),
  );
}

export const dividesClassesNote = (column: string, target: string, between: [number, number]): Note =>
  warning(
    'response-copy',
    `${column} alone gives ${target} in every row: it is at most ${shown(between[0])} in one class, and at least ` +
      `${shown(between[1])} in the other. If the classes were defined from it, it will hide the real predictors.`,
    exclude([column]),
  );

export interface RareClass {
  response: string;
  /** A level, a number, or what else the few rows have in common. */
  outcome: { value: string | number } | 'event' | 'count';
  rows: number[];
  of: number;
}

export function rareClassNote({ response, outcome, rows, of }: RareClass): Note {
  const what =
    typeof outcome === 'string'
      ? { event: 'The event occurs', count: `${response} is above 0` }[outcome]
      : `${response} is ${typeof outcome.value === 'string' ? `“${outcome.value}”` : shown(outcome.value)}`;
  return warning(
    'rare-class',
    `${what} in only ${formatCount(rows.length)} of ${counted(of, 'row')} (${rowsNamed(rows)}). ` +
      'Every finding depends on so few rows that real effects will be missed and estimates will be uncertain.',
    choose('Choose a response with more rows of each outcome', 'response'),
  );
}

export const skewedNote = (response: string, skewness: number, farthest: number[], logarithm: Remedy | null): Note =>
  warning(
    'skewed-response',
    `${response} is strongly skewed (skewness ${formatNumber(skewness, 1)}). The rows with its ` +
      `${skewness > 0 ? 'largest' : 'smallest'} values, such as ${rowsNamed(farthest)}, weigh far more in the result than the others.`,
    logarithm ?? choose(`Compute a less skewed form of ${response}`, 'compute'),
  );
