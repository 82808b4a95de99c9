import type { ImportOptions } from '@shared/import-options';
import type { Analysis } from '@shared/results/analysis';
import type { Settings } from '@shared/settings/definitions';
import type { Column } from '@shared/table';
import { runStep } from '../engine/analyze';
import type { Step } from '../engine/analyze';
import type { Design } from '../engine/design';
import type { StudyBatch } from '../engine/studies/studies';
import { tableBatches } from './protocol';
import type { TaskUpdate } from './protocol';

export interface TaskContext {
  /** The design last sent to this worker. */
  design(): Design;
  /** The columns of the table sent to this worker. */
  columns: Column[];
  send(update: TaskUpdate): void;
}

interface FileInput {
  path: string;
  options: ImportOptions;
  origin?: 'given' | 'inherited';
}

interface AnsweredRun {
  settings: Settings;
  analysis: Analysis;
}

/** All that a worker can do. What a plain run does not need is loaded on first use. */
export const TASKS = {
  step: ({ settings, step }: { settings: Settings; step: Step }, context: TaskContext) =>
    runStep(context.design(), settings, step),

  modelFold: async ({ settings, fold }: { settings: Settings; fold: number }, context: TaskContext) => {
    const { evaluateModelFold } = await import('../engine/models/held-out');
    return evaluateModelFold(context.design(), settings, fold);
  },

  baselines: async ({ settings, analysis }: AnsweredRun, context: TaskContext) => {
    const { computeBaselines } = await import('../engine/baselines/baselines');
    return computeBaselines(context.design(), settings, analysis);
  },

  diagnose: async ({ rows, settings, analysis }: AnsweredRun & { rows: number }, { columns }: TaskContext) => {
    const { diagnose } = await import('../engine/diagnostics/diagnose');
    return diagnose({ rows, columns }, settings, analysis);
  },

  studyBatch: async (batch: StudyBatch, context: TaskContext) => {
    const { runStudyBatch } = await import('../engine/studies/studies');
    return runStudyBatch(batch, batch.subject && context.design());
  },

  preview: async ({ path, options }: FileInput) => {
    const { previewTable } = await import('../import/preview');
    return previewTable(path, options);
  },

  readTable: async ({ path, options, origin }: FileInput, context: TaskContext) => {
    const { readTable } = await import('../import/read-table');
    const { table, notes } = await readTable(
      path,
      options,
      (share) => context.send({ type: 'progress', share }),
      origin,
    );
    for (const columns of tableBatches(table)) context.send({ type: 'columns', columns });
    return { rows: table.rows, notes };
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
