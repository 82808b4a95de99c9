import { isDate } from '../cells/dates';
import type { NamedColumn } from '../layout/names';

/** A kind other than numeric, with the reason as it follows "because". */
export interface Verdict {
  kind: 'identifier' | 'date' | 'categorical';
  reason: string;
  /** True if only the look of its numbers, and not its name, speaks against a measurement. */
  doubtful?: boolean;
}

// Names are matched as lower-case words between spaces.
const ID_NAME =
  /(^| )(id|ids|uid|uuid|guid|identifier)$|^id [a-z]|^(unnamed 0( \d)?|(index )?level 0|index level \d+|u?subjid|row ?(names?|num(ber)?)|(patient|subject|sample|user|customer|case|record|player|row|respondent|order|person|hh)id|[ep]id|seqn|ssn|isbn|mrn)$/;
const CODE_NAME = /(^| )(zip|zipcode|postcode|fips|code)$/;
const SERIAL_NAME =
  /^(|no|nr|nummer|acct|index|idx|row|obs|key|case|record|subject|patient|participant|respondent|sample|serial|phone|account)$|^(case|record|subject|patient|participant|respondent|sample|serial|phone|account|order|invoice|customer|ticket|student|employee|s|sr|sl) (no|nr|num|number|key)$/;
const TIME_NAME = /(^| )(date|datum|time|datetime|timestamp|ts|epoch|created|updated|modified|when|dob)( |$)| at$/;
const MEASURE_NAME =
  /(^| )(t|time|year|yr|season|month|week|day|hour|minute|second|period|quarter|trend|age|dose|rank|count|size|length|depth|height|weight|temp|temperature|score)s?( |$)/;
const FEW_LEVELS = 10;
const MANY_LEVELS = 20;
const UNNAMED_FIRST: Verdict = { kind: 'identifier', reason: 'it is a first column without a name' };

function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

function isCompactDate(value: number): boolean {
  const [month, day] = [Math.floor(value / 100) % 100, value % 100];
  return value > 19000000 && value < 21000000 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

/** Seconds, milliseconds, microseconds or nanoseconds from 1970 to a moment between 1990 and 2100. */
const isEpoch = (value: number): boolean =>
  [1, 1e3, 1e6, 1e9].some((unit) => value > 6.3e8 * unit && value < 4.1e9 * unit);

function dateVerdict(
  words: string,
  every: (test: (value: number) => boolean) => boolean,
  rows: number,
): Verdict | null {
  const named = TIME_NAME.test(words);
  if ((named || rows >= 20) && every((value) => Number.isInteger(value) && isCompactDate(value))) {
    return { kind: 'date', reason: 'its numbers are dates such as 20240131', doubtful: !named };
  }
  if (named && every((value) => isEpoch(value) || isCompactDate(Math.floor(value / 1e6)))) {
    return { kind: 'date', reason: 'its name and its numbers are those of timestamps' };
  }
  if (
    /(^| )(date|datum|datetime|timestamp|dob)$|^(day|when)$/.test(words) &&
    every((value) => value > 15000 && value < 60000)
  ) {
    return { kind: 'date', reason: "its name and its numbers are those of a spreadsheet's dates" };
  }
  return null;
}

function codeVerdict(values: Float64Array, present: number, reason: string, mostLevels = FEW_LEVELS): Verdict {
  const levels = new Set(values.filter((value) => !Number.isNaN(value))).size;
  return { kind: levels <= mostLevels && levels <= present / 2 ? 'categorical' : 'identifier', reason };
}

export interface NumberFacts {
  values: Float64Array;
  present: number;
  /** Cells such as 007, and whole numbers too long for a double. */
  zeroPadded: number;
  overlong: number;
  isFirst: boolean;
}

/** Whether numbers are labels. Being whole, distinct or sorted is never enough: counts and years are all of those. */
export function judgeNumbers({ name, isIndex }: NamedColumn, facts: NumberFacts): Verdict | null {
  const { values, present, isFirst } = facts;
  const every = (test: (value: number) => boolean): boolean =>
    values.every((value) => Number.isNaN(value) || test(value));
  const words = wordsOf(name);
  const date = ID_NAME.test(words) ? null : dateVerdict(words, every, present);
  if (date) return date;
  const areWhole = every((value) => Number.isInteger(value) && value >= 0);
  // R names repeated rows 7.1 and 7.2, and readr names a blank heading ...1.
  if (isIndex || name === '...1') return { ...UNNAMED_FIRST, doubtful: !areWhole };
  if (!areWhole) return null;

  if (facts.overlong > present / 2) return { kind: 'identifier', reason: 'it holds codes of more than 15 digits' };
  if (ID_NAME.test(words) || CODE_NAME.test(words))
    return codeVerdict(values, present, 'its name says that its numbers are codes');
  if (MEASURE_NAME.test(words)) return null;
  if (facts.zeroPadded > 0)
    return {
      ...codeVerdict(values, present, 'its numbers have leading zeros, as codes do', MANY_LEVELS),
      doubtful: true,
    };
  const some = values.find((value) => !Number.isNaN(value))!;
  if (some >= 1e15 && some < 1e24 && every((value) => Math.abs(value - some) < some / 10))
    return {
      kind: 'identifier',
      reason: 'its numbers look like long codes that a spreadsheet has rounded',
      doubtful: true,
    };

  const [start] = values;
  const areYears = start >= 1500 && start + values.length <= 2200;
  const couldCountRows =
    start <= 1 ? values.length >= (isFirst ? 10 : 20) : isFirst && values.length >= 20 && start > 100 && !areYears;
  if (couldCountRows && !/^[xyz]\d*$/.test(name) && values.every((value, row) => value === start + row))
    return { kind: 'identifier', reason: 'it numbers the rows', doubtful: !SERIAL_NAME.test(words) };
  if (SERIAL_NAME.test(words) && (words !== '' || /^[#№]$/.test(name)) && name !== 'NO') {
    const distinct = new Set(values).size;
    const names = /^(subject|patient|participant|respondent)$/.test(words);
    if (distinct === values.length || names)
      return codeVerdict(values, present, 'its name says that its numbers are labels');
  }
  return null;
}

/** The kind of a column of text, from its distinct texts and the number of cells that are not missing. */
export function judgeTexts({ name, isIndex }: NamedColumn, levels: string[], present: number): Verdict | null {
  const sample = levels.slice(0, 1000);
  if (sample.filter(isDate).length >= 0.8 * sample.length) return { kind: 'date', reason: 'it holds dates or times' };
  const distinct = levels.length / present;
  const allDiffer = (distinct === 1 && present >= 4) || (distinct >= 0.9 && present >= FEW_LEVELS);
  if (allDiffer || (distinct > 0.5 && levels.length > MANY_LEVELS)) {
    return { kind: 'identifier', reason: `${distinct === 1 ? 'all' : 'most'} of its texts differ` };
  }
  if (isIndex && distinct === 1) return UNNAMED_FIRST;
  const words = wordsOf(name);
  const namedAsLabel = ID_NAME.test(words) || /^(name|subject|patient|participant|respondent)$/.test(words);
  if (namedAsLabel && (levels.length > FEW_LEVELS || distinct > 0.5))
    return { kind: 'identifier', reason: 'its name says so' };
  return null;
}
