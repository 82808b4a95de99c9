import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/errors';
import { hasAnswer } from '@shared/project';
import type { FinishedRun, Run } from '@shared/project';
import type { Analysis } from '@shared/results/analysis';
import type { BaselineReport, ModelReport } from '@shared/results/models';
import type { SplitDetail, SplitGrouping } from '@shared/results/split';
import type { ProjectFile } from './file';
import { expandGrouping, pack, shrinkGrouping, unpack } from './packing';
import { InconsistencyError } from './problems';
import { readableText, resultRecord } from './records';
import type { RunStore } from './runs';
import type { StageStore } from './stages';

export interface RunOutcome {
  analysis: Analysis;
  /** One for each split. */
  groupings: SplitGrouping[];
  seconds: number;
}

/** So few tests take less room than is worth reading their network for. */
const FEW_TESTS = 30;

export interface Reports {
  models: ModelReport;
  baselines: BaselineReport;
}

/** False if another process has finished or deleted the run meanwhile. */
function writeAnalysis(db: Database, id: number, analysis: Analysis): boolean {
  const text = readableText(resultRecord.shape.analysis, analysis);
  const sizes = JSON.stringify(analysis.groups.map(({ members }) => members.length));
  const { changes } = db.prepare(`UPDATE runs SET group_sizes = ? WHERE id = ? AND status != 'done'`).run(sizes, id);
  if (changes === 0) return false;
  db.prepare(
    'INSERT INTO results (run_id, analysis) VALUES (?, ?) ON CONFLICT DO UPDATE SET analysis = excluded.analysis',
  ).run(id, text);
  return true;
}

/** What runs found. Once a run is done, its analysis never changes. */
export class ResultStore {
  constructor(
    private readonly file: ProjectFile,
    private readonly runs: RunStore,
    private readonly stages: StageStore,
  ) {}

  run(id: number): Run {
    return this.file.read((db) => {
      const summary = this.runs.summary(id);
      if (!hasAnswer(summary)) return { ...summary, analysis: null, models: null, baselines: null };
      const row = db.prepare('SELECT analysis, models, baselines FROM results WHERE run_id = ?').get(id);
      return { ...summary, ...resultRecord.parse(row) };
    });
  }

  finishedRun(id: number): FinishedRun {
    const { analysis, ...run } = this.run(id);
    if (analysis) return { ...run, analysis };
    const remedy = run.status === 'queued' || run.status === 'running' ? 'Wait for it to finish.' : 'Run it again.';
    throw new InputError(`Run ${id}, “${run.name}”, has no result: its status is ${run.status}. ${remedy}`);
  }

  split(id: number, split: number): SplitDetail {
    return this.file.read((db) => {
      const { status } = this.runs.summary(id);
      const row = db.prepare('SELECT value, packed FROM groupings WHERE run_id = ? AND split = ?').get(id, split);
      if (status !== 'done' || (!row && split >= this.finishedRun(id).analysis.splitCount)) {
        throw new InputError(`Run ${id} has no split ${split + 1}.`);
      }
      const stages = this.stages.of(this.runs.stageKeys(id));
      const [selection, network] = [stages.get('selection', split), stages.get('network', split)];
      const grouping = network && expandGrouping(unpack(row), network);
      if (!selection || !grouping || network.names.length !== grouping.labels.length) {
        throw new InconsistencyError(`split ${split + 1} of run ${id} is incomplete`);
      }
      return { selection, network, grouping, path: stages.get('path', split) };
    });
  }

  /** Saves the answer of a run whose splits are yet to come. */
  answer(id: number, analysis: Analysis): void {
    this.stages.save();
    this.file.write((db) => writeAnalysis(db, id, analysis));
  }

  finish(id: number, { analysis, groupings, seconds }: RunOutcome): void {
    this.stages.save();
    this.file.write((db) => {
      if (!writeAnalysis(db, id, analysis)) return;
      const tau = db
        .prepare(
          `UPDATE runs SET status = 'done', error = NULL, owner = NULL, seconds = ? WHERE id = ?
           RETURNING settings ->> 'tau'`,
        )
        .pluck()
        .get(seconds, id) as number;
      const stages = this.stages.of(this.runs.stageKeys(id));
      const insert = db.prepare(`INSERT INTO groupings VALUES (?, ?, '', ?)`);
      groupings.forEach((grouping, split) => {
        const network = grouping.tests.length > FEW_TESTS && stages.get('network', split);
        insert.run(id, split, pack(network ? shrinkGrouping(grouping, network, tau) : grouping));
      });
    });
    this.runs.disown(id);
  }

  attach<Kind extends keyof Reports>(id: number, kind: Kind, report: Reports[Kind]): void {
    const text = readableText(resultRecord.shape[kind], report);
    this.file.write((db) => db.prepare(`UPDATE results SET ${kind} = ? WHERE run_id = ?`).run(text, id));
  }
}
