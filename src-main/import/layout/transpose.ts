import { listed } from '@shared/words';
import { isFlagged } from '../cells/affixes';
import type { Lexicon } from '../cells/lexicon';
import { BLANK, Grid, POINT, TEXT } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { checkTableSize } from '../size-limits';
import { TOTAL_WORDS } from './footer';
import { range } from './layout';
import type { Layout } from './layout';

/** Columns of numbers that describe a variable can be known only by their names. */
const ANNOTATION_NAME = new RegExp(
  `entrez|(gene|probe|tax)[ _.]?id$|^(chr(om(osome)?)?|start|end|strand|length|description|${TOTAL_WORDS})$`,
  'i',
);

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
  const others = named ? used.slice(1) : used;

  // Samples hold the same kinds of cell as each other, so a column with far more words describes the variables.
  const headingOf = (column: number): string => (header === null ? '' : grid.text(header, column - shift));
  const wordShares = others.map((column) => {
    const { forms, values } = grid.columns[column];
    let [words, cells] = [0, 0];
    for (const row of body) {
      const meaning = forms[row] === TEXT ? lexicon.meaning(values[row]) : null;
      if (forms[row] !== BLANK && meaning !== 'gap') cells++;
      if (meaning === 'word' && !isFlagged(grid.text(row, column))) words++;
    }
    return { words, share: words / cells };
  });
  const full = wordShares.filter(({ share }) => share >= 0).sort((a, b) => a.share - b.share);
  const usual = full[full.length >> 2] ?? { words: 0, share: 1 };
  const describes = (column: number, at: number): boolean =>
    (wordShares[at].share > usual.share + 0.5 && wordShares[at].words > usual.words) ||
    ANNOTATION_NAME.test(headingOf(column));
  const samples = others.filter((column, at) => !describes(column, at));
  const columns = named && samples.length > 0 ? samples : others;
  const annotations = (columns === samples ? others.filter(describes) : []).map((column) =>
    quoted(headingOf(column) || `V${column + 1}`),
  );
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
