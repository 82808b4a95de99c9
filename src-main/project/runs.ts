import { hostname, uptime } from 'node:os';
import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/errors';
import type { DatasetSummary, RunStatus, RunSummary, Sweep, SweepAxis } from '@shared/project';
import type { Settings } from '@shared/settings/definitions';
import { ENGINE_VERSION } from '@shared/version';
import type { ProjectFile } from './file';
import { runRecord, stageKeysRecord, sweepRecord } from './records';
import { stageKeys } from './stage-keys';
import type { StageKeys } from './stage-keys';

export interface NewRun {
  name: string;
  settings: Settings;
}

export type RunLabels = Partial<Pick<RunSummary, 'name' | 'annotation' | 'starred'>>;

const VISIBLE_RUNS = `
  SELECT id, dataset_id AS datasetId, sweep_id AS sweepId, name, annotation, starred, status, error, owner, settings,
    fingerprint, engine_version AS engineVersion, created_at AS createdAt, seconds, group_sizes AS groupSizes
  FROM runs
  WHERE deleted_at IS NULL AND dataset_id IN (SELECT id FROM datasets WHERE deleted_at IS NULL)`;

/** A run on a dataset's former data is listed under the dataset itself. */
const CURRENT_DATASET = '(SELECT coalesce(former_of, id) FROM datasets WHERE id = @datasetId)';

const isUnderWay = (status: RunStatus): boolean => status === 'queued' || status === 'running';

/** The process that queued a run. */
interface Owner {
  host: string;
  pid: number;
  /** When it took the run, in milliseconds since 1970. */
  since: number;
}

const thisProcess = (): Owner => ({ host: hostname(), pid: process.pid, since: Date.now() });

