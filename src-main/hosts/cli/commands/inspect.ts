import type { ImportOptions } from '@shared/import-options';
import { summarizeColumn } from '@shared/table';
import { counted, formatCount, formatNumber } from '@shared/words';
import { readTable } from '../../../import/read-table';
import { givenImportOptions } from '../flags';
import { printJson, printLines, printNotes, progressPrinter, tabulate } from '../output';

export async function inspect(file: string, flags: ImportOptions & { json?: boolean }): Promise<void> {
  const { table, notes, options } = await readTable(file, givenImportOptions(flags), progressPrinter('Reading'));
  const columns = table.columns.map(summarizeColumn);
  printNotes(notes);
  if (flags.json) return printJson({ rows: table.rows, columns, notes, options });
  const numeric = ['Missing', 'Mean', 'Levels'];
  const rows = columns.map(({ name, kind, missing, mean, levels }) => [
    name,
    kind,
    formatCount(missing),
    mean === null ? '' : formatNumber(mean),
    levels === null ? '' : formatCount(levels),
  ]);
  printLines([
    `${counted(table.rows, 'row')}, ${counted(columns.length, 'column')}`,
    '',
    ...tabulate(['Column', 'Kind', ...numeric], rows, numeric),
  ]);
}
