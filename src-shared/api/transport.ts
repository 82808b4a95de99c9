import type { Failure } from '../errors';
import type { CommandName } from './commands';
import type { Job, Workspace } from './views';

export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; failure: Failure };

/** `revision` rises with each change, so that a window can tell a stale event from a fresh one. */
export interface WorkspaceEvent {
  type: 'workspace';
  workspace: Workspace;
  revision: number;
}

/** Replies and events travel apart, so a reply brings along the workspace that its call changed. */
export interface Answer {
  reply: Reply;
  change: WorkspaceEvent | null;
}

/** What the back end tells the window unasked. */
export type AppEvent =
  | WorkspaceEvent
  | { type: 'jobs'; jobs: Job[] }
  | { type: 'command'; command: CommandName }
  /** These two would stop the work under way, so the window asks first. */
  | { type: 'open-project'; path: string }
  | { type: 'close-window' }
  /** Something failed outside any call, such as opening a double-clicked file. */
  | { type: 'problem'; message: string };
