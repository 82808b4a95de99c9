export const EXPORT_FORMATS = {
  html: { label: 'Report', help: 'One web page with the figures and a methods paragraph.', extension: 'html' },
  pdf: { label: 'Report as PDF', help: 'The same report, ready to print.', extension: 'pdf' },
  csv: { label: 'Predictor table', help: 'Each predictor’s group, estimate and stability.', extension: 'csv' },
  xlsx: { label: 'Workbook', help: 'Every table of the result, a sheet each.', extension: 'xlsx' },
  scores: {
    label: 'Data with group scores',
    help: 'Your table, with a column added for each group.',
    extension: 'csv',
  },
  graphml: { label: 'Network', help: 'For Cytoscape, Gephi or igraph.', extension: 'graphml' },
  json: { label: 'Full result', help: 'Everything, down to each split’s tests.', extension: 'json' },
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** PDF needs the desktop app's page renderer; every host can write the rest. */
export type FileFormat = Exclude<ExportFormat, 'pdf'>;
export const FILE_FORMATS = Object.keys(EXPORT_FORMATS).filter((format) => format !== 'pdf') as FileFormat[];