/** Whether the owner is another process that still runs. One on another machine cannot be asked, and counts as gone. */
function isAliveElsewhere({ host, pid, since }: Owner): boolean {
  // After a restart, its number may belong to anything.
  const bootedAt = Date.now() - uptime() * 1000;
  if (host !== hostname() || pid === process.pid || since < bootedAt) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The list of runs, and each one's way from queued to ended. */
export class RunStore {
  /** The runs that this process has queued and not yet ended. */
  private readonly owned = new Set<number>();

  constructor(private readonly file: ProjectFile) {}

  list(): RunSummary[] {
    return this.file.read((db) =>
      db
        .prepare(`${VISIBLE_RUNS} ORDER BY id`)
        .all()
        .map((row) => this.toSummary(row)),
    );
  }

  summary(id: number): RunSummary {
    return this.file.read((db) => {
      const row = db.prepare(`${VISIBLE_RUNS} AND id = ?`).get(id);
      if (!row) throw new InputError(`This project has no run ${id}. It may have been deleted.`);
      return this.toSummary(row);
    });
  }

  countUnderWayElsewhere(): number {
    return this.file.read((db) =>
      db
        .prepare(`${VISIBLE_RUNS} AND owner IS NOT NULL`)
        .all()
        .map((row) => this.toSummary(row))
        .filter(({ id, status }) => isUnderWay(status) && !this.owned.has(id)),
    ).length;
  }

  stageKeys(id: number): StageKeys {
    const query =
      'SELECT prepare_key AS prepare, select_key AS "select", network_key AS network FROM runs WHERE id = ?';
    return this.file.read((db) => stageKeysRecord.parse(db.prepare(query).get(id)));
  }

  sweeps(): Sweep[] {
    const query = `SELECT id, dataset_id AS datasetId, axes FROM sweeps WHERE id IN (SELECT sweepId FROM (${VISIBLE_RUNS}))`;
    return this.file.read((db) =>
      db
        .prepare(query)
        .all()
        .map((row) => sweepRecord.parse(row)),
    );
  }

  add(dataset: DatasetSummary, run: NewRun): number {
    const id = this.file.write((db) => insertRun(db, dataset, run, null));
    this.owned.add(id);
    return id;
  }

  addSweep(dataset: DatasetSummary, axes: SweepAxis[], runs: NewRun[]): { sweepId: number; runIds: number[] } {
    const sweep = this.file.write((db) => {
      const insert = db.prepare(`INSERT INTO sweeps VALUES (NULL, ${CURRENT_DATASET}, @axes)`);
      const sweepId = Number(insert.run({ datasetId: dataset.id, axes: JSON.stringify(axes) }).lastInsertRowid);
      return { sweepId, runIds: runs.map((run) => insertRun(db, dataset, run, sweepId)) };
    });
    for (const id of sweep.runIds) this.owned.add(id);
    return sweep;
  }

  /** Queues a failed, cancelled or interrupted run again. */
  requeue(id: number): void {
    this.file.write((db) => {
      const { name, status, fingerprint, settings, engineVersion } = this.summary(id);
      if (status === 'done' || isUnderWay(status)) {
        throw new InputError(`“${name}” is already ${status}. Duplicate it to run it with other settings.`);
      }
      if (engineVersion !== ENGINE_VERSION) {
        // An early answer belongs to the engine that gave it.
        for (const table of ['results', 'groupings']) db.prepare(`DELETE FROM ${table} WHERE run_id = ?`).run(id);
        db.prepare('UPDATE runs SET group_sizes = NULL WHERE id = ?').run(id);
      }
      db.prepare(
        `UPDATE runs SET status = 'queued', error = NULL, owner = @owner, engine_version = @engineVersion,
           prepare_key = @prepare, select_key = @select, network_key = @network WHERE id = @id`,
      ).run({ ...claim(fingerprint, settings), id });
    });
    this.owned.add(id);
  }

  markRunning(id: number): void {
    this.file.write((db) =>
      db.prepare(`UPDATE runs SET status = 'running' WHERE id = ? AND status = 'queued'`).run(id),
    );
  }

  /** Ends a run without a result. If even this cannot be saved, the run shows as interrupted. */
  markStopped(id: number, status: 'failed' | 'cancelled', error: string | null): void {
    if (this.owned.delete(id)) this.recordStop([id], status, error);
  }

  /** Records this process's unfinished runs as interrupted, in a file that it is about to leave. */
  markOwnInterrupted(): void {
    if (this.owned.size > 0) this.recordStop([...this.owned], 'interrupted', null);
  }

  disown(id?: number): void {
    if (id === undefined) this.owned.clear();
    else this.owned.delete(id);
  }

  label(id: number, { name, annotation, starred }: RunLabels): void {
    this.file.write((db) => {
      const run = this.summary(id);
      db.prepare('UPDATE runs SET name = ?, annotation = ?, starred = ? WHERE id = ?').run(
        name ?? run.name,
        annotation ?? run.annotation,
        Number(starred ?? run.starred),
        id,
      );
    });
  }

  private recordStop(ids: number[], status: RunStatus, error: string | null): void {
    try {
      this.file.write((db) => {
        const update = db.prepare(
          `UPDATE runs SET status = ?, error = ?, owner = NULL WHERE id = ? AND status != 'done'`,
        );
        for (const id of ids) update.run(status, error, id);
      });
    } catch {
      // The disk that stopped the run can refuse this too. A run without a live owner reads as interrupted.
    }
  }

  private toSummary(row: unknown): RunSummary {
    const { owner, ...run } = runRecord.parse(row);
    const abandoned = isUnderWay(run.status) && !this.owned.has(run.id) && !(owner && isAliveElsewhere(owner));
    return abandoned ? { ...run, status: 'interrupted' } : run;
  }
}

function claim(fingerprint: string, settings: Settings): StageKeys & { owner: string; engineVersion: string } {
  return { ...stageKeys(fingerprint, settings), owner: JSON.stringify(thisProcess()), engineVersion: ENGINE_VERSION };
}

function insertRun(db: Database, dataset: DatasetSummary, { name, settings }: NewRun, sweepId: number | null): number {
  const { lastInsertRowid } = db
    .prepare(
      `INSERT INTO runs (dataset_id, sweep_id, name, status, owner, settings, fingerprint, engine_version,
         prepare_key, select_key, network_key, created_at)
       VALUES (${CURRENT_DATASET}, @sweepId, @name, 'queued', @owner, @settings, @fingerprint, @engineVersion,
         @prepare, @select, @network, @createdAt)`,
    )
    .run({
      ...claim(dataset.fingerprint, settings),
      datasetId: dataset.id,
      sweepId,
      name,
      settings: JSON.stringify(settings),
      fingerprint: dataset.fingerprint,
      createdAt: new Date().toISOString(),
    });
  return Number(lastInsertRowid);
}
