import type { Dataset, FinishedRun } from '@shared/project';
import type { SplitDetail } from '@shared/results/split';
import type { Table } from '@shared/table';

/** What an export can draw on. The table and the splits are large, and are read only by the formats that hold them. */
export interface ExportSource {
  run: FinishedRun;
  dataset: Dataset;
  table(): Table;
  split(index: number): SplitDetail;
}
