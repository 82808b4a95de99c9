import { withImportNotes } from '@shared/notes';
import { runJson } from './run-json';
import type { ExportSource } from './source';

/** Everything known of a run. Splits are read and written one at a time, a line each. */
export function* fullJson(source: ExportSource): Generator<string> {
  const { run, dataset } = source;
  const { pairs, splitLabels, splitCount } = run.analysis;
  const { name, rows, columnCount, fingerprint, notes } = dataset;
  const { fileName, options } = dataset.source;
  const fields = {
    ...runJson(run),
    notes: withImportNotes(run.analysis.notes, notes),
    dataset: { name, fileName, options, rows, columnCount, fingerprint, notes },
    pairs,
    splitLabels,
  };
  yield '{\n';
  for (const [key, value] of Object.entries(fields)) yield `"${key}": ${JSON.stringify(value)},\n`;
  yield '"splits": [';
  for (let split = 0; split < splitCount; split++) yield `${split ? ',' : ''}\n${JSON.stringify(source.split(split))}`;
  yield '\n]}\n';
}
