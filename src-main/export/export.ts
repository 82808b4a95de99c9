import type { FileFormat } from '@shared/export-formats';
import { csvText } from './csv';
import { fullJson } from './full-json';
import { graphml } from './graphml';
import { replaceFile } from './replace-file';
import type { Content } from './replace-file';
import type { ExportSource } from './source';
import { predictorRows } from './tables';

// The formats that need figures, the engine or the workbook library load them on demand.
const WRITERS: Record<FileFormat, (source: ExportSource) => Content | Promise<Content>> = {
  html: async (source) => (await import('./report/report')).reportHtml(source.run, source.dataset),
  csv: ({ run }) => csvText(predictorRows(run)),
  xlsx: async (source) => (await import('./workbook')).workbook(source),
  scores: async (source) => (await import('./scores')).scoresCsv(source.run, source.table()),
  graphml: ({ run }) => graphml(run),
  json: fullJson,
};

export async function writeExport(format: FileFormat, source: ExportSource, path: string): Promise<void> {
  await replaceFile(path, await WRITERS[format](source));
}
