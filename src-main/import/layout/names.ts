import { counted, listed } from '@shared/words';
import { isDate, isMangledName } from '../cells/dates';
import { BLANK } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import type { Layout } from './layout';

export interface NamedColumn {
  /** Its place in the grid. */
  index: number;
  name: string;
  /** True for a first column that the header leaves blank, as R's row names and pandas' index are. */
  isIndex: boolean;
}

/** Names that a spreadsheet seems to have turned into dates. Where most are dates, they are meant to be. */
export function mangledNames(names: readonly string[]): string[] {
  const dates = names.filter((name) => /^\d|-\d/.test(name) && isDate(name));
  return dates.length < names.length / 2
    ? dates.filter((name) => isMangledName(name) || /^\d{4}-(03|09|10|12)-[01]\d$/.test(name))
    : dates.every(isMangledName)
      ? dates
      : [];
}

export function mangledNamesMessage(names: string[]): string {
  return (
    `${listed(names.map(quoted))} may once have been ${names.length > 1 ? 'names' : 'a name'} such as MARCH1 or ` +
    'SEPT2, turned into a date by a spreadsheet. Nothing was changed: check the original.'
  );
}

/** Gives each column a unique name, never taking one that the file uses. Blank columns without a name are left out. */
export function nameColumns({ grid, rows, headings, width }: Layout, reading: Reading): NamedColumn[] {
  const written = Array.from({ length: width }, (_, index) => (headings?.[index] ?? '').replace(/\s+/g, ' '));
  const kept = [...written.keys()].filter(
    (index) => written[index] || rows.some((row) => grid.form(row, index) !== BLANK),
  );
  if (kept.length < width)
    reading.tell('blank-columns', `Skipped ${counted(width - kept.length, 'blank column')} without a name.`);

  const taken = new Set(written);
  const nextSuffix = new Map<string, number>();
  const unused = (base: string): string => {
    let suffix = nextSuffix.get(base) ?? 2;
    let name = base;
    while (taken.has(name)) name = `${base}_${suffix++}`;
    nextSuffix.set(base, suffix);
    taken.add(name);
    return name;
  };

  const seen = new Set<string>();
  const unnamed: string[] = [];
  const renamed: string[] = [];
  const columns = kept.map((index, position) => {
    const heading = written[index];
    const isIndex = headings !== null && position === 0 && heading === '';
    let name = heading;
    if (heading === '') unnamed.push((name = unused(isIndex ? 'Row' : `V${position + 1}`)));
    else if (seen.has(heading)) renamed.push(`${quoted(heading)} to ${quoted((name = unused(heading)))}`);
    seen.add(heading);
    return { index, name, isIndex };
  });

  if (headings && unnamed.length > 0)
    reading.tell('blank-names', `Named ${counted(unnamed.length, 'column')} that had no name: ${listed(unnamed)}.`);
  if (renamed.length > 0) reading.warn('repeated-names', `Repeated names were changed: ${listed(renamed)}.`);
  const mangled = mangledNames(written);
  if (mangled.length > 0) reading.warn('date-like-names', mangledNamesMessage(mangled));
  return columns;
}
