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

interface Answer {
  analysis: Analysis;
  /** One for each split. */
  groupings: SplitGrouping[];
}

export interface RunOutcome extends Answer {
  seconds: number;
}

/** So few tests take less room than is worth reading their network for. */
const FEW_TESTS = 30;

export interface Reports {
  models: ModelReport;
  baselines: BaselineReport;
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
      const run = this.runs.summary(id);
      const row = db.prepare('SELECT value, packed FROM groupings WHERE run_id = ? AND split = ?').get(id, split);
      if (!hasAnswer(run) || (!row && split >= this.finishedRun(id).analysis.splitCount)) {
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

  /** Saves the answer so far, and the splits that it rests on. */
  saveAnswer(id: number, answer: Answer): void {
    this.stages.save();
    this.writeAnswer(id, answer);
  }

  finish(id: number, outcome: RunOutcome): void {
    this.stages.save();
    this.file.write((db) => {
      this.writeAnswer(id, outcome);
      db.prepare(
        `UPDATE runs SET status = 'done', error = NULL, owner = NULL, seconds = ? WHERE id = ? AND status != 'done'`,
      ).run(outcome.seconds, id);
    });
    this.runs.disown(id);
  }

  attach<Kind extends keyof Reports>(id: number, kind: Kind, report: Reports[Kind]): void {
    const text = readableText(resultRecord.shape[kind], report);
    this.file.write((db) => db.prepare(`UPDATE results SET ${kind} = ? WHERE run_id = ?`).run(text, id));
  }

  private writeAnswer(id: number, { analysis, groupings }: Answer): void {
    const text = readableText(resultRecord.shape.analysis, analysis);
    const sizes = JSON.stringify(analysis.groups.map(({ members }) => members.length));
    this.file.write((db) => {
      const tau = db
        .prepare(`UPDATE runs SET group_sizes = ? WHERE id = ? AND status != 'done' RETURNING settings ->> 'tau'`)
        .pluck()
        .get(sizes, id) as number | undefined;
      // Another process has finished or deleted it meanwhile.
      if (tau === undefined) return;
      db.prepare(
        'INSERT INTO results (run_id, analysis) VALUES (?, ?) ON CONFLICT DO UPDATE SET analysis = excluded.analysis',
      ).run(id, text);
      const stages = this.stages.of(this.runs.stageKeys(id));
      const saved = db.prepare('SELECT count(*) FROM groupings WHERE run_id = ?').pluck().get(id) as number;
      const insert = db.prepare(`INSERT INTO groupings VALUES (?, ?, '', ?)`);
      for (let split = saved; split < groupings.length; split++) {
        const grouping = groupings[split];
        const network = grouping.tests.length > FEW_TESTS && stages.get('network', split);
        insert.run(id, split, pack(network ? shrinkGrouping(grouping, network, tau) : grouping));
      }
    });
  }
}
