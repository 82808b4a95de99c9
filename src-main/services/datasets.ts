import type { Note } from '@shared/notes';
import { summarizeColumn } from '@shared/table';
import { updateNotes } from '@shared/wording/datasets';
import { fingerprintOf } from '../project/fingerprint';
import type { NewDataset } from '../project/datasets';
import type { Project } from '../project/project';

/** Gives a dataset the table of a newer file, and says what has changed. */
export function updateDataset(
  { datasets }: Project,
  datasetId: number,
  newer: Omit<NewDataset, 'name'>,
): { changed: boolean; notes: Note[] } {
  const before = datasets.get(datasetId);
  datasets.update(datasetId, newer);
  const { rows, columns } = newer.table;
  const changed = fingerprintOf(newer.table) !== before.fingerprint;
  return { changed, notes: updateNotes(before, changed ? { rows, columns: columns.map(summarizeColumn) } : null) };
}
