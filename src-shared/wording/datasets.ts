import { IMPORT_OPTIONS } from '../import-options';
import type { ImportOptionName, ImportOptions } from '../import-options';
import { info, warning } from '../notes';
import type { Note } from '../notes';
import type { Dataset } from '../project';
import type { Settings } from '../settings/definitions';
import type { ColumnKind } from '../table';
import { counted, listed } from '../words';

const KINDS: Record<ColumnKind, string> = {
  numeric: 'numbers',
  categorical: 'categories',
  identifier: 'identifiers',
  date: 'dates',
  empty: 'no values',
};

export const usesRowNumbers = (expression: string): boolean => /\brow\s*\(/i.test(expression);

/** For settings that were made for a table that has since been updated. */
export function renumberingNotes({ compute, where }: Pick<Settings, 'compute' | 'where'>): Note[] {
  const steps = [...compute, ...where].filter(usesRowNumbers).map((text) => `“${text}”`);
  const message = `Check ${listed(steps)} in the set-up: a row’s number may now mean another row.`;
  return steps.length > 0 ? [warning('rows-renumbered', message)] : [];
}

/** @param after Null if the newer file holds the same table. */
export function updateNotes(before: Dataset, after: Pick<Dataset, 'rows' | 'columns'> | null): Note[] {
  if (!after) return [info('dataset-unchanged', `The file holds the same data as ${before.name}.`)];
  const [was, is] = [before, after].map(({ columns }) => new Map(columns.map(({ name, kind }) => [name, kind])));
  const gone = [...was.keys()].filter((name) => !is.has(name));
  const added = [...is.keys()].filter((name) => !was.has(name));
  const retyped = [...is].flatMap(([name, kind]) => {
    const former = was.get(name) ?? kind;
    return former === kind ? [] : `${name} (${KINDS[former]} before, ${KINDS[kind]} now)`;
  });
  const size = `${before.name} now has ${counted(after.rows, 'row')}, and had ${counted(before.rows, 'row')} before.`;
  const joining = before.setup.predictors.length === 0 ? ' New columns are predictors unless you leave them out.' : '';
  return [
    info('dataset-updated', `${size} Earlier runs keep the data that they used.`),
    gone.length > 0 && warning('columns-gone', `The newer file lacks ${listed(gone)}.`),
    added.length > 0 && info('columns-added', `The newer file adds ${listed(added)}.${joining}`),
    retyped.length > 0 && warning('columns-retyped', `The newer file changes the kind of ${listed(retyped)}.`),
    ...renumberingNotes(before.setup),
  ].filter((note) => note !== false);
}

export function inheritedOptionsNote(options: ImportOptions): Note {
  const items = Object.entries(options).map(
    ([name, value]) => `${IMPORT_OPTIONS[name as ImportOptionName].label}: ${[value].flat().join(', ')}`,
  );
  return info('options-inherited', `The cells were read as in the run’s own table. ${items.join('. ')}.`);
}
