import { InputError } from '@shared/errors';
import type { FinishedRun, Run } from '@shared/project';
import type { Analysis } from '@shared/results/analysis';
import type { BaselineReport, ModelReport } from '@shared/results/models';
import type { SplitDetail, SplitGrouping } from '@shared/results/split';
import { splitCount } from '@shared/settings/rules';
import type { ProjectFile } from './file';
import { InconsistencyError } from './problems';
import { groupingRecord, readableText, resultRecord } from './records';
import type { RunStore } from './runs';
import type { StageStore } from './stages';

export interface RunOutcome {
  analysis: Analysis;
  /** One for each split. */
  groupings: SplitGrouping[];
  seconds: number;
}

export interface Reports {
  models: ModelReport;
  baselines: BaselineReport;
}

/** What finished runs found. An analysis is written once and never changed. */
export class ResultStore {
  constructor(
    private readonly file: ProjectFile,
    private readonly runs: RunStore,
    private readonly stages: StageStore,
  ) {}

  run(id: number): Run {
    return this.file.read((db) => {
      const summary = this.runs.summary(id);
      if (summary.status !== 'done') return { ...summary, analysis: null, models: null, baselines: null };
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
      const { status, settings } = this.runs.summary(id);
      if (status !== 'done' || split >= splitCount(settings))
        throw new InputError(`Run ${id} has no split ${split + 1}.`);
      const stages = this.stages.of(this.runs.stageKeys(id));
      const [selection, network] = [stages.get('selection', split), stages.get('network', split)];
      const text = db.prepare('SELECT value FROM groupings WHERE run_id = ? AND split = ?').pluck().get(id, split);
      const grouping = groupingRecord.parse(text);
      if (!selection || network?.names.length !== grouping.labels.length) {
        throw new InconsistencyError(`split ${split + 1} of run ${id} is incomplete`);
      }
      return { selection, network, grouping, path: stages.get('path', split) };
    });
  }

  finish(id: number, { analysis, groupings, seconds }: RunOutcome): void {
    const text = readableText(resultRecord.shape.analysis, analysis);
    this.stages.save();
    this.file.write((db) => {
      const sizes = JSON.stringify(analysis.groups.map(({ members }) => members.length));
      const { changes } = db
        .prepare(
          `UPDATE runs SET status = 'done', error = NULL, owner = NULL, seconds = ?, group_sizes = ?
           WHERE id = ? AND status != 'done'`,
        )
        .run(seconds, sizes, id);
      // Another process has finished or deleted it meanwhile.
      if (changes === 0) return;
      db.prepare('INSERT INTO results (run_id, analysis) VALUES (?, ?)').run(id, text);
      const insert = db.prepare('INSERT INTO groupings VALUES (?, ?, ?, NULL)');
      groupings.forEach((grouping, split) => insert.run(id, split, JSON.stringify(grouping)));
    });
    this.runs.disown(id);
  }

  attach<Kind extends keyof Reports>(id: number, kind: Kind, report: Reports[Kind]): void {
    const text = readableText(resultRecord.shape[kind], report);
    this.file.write((db) => db.prepare(`UPDATE results SET ${kind} = ? WHERE run_id = ?`).run(text, id));
  }
}
