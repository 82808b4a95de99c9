import { BLANK, Grid, POINT, NATIVE } from '../grid';
import { checkTableSize } from '../size-limits';
import { range } from './layout';
import type { Layout } from './layout';

/** Each row becomes a column, named by its first cell. The header becomes the first column. */
export function transposed({ grid, rows: body, header, shift, width }: Layout): Layout {
  const rows = header === null ? body : Int32Array.from([header].concat([...body]));
  const placeOf = (row: number, column: number): number => (row === header ? column - shift : column);
  const used = [...range(0, width)].filter((column) =>
    rows.some((row) => grid.form(row, placeOf(row, column)) !== BLANK),
  );
  // A bare matrix starts with measurements, which must not be lost as names.
  const isFraction = (row: number): boolean => {
    const form = grid.form(row, used[0]);
    return form >= POINT || (form === NATIVE && !Number.isInteger(grid.columns[used[0]].values[row]));
  };
  const named = body.filter(isFraction).length <= body.length / 2;
  const headings = named ? Array.from(rows, (row) => grid.text(row, placeOf(row, used[0]))) : null;
  const columns = named ? used.slice(1) : used;
  checkTableSize(columns.length, rows.length);

  const turned = new Grid(columns.length, grid.texts);
  columns.forEach((column, at) => {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const place = placeOf(row, column);
      const form = grid.form(row, place);
      if (form !== BLANK) turned.setCell(at, index, grid.columns[place].values[row], form);
    }
    turned.keepRow(0, rows.length);
  });
  return {
    grid: turned.seal(rows.length),
    rows: range(0, columns.length),
    header: null,
    shift: 0,
    headings,
    width: rows.length,
  };
}
