import type { CallName, CallOutput, CheckedInput } from '@shared/api/calls';
import type { Workspace } from '@shared/api/views';
import type { WorkerPool } from '../runs/pool';
import type { StartWorker } from '../runs/protocol';
import type { JobQueue } from '../runs/queue';
import type { Desk } from './desk';
import type { ExampleEntry } from './examples';
import type { Recents } from './preferences';
import type { Scratch } from './scratch';

/** What handlers work with. Built once for each window. */
export interface Services {
  desk: Desk;
  recents: Recents;
  scratch: Scratch;
  examples: ExampleEntry[];
  jobs: JobQueue;
  pool: WorkerPool;
  startWorker: StartWorker;
  /** The folder at which a browser's file chooser opens. */
  startFolder: string;
  workspace(): Workspace;
  /** Tells the window that the workspace has changed. */
  announce(): void;
  /** Tells the user of a failure outside any call. */
  warn(message: string): void;
}

type Returned<Name extends CallName> = CallOutput<Name> extends null ? void : CallOutput<Name>;

/** The handlers of the calls whose names start with one of the given words. */
export type Handlers<Feature extends string = string> = {
  [Name in CallName & `${Feature}.${string}`]: (
    input: CheckedInput<Name>,
    services: Services,
  ) => Returned<Name> | Promise<Returned<Name>>;
};
