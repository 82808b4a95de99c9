import { basename, resolve } from 'node:path';
import type { ImportOptions } from '@shared/import-options';
import { readTable } from '../../import/read-table';
import type { NewDataset } from '../../project/datasets';
import { progressPrinter } from './output';

export async function readDataset(path: string, options: ImportOptions): Promise<NewDataset> {
  const { table, notes } = await readTable(path, options, progressPrinter('Reading'));
  const fileName = basename(path);
  const name = fileName.replace(/(?<=.)\.\w+(\.gz)?$/, '');
  return { name, table, notes, source: { path: resolve(path), fileName, options } };
}
