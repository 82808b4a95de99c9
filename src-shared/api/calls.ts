import { FILE_FORMATS } from '../export-formats';
import type { ExpressionPreview } from '../expressions/syntax';
import { importOptionsSchema } from '../import-options';
import type { ImportPreview } from '../import-options';
import { LIMITS } from '../limits';
import type { Note } from '../notes';
import { nameSchema } from '../project';
import type { Dataset, Run } from '../project';
import type { Diagnostics } from '../results/diagnostics';
import type { BaselineReport, ModelReport } from '../results/models';
import type { DesignSummary, SplitDetail } from '../results/split';
import { STUDY_NAMES } from '../results/studies';
import type { StudyResult } from '../results/studies';
import { z } from '../schema';
import { SETTING_NAMES, SETTINGS, settingsSchema } from '../settings/definitions';
import type { Settings } from '../settings/definitions';
import type { Cell, ColumnSummary } from '../table';
import type { ColumnLevels, ColumnProfile, FolderListing, Job, Predictions, Workspace, WrittenFile } from './views';

const nothing = z.strictObject({});
const id = z.int().min(1);
const index = z.int().min(0);
const path = z.string().min(1).max(4096);
const name = nameSchema;
const byDataset = z.strictObject({ datasetId: id });
const byRun = z.strictObject({ runId: id });
const byRuns = z.strictObject({ runIds: z.array(id).min(1) });
const withSettings = byDataset.extend({ settings: settingsSchema });
const file = z.strictObject({ path, options: importOptionsSchema });
const texts = z.array(z.string()).default([]);
/** A dataset with computed columns. Each new one follows the imported columns, and one that replaces a column takes its place. */
const withComputed = byDataset.extend({ compute: texts });
const someRows = withComputed.extend({ firstRow: index, rowCount: index.max(1000) });
const someSettings = z.strictObject(
  Object.fromEntries(SETTING_NAMES.map((setting) => [setting, SETTINGS[setting].schema.optional()])),
) as unknown as z.ZodType<Partial<Settings>, Partial<Settings>>;
const columnIndices = z.array(index).max(500);

export const sweepAxesSchema = z
  .array(
    z.strictObject({
      setting: z.literal(SETTING_NAMES),
      values: z
        .array(z.union([z.string(), z.number(), z.null()]))
        .min(1)
        .max(LIMITS.sweepRuns),
    }),
  )
  .min(1)
  .max(2);

/** The input of every call that the screens can make. The back end checks each call against its schema. */
export const CALL_INPUTS = {
  'workspace.get': nothing,
  'folder.list': z.strictObject({ folder: path.nullable() }),
  'project.new': nothing,
  'project.open': z.strictObject({ path }),
  'project.saveAs': z.strictObject({ path, overwrite: z.boolean() }),
  'project.close': nothing,
  'project.forget': z.strictObject({ path }),
  'example.run': z.strictObject({ exampleId: z.string() }),
  'import.preview': file,
  'import.commit': file.extend({ name }),
  'dataset.get': byDataset,
  'dataset.rename': byDataset.extend({ name }),
  'dataset.delete': byDataset,
  'dataset.restore': byDataset,
  'dataset.update': file.extend({ datasetId: id }),
  'dataset.columns': withComputed,
  'dataset.levels': withComputed.extend({ column: z.string() }),
  'dataset.kept': someRows.extend({ where: texts }),
  'dataset.cells': someRows.extend({ columns: columnIndices }),
  'dataset.profiles': withComputed.extend({
    where: texts,
    columns: columnIndices,
    response: z.string(),
    asCategorical: texts,
    asNumeric: texts,
  }),
  'setup.save': withSettings,
  'setup.check': withSettings,
  'setup.recommend': byDataset.extend({ settings: someSettings }),
  'setup.preview': withComputed.extend({ where: texts, kind: z.enum(['compute', 'where']), text: z.string() }),
  'run.start': withSettings.extend({ name: name.optional() }),
  'run.sweep': withSettings.extend({ axes: sweepAxesSchema }),
  'run.retry': byRun,
  'run.get': byRun,
  'run.split': byRun.extend({ split: index }),
  'run.label': byRun.extend({
    name: name.optional(),
    annotation: z.string().max(100_000).optional(),
    starred: z.boolean().optional(),
  }),
  'run.delete': byRuns,
  'run.restore': byRuns,
  'run.command': byRun,
  'run.models': byRun,
  'run.baselines': byRun,
  'run.diagnostics': byRun,
  'run.predict': byRun.extend({ path, options: importOptionsSchema.default({}), out: path.optional() }),
  'run.export': byRun.extend({ format: z.literal(FILE_FORMATS), out: path.optional() }),
  'study.run': z.strictObject({
    study: z.literal(STUDY_NAMES),
    replicates: z.int().min(2).max(LIMITS.replicates),
    seed: SETTINGS.seed.schema,
    table: withSettings.optional(),
  }),
  'job.list': nothing,
  'job.cancel': z.strictObject({ jobIds: z.array(id) }),
} as const;

export type CallName = keyof typeof CALL_INPUTS;
export type CallInput<Name extends CallName> = z.input<(typeof CALL_INPUTS)[Name]>;
export type CheckedInput<Name extends CallName> = z.output<(typeof CALL_INPUTS)[Name]>;

/** Calls that are not listed answer null. */
interface Outputs {
  'workspace.get': Workspace;
  /** For choosing a project where there is no native dialog. A null folder means the starting one. */
  'folder.list': FolderListing;
  /** Adds the example to the open project, or to a new one, and queues its run. */
  'example.run': { datasetId: number; runId: number };
  'import.preview': ImportPreview;
  /** Answers when the import job ends. It starts a project if none is open. A name in use gets a number. */
  'import.commit': { datasetId: number };
  'dataset.get': Dataset;
  /** Replaces the table, and keeps the set-up and the runs. The notes say what has changed. */
  'dataset.update': { changed: boolean; notes: Note[] };
  'dataset.columns': ColumnSummary[];
  'dataset.levels': ColumnLevels;
  /** Whether each row passes the filters. */
  'dataset.kept': boolean[];
  /** Row by row. */
  'dataset.cells': Cell[][];
  'dataset.profiles': ColumnProfile[];
  /** Fails with the message that a run would fail with. */
  'setup.check': DesignSummary;
  /** The given settings over the recommended ones, with the family that suits the response unless one is given. */
  'setup.recommend': Settings;
  /** What `text` would give as the last computed column or filter. */
  'setup.preview': ExpressionPreview;
  /** Answers as soon as the run is queued. */
  'run.start': { runId: number };
  /** `skipped` says why any points of the grid were left out. */
  'run.sweep': { sweepId: number; runIds: number[]; skipped: string[] };
  /** A pooled run has its analysis before its splits are done. */
  'run.get': Run;
  'run.split': SplitDetail;
  /** A command line that reproduces the run. */
  'run.command': string;
  /** This and the next two answer when their job ends. Models and baselines are saved with the run. */
  'run.models': ModelReport;
  'run.baselines': BaselineReport;
  'study.run': StudyResult;
  /** Null for a run without a regression. */
  'run.diagnostics': Diagnostics | null;
  /** Scores the table at `path`. This and the next write to `out`, or else to a temporary file for the host to save. */
  'run.predict': Predictions;
  'run.export': WrittenFile;
  'job.list': Job[];
}

export type CallOutput<Name extends CallName> = Name extends keyof Outputs ? Outputs[Name] : null;
