import type { Note } from '@shared/notes';
import type { DesignSummary } from '@shared/results/split';
import type { Preparation, PresetName, Settings } from '@shared/settings/definitions';
import { changeSettings, resolveSettings } from '@shared/settings/rules';
import { familyOf, weightOf } from '@shared/settings/variants';
import { GAP_CODE } from '@shared/table';
import type { Column, Table, TextColumn } from '@shared/table';
import * as say from '@shared/wording/preparation';
import { InputError } from '@shared/errors';
import { deriveTable } from '../derive/derive';
import { toCategorical } from './retype';

/** For every row of the table. A missing value is NaN. */
export interface Coded {
  name: string;
  values: Float64Array;
  /** Of a column that was coded 0 and 1. */
  levels?: DesignSummary['responseLevels'];
}

type Coding = Pick<Preparation, 'family' | 'positive'>;

export function encodeResponse(
  column: Column,
  notes: Note[],
  coding: Coding = { family: 'gaussian', positive: '' },
): Coded {
  const { response } = familyOf(coding);
  const isMeasured = response === 'count' || response === 'time';
  if (column.kind === 'numeric' && (isMeasured || (response === 'number' && coding.positive === ''))) return column;
  if (isMeasured) throw say.responseIsNoNumber(column.name, response);
  const coded = encodeYesNo(column, coding.positive, 'response');
  if (column.kind !== 'numeric' || coded.levels!.join() !== '0,1')
    notes.push(say.responseCoded(coded.name, coded.levels!, response === 'number'));
  return coded;
}

/** The event column of a survival response; null for any other. */
export function encodeEvent(column: Column | null, coding: Coding, notes: Note[]): Coded | null {
  if (familyOf(coding).response !== 'time') return null;
  if (!column) throw say.noEventColumn();
  const coded = encodeYesNo(column, coding.positive, 'event');
  notes.push(say.eventCoded(coded.name, coded.levels!));
  return coded;
}

/** 1 for the `positive` level or, if none is named, for the later of two. */
function encodeYesNo(given: Column, positive: string, role: 'response' | 'event'): Coded {
  const column = (given.kind === 'numeric' ? toCategorical(given) : given) as TextColumn;
  const { name, kind, levels, codes } = column;
  let one = levels.indexOf(positive);
  if (one < 0 && given.kind === 'numeric' && positive !== '') one = levels.indexOf(String(Number(positive)));
  if (kind === 'categorical' && positive !== '' && one < 0) throw say.unknownLevel(column, positive);
  if (positive === '' && levels.length === 2) one = comesAfter(levels[0], levels[1]) ? 0 : 1;
  // A study in which no time is censored.
  if (positive === '' && role === 'event' && levels.join() === '1') one = 0;
  if (kind !== 'categorical' || one < 0) throw say.notTwoLevels(column, role, given.kind === 'numeric');
  const values = Float64Array.from(codes, (code) => (code === GAP_CODE ? NaN : Number(code === one)));
  return { name, values, levels: [levels.length === 2 ? levels[1 - one] : `not ${levels[one]}`, levels[one]] };
}

/** Numbers by size and text by alphabet, the same under any locale: "yes" after "No". */
export function comesAfter(a: string, b: string): boolean {
  const difference = Number(a) - Number(b);
  if (difference) return difference > 0;
  return a.toLowerCase() === b.toLowerCase() ? a > b : a.toLowerCase() > b.toLowerCase();
}

function hasTwoValues(column: Column): boolean {
  if (column.kind !== 'numeric') return column.levels.length === 2;
  const values = new Set<number>();
  for (const value of column.values) if (!Number.isNaN(value) && values.add(value).size > 2) return false;
  return values.size === 2;
}

/** Whole numbers from 0, many of them small, with a long upper tail. A rating scale has no such tail. */
export function looksLikeCounts(values: Float64Array): boolean {
  if (!values.every((value) => Number.isNaN(value) || (value >= 0 && Number.isInteger(value)))) return false;
  const sorted = values.filter((value) => value >= 0).sort();
  const [least, middle, most] = [0, sorted.length >> 1, sorted.length - 1].map((place) => sorted[place]);
  return least === 0 && most > 2 && most > 2 * middle;
}

/** Full settings for a table. Under `recommended`, a response with two levels is yes/no unless a given setting forbids it. */
export function settingsFor(table: Table, given: Partial<Settings>, preset?: PresetName): Settings {
  const settings = resolveSettings(given, preset);
  if (preset !== 'recommended' || given.family !== undefined || settings.event !== '') return settings;
  if (!weightOf(settings).isPartial) return settings;
  try {
    const response = deriveTable(table, settings).table.columns.find(({ name }) => name === settings.response);
    const isYesNo = settings.positive !== '' || (response !== undefined && hasTwoValues(response));
    return isYesNo ? changeSettings(settings, { ...given, family: 'binomial' }) : settings;
  } catch (error) {
    // Either the linear model is the only one that the settings allow, or preparing the run reports the mistake.
    if (error instanceof InputError) return settings;
    throw error;
  }
}
