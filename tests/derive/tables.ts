import { cellAt } from '../../src-shared/table';

/** A table from lists of cells, where null is missing. */
export function tableOf(cells) {
  const columns = Object.entries(cells).map(([name, values]) => {
    if (values.some((value) => typeof value === 'number')) {
      return { name, kind: 'numeric', values: Float64Array.from(values, (value) => value ?? NaN) };
    }
    const levels = [...new Set(values.filter((value) => value !== null))];
    const codes = Int32Array.from(values, (value) => levels.indexOf(value));
    return { name, kind: levels.length > 0 ? 'categorical' : 'empty', levels, codes };
  });
  return { rows: Object.values(cells)[0].length, columns };
}

export const cellsOf = ({ rows, columns }) =>
  Object.fromEntries(
    columns.map((column) => [column.name, Array.from({ length: rows }, (_, row) => cellAt(column, row))]),
  );
