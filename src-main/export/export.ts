import type { FileFormat } from '@shared/export-formats';
import { csvChunks, csvText } from './csv';
import { graphml } from './graphml';
import { replaceFile } from './replace-file';
import type { Content } from './replace-file';
import { fullJson } from './run-json';
import type { ExportSource } from './source';
import { predictorRows } from './tables';

async function report({ run, dataset, table }: ExportSource): Promise<Content> {
  const { reportHtml } = await import('./report/report');
  const { diagnose } = await import('../engine/diagnostics/diagnose');
  return reportHtml(run, dataset, diagnose(table(), run.settings, run.analysis));
}

/** Every row and column of the table, then a score for each group, standardised by the rows that the run used. */
async function scoresCsv(source: ExportSource): Promise<Content> {
  const { modelOf, predictTable } = await import('../engine/models/fitted');
  const [table, { settings, analysis }] = [source.table(), source.run];
  const [, ...scores] = predictTable(modelOf(table, settings, analysis), table).columns;
  return csvChunks({ rows: table.rows, columns: [...table.columns, ...scores] });
}

// The formats that need figures, the engine or the workbook library load them on demand.
const WRITERS: Record<FileFormat, (source: ExportSource) => Content | Promise<Content>> = {
  html: report,
  csv: ({ run }) => csvText(predictorRows(run)),
  xlsx: async (source) => (await import('./workbook')).workbook(source),
  scores: scoresCsv,
  graphml: ({ run }) => graphml(run),
  json: fullJson,
};

export async function writeExport(format: FileFormat, source: ExportSource, path: string): Promise<void> {
  await replaceFile(path, await WRITERS[format](source));
}
