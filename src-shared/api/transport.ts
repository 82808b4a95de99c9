import type { Failure } from '../errors';
import type { CommandName } from './commands';
import type { Job, Workspace } from './views';

export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; failure: Failure };

/** What the back end tells the window unasked. A `workspace` event precedes the reply of the call that caused it. */
export type AppEvent =
  | { type: 'workspace'; workspace: Workspace }
  | { type: 'jobs'; jobs: Job[] }
  | { type: 'command'; command: CommandName }
  /** Something failed outside any call, such as opening a double-clicked file. */
  | { type: 'problem'; message: string };
