export const COLUMN_KINDS = ['numeric', 'categorical', 'identifier', 'date', 'empty'] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** A missing value is NaN; every other value is finite. */
interface NumericColumn {
  name: string;
  kind: 'numeric';
  values: Float64Array;
}

export const GAP_CODE = -1;

/** Row i holds `levels[codes[i]]`, or is missing where the code is GAP_CODE. */
export interface TextColumn {
  name: string;
  kind: Exclude<ColumnKind, 'numeric'>;
  levels: string[];
  codes: Int32Array;
  /** Present if the levels stand for numbers: the codes of a labelled scale, or 12 for "12 kg". Null where one has none. */
  numbers?: (number | null)[];
}

export type Column = NumericColumn | TextColumn;

/** Column names are unique and not blank. A table never changes once it is read. */
export interface Table {
  rows: number;
  columns: Column[];
}

export type Cell = number | string | null;

export function cellAt(column: Column, row: number): Cell {
  if (column.kind !== 'numeric') return column.levels[column.codes[row]] ?? null;
  const value = column.values[row];
  return Number.isNaN(value) ? null : value;
}

export interface ColumnSummary {
  name: string;
  kind: ColumnKind;
  /** The number of missing values. */
  missing: number;
  /** Null unless the column is numeric. */
  mean: number | null;
  /** The number of distinct texts; null for a numeric column. */
  levels: number | null;
  /** True if the levels stand for numbers, so that the column can be treated as numbers. */
  hasNumbers?: boolean;
}

export function summarizeColumn(column: Column): ColumnSummary {
  const { name, kind } = column;
  let missing = 0;
  if (column.kind !== 'numeric') {
    for (const code of column.codes) if (code === GAP_CODE) missing++;
    return {
      name,
      kind,
      missing,
      mean: null,
      levels: column.levels.length,
      ...(column.numbers && { hasNumbers: true }),
    };
  }
  const { values } = column;
  // Summing shares, not values, cannot overflow.
  let share = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) missing++;
    else share += values[row] / values.length;
  }
  const present = values.length - missing;
  return { name, kind, missing, mean: present ? share * (values.length / present) : null, levels: null };
}
