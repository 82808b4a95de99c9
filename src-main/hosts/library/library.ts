import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { InputError } from '@shared/errors';
import { nearestName } from '@shared/expressions/nearest-name';
import { importOptionsSchema } from '@shared/import-options';
import type { ImportOptions } from '@shared/import-options';
import { withImportNotes } from '@shared/notes';
import type { Analysis, PredictorResult } from '@shared/results/analysis';
import { fittedModelSchema } from '@shared/results/terms';
import { z } from '@shared/schema';
import { PRESETS, SETTING_NAMES } from '@shared/settings/definitions';
import type { PresetName, Settings } from '@shared/settings/definitions';
import { predictTable } from '../../engine/models/fitted';
import { settingsFor } from '../../engine/prepare/response';
import { unsavedRunJson } from '../../export/run-json';
import { tableFromColumns } from '../../import/from-columns';
import { readTable as readFile } from '../../import/read-table';
import { fingerprintOf } from '../../project/fingerprint';
import { computeRun } from '../../runs/compute-run';
import { WorkerPool } from '../../runs/pool';
import { nameRun } from '../../runs/run-name';
import { startThread } from '../node/threads';
import type * as Public from './kindred';

export { InputError };

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Holds<Checks extends true[]> = Checks;
/** The published types cannot fall behind: this stops compiling when they do. */
export type Published = Holds<
  [
    Same<Required<Public.Settings>, Settings>,
    Same<Required<Public.ImportOptions>, Required<ImportOptions>>,
    Same<Required<Public.Predictor>, Required<PredictorResult>>,
  ]
>;

function checked<Value>(schema: z.ZodType<Value>, value: unknown, what: string): Value {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(
    `${what} ${path.length > 0 ? `${path.join('.')} ` : ''}cannot be used. ${message}.`,
    path[0]?.toString(),
  );
}

function checkTable(table: Public.Table): void {
  if (Number.isInteger(table?.rows) && Array.isArray(table.columns)) return;
  throw new InputError(
    'That is not a table. Pass what “await readTable(…)” gives, which also takes columns in memory.',
  );
}

export const readTable: typeof Public.readTable = async (source, given = {}) => {
  const options = checked(importOptionsSchema, given, 'The import option');
  const file =
    source instanceof URL ? fileURLToPath(source) : source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const isFile = typeof file === 'string' || file instanceof Uint8Array;
  const { table, notes } = isFile ? await readFile(file, options) : tableFromColumns(file, options);
  return { ...table, notes };
};

const controlSchema = z.object({
  preset: z.literal(Object.keys(PRESETS) as PresetName[]).optional(),
  workers: z.int().min(1).default(availableParallelism),
});

export const analyze: typeof Public.analyze = async (table, wanted, control) => {
  checkTable(table);
  const { preset: presetName, workers: size, onProgress, onAnswer, signal, ...given } = { ...wanted, ...control };
  const { preset, workers } = checked(controlSchema, { preset: presetName, workers: size }, 'The option');
  const unknown = Object.keys(given).find((name) => !(SETTING_NAMES as string[]).includes(name));
  if (unknown !== undefined) {
    const nearest = nearestName(unknown, SETTING_NAMES);
    throw new InputError(
      `There is no setting named “${unknown}”. ${nearest ? `Did you mean “${nearest}”?` : 'Leave it out.'}`,
      unknown,
    );
  }

  const settings = settingsFor(table, given, preset);
  const [startedAt, fingerprint] = [performance.now(), fingerprintOf(table)];
  function resultOf(analysis: Analysis): Public.Result {
    const seconds = (performance.now() - startedAt) / 1000;
    const json = unsavedRunJson({ name: nameRun(settings, []), settings, fingerprint, analysis, seconds });
    const result: Public.Result = { ...json, notes: withImportNotes(json.notes, table.notes ?? []) };
    // As printed: no field is undefined, and nothing is shared with the caller's settings.
    return JSON.parse(JSON.stringify(result)) as Public.Result;
  }

  // Every step runs on another thread, so the caller's stays free.
  const pool = new WorkerPool({
    start: startThread,
    size: workers,
    onRetry: (message) => process.emitWarning(message),
  });
  try {
    const request = { settings, table: () => table, signal, onProgress };
    const { analysis } = await computeRun(pool, {
      ...request,
      onAnswer: onAnswer && ((early) => onAnswer(resultOf(early))),
    });
    signal?.throwIfAborted();
    return resultOf(analysis);
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    pool.close();
  }
};

export const predict: typeof Public.predict = (result, table) => {
  if (!result?.model) {
    throw new InputError(
      'There is no model here. Pass what “await analyze(…)” gives, for a run that does not compare factors.',
    );
  }
  checkTable(table);
  const { columns, notes } = predictTable(checked(fittedModelSchema, result.model, 'The model'), table);
  const [predicted, ...scores] = columns.map(({ values }) =>
    Array.from(values, (value) => (Number.isNaN(value) ? null : value)),
  );
  return { predicted, scores, notes };
};
