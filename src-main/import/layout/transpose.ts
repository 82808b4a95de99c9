import { BLANK, Grid } from '../grid';
import { checkTableSize } from '../size-limits';
import { range } from './layout';
import type { Layout } from './layout';

/** Each row becomes a column, named by its first cell. The header becomes a column of labels. */
export function transposed({ grid, rows, headings, width }: Layout): Layout {
  const isUsed = (column: number): boolean =>
    rows.some((row) => grid.form(row, column) !== BLANK) || Boolean(headings?.[column]);
  const [nameColumn = 0, ...columns] = range(0, width).filter(isUsed);
  const offset = headings ? 1 : 0;
  checkTableSize(columns.length, rows.length + offset);

  const turned = new Grid(columns.length, grid.texts);
  columns.forEach((column, at) => {
    if (headings) turned.setText(at, 0, headings[column]);
    const { values, forms } = grid.columns[column];
    for (let index = 0; index < rows.length; index++)
      turned.setCell(at, index + offset, values[rows[index]], forms[rows[index]]);
    turned.keepRow(0, rows.length + offset);
    grid.release(column);
  });
  const names = Array.from(rows, (row) => grid.text(row, nameColumn));
  return {
    grid: turned.seal(rows.length + offset),
    rows: range(0, columns.length),
    headings: headings ? [headings[nameColumn], ...names] : names,
    width: rows.length + offset,
  };
}
