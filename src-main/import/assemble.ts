import { IMPORT_OPTION_NAMES } from '@shared/import-options';
import { change, choose } from '@shared/notes';
import type { Table } from '@shared/table';
import { Lexicon } from './cells/lexicon';
import { buildColumns } from './columns/build';
import { findLayout } from './layout/layout';
import { transposed } from './layout/transpose';
import { quoted } from './reading';
import type { Reading } from './reading';
import { checkTableSize } from './size-limits';
import type { Source } from './source';

function noteShape({ rows, columns }: Table, reading: Reading): void {
  const [first] = columns;
  if (columns.length === 1 && reading.applicable.includes('separator')) {
    reading.warn(
      'one-column',
      'Only one column was found.',
      choose('If there should be more, choose the separator', 'separator'),
    );
  }
  const listsVariables = /gene|probe|symbol|transcript|protein|metabolite|feature|variable|^id_ref$/i.test(
    first?.name ?? '',
  );
  const { headerRow = 0 } = reading.options;
  if (listsVariables && first.kind === 'identifier' && rows > columns.length && !reading.given.transpose) {
    reading.tell(
      'maybe-transposed',
      `${quoted(first.name)} seems to name a variable in each row.`,
      change('If so, swap rows and columns', { transpose: true, ...(headerRow > 1 && { headerRow }) }),
    );
  }
}

/** The steps that every format shares: the table's place among the cells, then names and kinds. */
export function assembleTable(source: Source, reading: Reading): Table {
  const lexicon = new Lexicon(source.grid.texts, reading.given.missingCodes);
  const found = findLayout(source, lexicon, reading);
  const layout = reading.given.transpose ? transposed(found, lexicon, reading) : found;
  if (layout.rows.length === 0) {
    const { firstRow, lastRow } = reading.given;
    const hasHeaderRow = reading.applicable.includes('headerRow') && reading.given.headerRow !== 0;
    reading.refuse(
      'The table has column names but no rows of data.',
      ...(lastRow ? [choose('Choose a later last row', 'lastRow')] : []),
      ...(firstRow ? [choose('Choose an earlier first row', 'firstRow')] : []),
      ...(hasHeaderRow ? [choose('If the names are data, choose another header row, or 0 for none', 'headerRow')] : []),
    );
  }

  const table = { rows: layout.rows.length, columns: buildColumns(source, layout, lexicon, reading) };
  checkTableSize(table.rows, table.columns.length);
  noteShape(table, reading);
  for (const name of IMPORT_OPTION_NAMES) {
    if (!reading.applicable.includes(name)) delete reading.options[name];
  }
  return table;
}
