import type { ImportOptions } from './import-options';
import type { Note } from './notes';
import type { Analysis } from './results/analysis';
import type { BaselineReport, ModelReport } from './results/models';
import { z } from './schema';
import type { SettingName, Settings } from './settings/definitions';
import type { ColumnSummary } from './table';

/** Of a dataset or a run. */
export const nameSchema = z.string().trim().min(1).max(200);

/** `name`, or else the first of "name (2)", "name (3)" and so on that is not taken. */
export function freeName(
  name: string,
  taken: readonly string[],
  numbered = (copy: number): string => `${name} (${copy})`,
): string {
  let free = name;
  for (let copy = 2; taken.includes(free); copy++) free = numbered(copy);
  return free;
}

/** For a column, whose name should need no quoting in an expression: `score_2`. */
export const freeColumnName = (name: string, taken: readonly string[]): string =>
  freeName(name, taken, (copy) => `${name}_${copy}`);

export interface DatasetSummary {
  id: number;
  name: string;
  rows: number;
  columnCount: number;
  /** A hash of the table's names, kinds and values. */
  fingerprint: string;
}

/** Where a dataset came from. The project holds its own copy of the data. */
export interface DatasetSource {
  /** Null for a pasted or uploaded table. */
  path: string | null;
  fileName: string;
  /** The options that the user gave. */
  options: ImportOptions;
}

export interface Dataset extends DatasetSummary {
  source: DatasetSource;
  columns: ColumnSummary[];
  notes: Note[];
  /** The settings on the Set-up screen, with the columns' roles and types. `response` is '' until chosen. */
  setup: Settings;
}

export const RUN_STATUSES = ['queued', 'running', 'done', 'failed', 'cancelled', 'interrupted'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

/** Of a finished run, only `name`, `annotation` and `starred` can change. */
export interface RunSummary {
  id: number;
  datasetId: number;
  sweepId: number | null;
  name: string;
  annotation: string;
  starred: boolean;
  status: RunStatus;
  /** Why it failed. */
  error: string | null;
  settings: Settings;
  /** Of the data that it used. It differs from the dataset's once that has been updated. */
  fingerprint: string;
  engineVersion: string;
  /** ISO 8601, in UTC. */
  createdAt: string;
  seconds: number | null;
  /** The size of each group; null until it has an answer. */
  groupSizes: number[] | null;
}

/** A pooled run has its answer while its splits are under way, and keeps it however they end. */
export const hasAnswer = ({ groupSizes }: Pick<RunSummary, 'groupSizes'>): boolean => groupSizes !== null;

export interface Run extends RunSummary {
  analysis: Analysis | null;
  models: ModelReport | null;
  baselines: BaselineReport | null;
}

export interface FinishedRun extends Run {
  analysis: Analysis;
}

export interface SweepAxis {
  setting: SettingName;
  values: (string | number | null)[];
}

/** A grid of runs over one or two settings. Its runs carry its id. */
export interface Sweep {
  id: number;
  datasetId: number;
  axes: SweepAxis[];
}

export interface ProjectView {
  path: string;
  name: string;
  /** It is still in Kindred's own folder, under a name that Kindred chose. */
  untitled: boolean;
  readOnly: boolean;
  datasets: DatasetSummary[];
  /** The oldest first. */
  runs: RunSummary[];
  sweeps: Sweep[];
}
