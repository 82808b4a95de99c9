import { sweepAxesSchema } from '@shared/api/calls';
import { importOptionsSchema } from '@shared/import-options';
import { LIMITS } from '@shared/limits';
import { noteSchema } from '@shared/notes';
import { RUN_STATUSES } from '@shared/project';
import { analysisSchema } from '@shared/results/analysis';
import { baselineReportSchema, modelReportSchema } from '@shared/results/models';
import {
  designSummarySchema,
  searchSchema,
  selectionPathSchema,
  splitNetworkSchema,
  splitSelectionSchema,
} from '@shared/results/split';
import { z } from '@shared/schema';
import { settingsSchema } from '@shared/settings/definitions';
import { COLUMN_KINDS } from '@shared/table';

// A project may come from a stranger, so every record passes one of these schemas on its way out of the file.

function json<Value>(schema: z.ZodType<Value>): z.ZodType<Value> {
  return z.string().transform((text) => schema.parse(JSON.parse(text)));
}

/** JSON turns NaN into null, which would later read as damage, so such a value is refused before it is saved. */
export function requireReadable(record: z.ZodType, value: unknown): void {
  try {
    record.parse(value);
  } catch (cause) {
    throw new Error('The analysis gave a value that is not a number. Check the columns for extreme values.', { cause });
  }
}

export function readableText(record: z.ZodType, value: unknown): string {
  const text = JSON.stringify(value);
  requireReadable(record, text);
  return text;
}

const allOfLength = (length: number, lists: unknown[][]): boolean => lists.every((list) => list.length === length);

export const datasetRecord = z.object({
  id: z.int(),
  name: z.string(),
  rows: z.int().min(0).max(LIMITS.rows),
  columnCount: z.int().min(0).max(LIMITS.columns),
  fingerprint: z.string(),
});

export const datasetDetailRecord = datasetRecord.extend({
  source: json(z.object({ path: z.string().nullable(), fileName: z.string(), options: importOptionsSchema })),
  notes: json(z.array(noteSchema)),
  setup: json(settingsSchema),
});

const columnHead = z.object({ name: z.string().min(1), kind: z.enum(COLUMN_KINDS) });

export const columnSummaryRecord = columnHead.extend({
  missing: z.int(),
  mean: z.number().nullable(),
  levels: z.int().nullable(),
  hasNumbers: z.int().transform((has) => (has ? true : undefined)),
});

export const columnRecord = columnHead.extend({
  levels: json(z.array(z.string())).nullable(),
  numbers: json(z.array(z.number().nullable())).nullable(),
  cells: z.instanceof(Uint8Array),
});

export const sweepRecord = z.object({ id: z.int(), datasetId: z.int(), axes: json(sweepAxesSchema) });

export const runRecord = z.object({
  id: z.int(),
  datasetId: z.int(),
  sweepId: z.int().nullable(),
  name: z.string(),
  annotation: z.string(),
  starred: z.int().transform(Boolean),
  status: z.enum(RUN_STATUSES),
  error: z.string().nullable(),
  owner: json(z.object({ host: z.string(), pid: z.int().min(1), since: z.number() })).nullable(),
  settings: json(settingsSchema),
  fingerprint: z.string(),
  engineVersion: z.string(),
  createdAt: z.iso.datetime(),
  seconds: z.number().nullable(),
  groupSizes: json(z.array(z.int())).nullable(),
});

export const stageKeysRecord = z.object({ prepare: z.string(), select: z.string(), network: z.string() });

const analysis = analysisSchema.refine(({ groups, predictors, pairs, splitLabels, splitCount }) => {
  const names = new Set(predictors.map(({ name }) => name));
  const { agreement, weight } = pairs;
  return (
    names.size === predictors.length &&
    splitCount <= LIMITS.splits &&
    [...pairs.names, ...groups.flatMap(({ members }) => members)].every((name) => names.has(name)) &&
    predictors.every(({ group }) => group === null || (group >= 1 && group <= groups.length)) &&
    allOfLength(pairs.names.length, [agreement, weight, splitLabels, ...agreement, ...weight]) &&
    allOfLength(splitCount, splitLabels)
  );
});

export const resultRecord = z.object({
  analysis: json(analysis),
  models: json(modelReportSchema).nullable(),
  baselines: json(baselineReportSchema).nullable(),
});

/** A row of `stages` or `groupings`: JSON in format 1, and packed since. */
export const storedRecord = z.object({ value: z.string(), packed: z.instanceof(Uint8Array).nullable() });

export const STAGE_RECORDS = {
  summary: designSummarySchema,
  selection: splitSelectionSchema,
  path: selectionPathSchema,
  search: searchSchema,
  network: splitNetworkSchema.refine(
    ({ names, estimate, standardError, strength, metric, metricCovariance, edgeWeights }) =>
      allOfLength(names.length, [estimate, standardError, strength, metric]) &&
      allOfLength(names.length ** 2, [metricCovariance, edgeWeights]),
  ),
};
