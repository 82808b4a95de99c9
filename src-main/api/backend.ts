import { CALL_INPUTS } from '@shared/api/calls';
import type { CallName } from '@shared/api/calls';
import { toReply } from '@shared/api/reply';
import type { Answer, AppEvent, WorkspaceEvent } from '@shared/api/transport';
import type { Workspace } from '@shared/api/views';
import { InputError, toFailure } from '@shared/errors';
import type { z } from '@shared/schema';
import { WorkerPool } from '../runs/pool';
import type { StartWorker } from '../runs/protocol';
import { JobQueue } from '../runs/queue';
import { Desk, OutsideWatch } from './desk';
import { loadExamples } from './examples';
import { datasetHandlers } from './handlers/datasets';
import { importHandlers } from './handlers/imports';
import { jobHandlers } from './handlers/jobs';
import { projectHandlers } from './handlers/projects';
import { runHandlers } from './handlers/runs';
import { Recents } from './preferences';
import { Scratch } from './scratch';
import type { Handlers, Services } from './services';

const HANDLERS: Handlers = {
  ...projectHandlers,
  ...importHandlers,
  ...datasetHandlers,
  ...runHandlers,
  ...jobHandlers,
};

const JOB_EVENT_MS = 80;

export interface BackendOptions {
  /** Kindred's own folder, for untitled projects and preferences. */
  home: string;
  resources: string;
  startFolder: string;
  startWorker: StartWorker;
  workers: number;
}

export function checkInput<Value>(call: string, schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`The request ${call} has an invalid ${path.join('.') || 'input'}. ${message}.`);
}

/** Everything behind one window. A host passes calls in and events out. */
export class Backend {
  readonly services: Services;
  private readonly listeners = new Set<(event: AppEvent) => void>();
  private readonly watch: OutsideWatch;
  private latest: WorkspaceEvent;
  private jobTimer: NodeJS.Timeout | null = null;

  constructor({ home, resources, startFolder, startWorker, workers }: BackendOptions) {
    const warn = (message: string): void => this.emit({ type: 'problem', message });
    const recents = new Recents(home);
    const jobs = new JobQueue(() => this.announceJobsSoon());
    this.services = {
      desk: new Desk(home, recents, () => jobs.cancel(({ kind }) => kind !== 'study')),
      recents,
      scratch: new Scratch(),
      examples: loadExamples(resources),
      jobs,
      pool: new WorkerPool({ start: startWorker, size: workers, onRetry: warn }),
      startWorker,
      startFolder,
      workspace: () => this.workspace(),
      announce: () => this.announce(),
      warn,
    };
    this.latest = { type: 'workspace', workspace: this.workspace(), revision: 0 };
    this.watch = new OutsideWatch(this.services.desk, () => this.announce());
  }

  /** Never rejects, and trusts neither argument. */
  async answer(name: unknown, input: unknown): Promise<Answer> {
    const before = this.latest;
    const reply = await toReply(async () => {
      if (typeof name !== 'string' || !Object.hasOwn(CALL_INPUTS, name)) throw new InputError('There is no such call.');
      const checked = checkInput<unknown>(name, CALL_INPUTS[name as CallName], input);
      return (await HANDLERS[name as CallName](checked as never, this.services)) ?? null;
    });
    return { reply, change: this.latest === before ? null : this.latest };
  }

  /** The listener hears the present state first. Returns a function that stops listening. */
  listen(listener: (event: AppEvent) => void): () => void {
    this.listeners.add(listener);
    listener(this.latest);
    listener({ type: 'jobs', jobs: this.services.jobs.list() });
    return () => this.listeners.delete(listener);
  }

  emit(event: AppEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  close(): void {
    const { desk, jobs, pool, scratch } = this.services;
    this.listeners.clear();
    this.watch.stop();
    desk.close();
    jobs.cancel(() => true);
    pool.close();
    scratch.clear();
  }

  private workspace(): Workspace {
    const { desk, recents, examples } = this.services;
    return {
      project: desk.view(),
      recents: recents.list(),
      examples: examples.map(({ id, title, description, credit, rows, columns }) => ({
        id,
        title,
        description,
        credit,
        rows,
        columns,
      })),
    };
  }

  private announce(): void {
    try {
      this.latest = { type: 'workspace', workspace: this.workspace(), revision: this.latest.revision + 1 };
      this.emit(this.latest);
    } catch (error) {
      this.services.warn(toFailure(error).message);
    }
  }

  private announceJobsSoon(): void {
    this.jobTimer ??= setTimeout(() => {
      this.jobTimer = null;
      this.emit({ type: 'jobs', jobs: this.services.jobs.list() });
    }, JOB_EVENT_MS);
  }
}
