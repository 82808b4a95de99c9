import type { ProjectView } from '../project';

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

export interface FolderListing {
  folder: string;
  parent: string | null;
  /** The folder's path with the separator that a file name follows. */
  prefix: string;
  entries: { name: string; path: string; kind: 'folder' | 'project' }[];
}
