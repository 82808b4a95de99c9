import type { Note } from '../notes';
import type { ProjectView } from '../project';
import type { Cell } from '../table';

export interface RecentProject {
  path: string;
  name: string;
  openedAt: string;
}

export interface Example {
  id: string;
  title: string;
  description: string;
  credit: string;
  rows: number;
  columns: number;
}

/** What the window has open, and what it could open. */
export interface Workspace {
  project: ProjectView | null;
  recents: RecentProject[];
  examples: Example[];
}

/** Work that is waiting or under way. */
export interface Job {
  id: number;
  kind: 'run' | 'import' | 'models' | 'baselines' | 'study';
  label: string;
  runId: number | null;
  state: 'queued' | 'running';
  /** From 0 to 1. */
  progress: number;
  secondsLeft: number | null;
  /** For a run that will take minutes: the screen that would shorten it, as a remedy. */
  advice: Note | null;
}

export interface ColumnProfile {
  /** Equal-width bins from `min` to `max`, or the commonest levels. */
  bars: { label: string; count: number }[];
  min: number | null;
  max: number | null;
  standardDeviation: number | null;
  /** With the response, over the rows that have both; null where either is not a number or a two-level category. */
  correlation: number | null;
}

export interface ColumnLevels {
  /** The commonest values, at most 1,000: numbers by size and text by alphabet. */
  levels: { value: string | number; rows: number }[];
  /** The number of values that differ, listed or not. */
  distinct: number;
  missing: number;
  /** Null unless the column holds numbers. */
  min: number | null;
  /** Whether it holds whole numbers only. */
  whole: boolean;
}

export interface WrittenFile {
  path: string;
  /** A name to suggest when saving it. */
  fileName: string;
}

/** The file holds the table's columns, then `predicted` and each group's score. */
export interface Predictions extends WrittenFile {
  rows: number;
  /** The rows that have a prediction. */
  predicted: number;
  /** What left rows blank, and what reading the table guessed. */
  notes: Note[];
  /** The added columns, and their cells in the first rows. */
  columns: string[];
  preview: Cell[][];
}

export interface FolderListing {
  folder: string;
  parent: string | null;
  /** The folder's path with the separator that a file name follows. */
  prefix: string;
  entries: { name: string; path: string; kind: 'folder' | 'project' }[];
}
