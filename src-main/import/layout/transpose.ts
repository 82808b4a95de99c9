import { listed } from '@shared/words';
import type { Lexicon } from '../cells/lexicon';
import { BLANK, Grid, POINT, TEXT } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { checkTableSize } from '../size-limits';
import { range } from './layout';
import type { Layout } from './layout';

const ANNOTATION_NAME = /entrez|(gene|probe)[ _.]?id$|^(chr(om(osome)?)?|start|end|strand|length)$/i;

/** Each row becomes a column, named by its first cell. The header becomes the first column. */
export function transposed(
  { grid, rows: body, header, shift, width }: Layout,
  lexicon: Lexicon,
  reading: Reading,
): Layout {
  const rows = header === null ? body : Int32Array.from([header].concat([...body]));
  const placeOf = (row: number, column: number): number => (row === header ? column - shift : column);
  const used = [...range(0, width)].filter((column) =>
    rows.some((row) => grid.form(row, placeOf(row, column)) !== BLANK),
  );
  // A bare matrix starts with measurements, which must not be lost as names.
  const isFraction = (row: number): boolean => {
    const form = grid.form(row, used[0]);
    return form >= POINT || (form > TEXT && !Number.isInteger(grid.columns[used[0]].values[row]));
  };
  const named = body.filter(isFraction).length <= body.length / 2;
  const headings = named ? Array.from(rows, (row) => grid.text(row, placeOf(row, used[0]))) : null;
  const columns = named ? used.slice(1) : used;

  // A gene's description or number, between its name and its measurements, is not a sample.
  const headingOf = (column: number): string => (header === null ? '' : grid.text(header, column - shift));
  const holdsWords = (column: number): boolean => {
    const { forms, values } = grid.columns[column];
    return (
      body.filter((row) => forms[row] === TEXT && lexicon.meaning(values[row]) === 'word').length > body.length / 2
    );
  };
  const amongNumbers = named && columns.length > 1 && !holdsWords(columns.at(-1)!);
  const firstSample = amongNumbers
    ? columns.findIndex((column) => !ANNOTATION_NAME.test(headingOf(column)) && !holdsWords(column))
    : 0;
  const annotations = columns.splice(0, firstSample).map((column) => quoted(headingOf(column) || `V${column + 1}`));
  if (annotations.length > 0) {
    reading.warn(
      'annotations',
      `Left out before transposing, as describing the variables and not measuring them: ${listed(annotations)}.`,
    );
  }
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
