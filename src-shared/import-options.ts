import type { Note, Remedy } from './notes';
import { z } from './schema';
import type { Cell, ColumnSummary } from './table';

/** How to read a file. An option that is left out is detected. The flags and the Import screen derive from this. */
export const IMPORT_OPTIONS = {
  encoding: {
    label: 'Encoding',
    help: 'The character set of a text file, such as utf-8, utf-16le or windows-1252.',
    schema: z.string().min(1).max(40),
  },
  separator: {
    label: 'Separator',
    help: 'What stands between the fields of a text file.',
    schema: z.enum(['comma', 'semicolon', 'tab', 'pipe', 'space']),
  },
  decimal: {
    label: 'Decimal mark',
    help: 'Whether a half is written 0.5 or 0,5. The other mark may then group thousands.',
    schema: z.enum(['point', 'comma']),
  },
  headerRow: {
    label: 'Header row',
    help: 'The line that holds the column names, counting from 1. Use 0 when there is none.',
    schema: z.int().min(0),
  },
  firstRow: {
    label: 'First data row',
    help: 'The line where the data starts, when lines such as units lie between it and the column names.',
    schema: z.int().min(1),
  },
  lastRow: {
    label: 'Last data row',
    help: 'The line where the data ends, when totals or footnotes follow it.',
    schema: z.int().min(1),
  },
  subtotals: {
    label: 'Subtotals',
    help: 'Whether rows inside the table that add up other rows are skipped, or kept as data.',
    schema: z.enum(['skip', 'keep']),
  },
  shortRows: {
    label: 'Short rows',
    help: 'Whether a line with too few fields is refused, or padded with missing values at its end.',
    schema: z.enum(['refuse', 'pad']),
  },
  extraField: {
    label: 'Extra field',
    help: 'Which field lacks a name when the header is one field short: the first, as with R’s row names, or the last.',
    schema: z.enum(['first', 'last']),
  },
  member: {
    label: 'File in archive',
    help: 'The file to read from a zip archive.',
    schema: z.string().min(1),
  },
  sheet: {
    label: 'Sheet',
    help: 'The sheet of a workbook, or the data frame of an R file, to read.',
    schema: z.string().min(1),
  },
  missingCodes: {
    label: 'Missing codes',
    help: 'Further values that mean a missing value in any column, such as 9999.',
    schema: z.array(z.string()),
  },
  columnMissingCodes: {
    label: 'Missing codes of one column',
    help: 'Values that mean a missing value in one column only, such as age=998,999.',
    schema: z.array(z.string()),
    perColumn: true,
  },
  levelOrder: {
    label: 'Order of a scale',
    help: 'The texts of a column from lowest to highest, to be read as 1, 2, 3 and so on, such as size=small,medium,large.',
    schema: z.array(z.string()),
    perColumn: true,
  },
  ticks: {
    label: 'Tick columns',
    help: 'Columns in which a filled cell means yes and a blank one means no.',
    schema: z.array(z.string()),
  },
  naText: {
    label: 'NA in text',
    help: 'Whether NA in a column of text is a missing value, or a category such as North America.',
    schema: z.enum(['gap', 'category']),
  },
  transpose: {
    label: 'Transpose',
    help: 'Swap rows and columns, for a file with one variable (such as a gene) in each row.',
    schema: z.boolean(),
  },
} as const;

export type ImportOptionName = keyof typeof IMPORT_OPTIONS;
export const IMPORT_OPTION_NAMES = Object.keys(IMPORT_OPTIONS) as ImportOptionName[];
export type ImportOptions = { [Name in ImportOptionName]?: z.infer<(typeof IMPORT_OPTIONS)[Name]['schema']> };

/** Whether each item of an option is COLUMN=a,b. Such an item holds commas of its own, and so takes a flag to itself. */
export const isPerColumn = (name: string): boolean =>
  Object.hasOwn(IMPORT_OPTIONS, name) && 'perColumn' in IMPORT_OPTIONS[name as ImportOptionName];

export const importOptionsSchema = z.strictObject(
  Object.fromEntries(Object.entries(IMPORT_OPTIONS).map(([name, { schema }]) => [name, schema.optional()])),
) as z.ZodType<ImportOptions, ImportOptions>;

/** How a file reads with given options, from its first rows. */
export interface ImportPreview {
  /** "CSV", "Excel workbook" and so on. */
  format: string;
  /** The options that mean something for this format. */
  applicable: ImportOptionName[];
  /** The options in force, whether given or detected. */
  options: ImportOptions;
  sheets: string[];
  /** The files of a zip archive that may hold a table. */
  members: string[];
  /** The first columns only, of `columnCount`. */
  columns: ColumnSummary[];
  columnCount: number;
  /** The columns that can be given options of their own, each with its texts if they are few enough for a scale. */
  choices: { name: string; texts: string[] }[];
  /** Null when the preview did not read the whole file. */
  rowCount: number | null;
  rows: Cell[][];
  notes: Note[];
  /** Why the file cannot be imported with these options, and the option that settles it. */
  problem: { message: string; option: ImportOptionName | null; remedies: Remedy[] } | null;
}
