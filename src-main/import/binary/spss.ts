import { counted, listed } from '@shared/words';
import { clockText, isoText } from '../cells/dates';
import { BLANK, Grid, NATIVE } from '../grid';
import type { InputFile } from '../input-file';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { checkTableSize } from '../size-limits';
import { CELL_OPTIONS, PREVIEW_ROWS } from '../source';
import type { Source } from '../source';
import { createDecoder } from '../text/encoding';
import { SpssCases } from './spss-cases';
import { readDictionary } from './spss-dictionary';
import type { SpssVariable } from './spss-dictionary';

/** SPSS counts seconds from the first day of the Gregorian calendar. */
const EPOCH_MS = Date.UTC(1582, 9, 14);
const DATE_FORMAT = /DATE|^(MOYR|QYR|WKYR)$/;

type Decode = (text: string) => string;

function setValue(grid: Grid, column: number, variable: SpssVariable, value: number | string, decode: Decode): void {
  const row = grid.rows;
  if (typeof value === 'string') grid.setText(row, column, decode(variable.labels.get(value) ?? value));
  else if (DATE_FORMAT.test(variable.format)) grid.setText(row, column, isoText(new Date(EPOCH_MS + value * 1000)));
  else if (variable.format === 'TIME' && value >= 0 && value < 86_400)
    grid.setText(row, column, clockText(value * 1000));
  else grid.setNative(row, column, value);
}

/** Puts labels in place of numbers where every value has one. A scale labelled only at its ends stays numeric. */
function applyLabels(grid: Grid, variables: SpssVariable[], decode: Decode, reading: Reading): Set<number> {
  const categorical = new Set<number>();
  const partly: string[] = [];
  const nameOf = (column: number): string => quoted(grid.text(0, column));
  variables.forEach(({ labels }, column) => {
    if (labels.size === 0) return;
    const { values, forms } = grid.columns[column];
    const rows = [...grid.lines.keys()].filter((row) => forms[row] === NATIVE);
    const labelled = rows.filter((row) => labels.get(values[row]));
    if (labelled.length === 0) return;
    if (labelled.length < rows.length) {
      const value = values[labelled[0]];
      partly.push(`${nameOf(column)} (${value} is ${quoted(decode(labels.get(value)!))})`);
      return;
    }
    categorical.add(column);
    const texts = new Map([...labels].map(([value, label]) => [value, decode(label)]));
    for (const row of rows) {
      forms[row] = BLANK;
      grid.setText(row, column, texts.get(values[row])!);
    }
  });
  if (categorical.size > 0)
    reading.tell('value-labels', `Read as categories, by their value labels: ${listed([...categorical].map(nameOf))}.`);
  if (partly.length > 0)
    reading.warn('partly-labelled', `Kept as numbers, since only some values have labels: ${listed(partly)}.`);
  return categorical;
}

/** Reads an SPSS .sav or .zsav file, with its value labels and missing codes. */
export async function readSpss(file: InputFile, reading: Reading): Promise<Source> {
  reading.format = 'SPSS file';
  reading.applicable = ['encoding', ...CELL_OPTIONS];
  const bytes = await file.slice(0, file.size);
  const { variables, encoding, weighted, end } = await readDictionary(bytes);
  const declaredRows = bytes.readInt32LE(80);
  checkTableSize(declaredRows, variables.length);
  if (variables.length === 0) throw new Error('it has no variables');

  reading.options.encoding = reading.given.encoding ?? encoding?.toLowerCase() ?? 'windows-1252';
  if (!reading.given.encoding && !encoding)
    reading.tell('encoding', 'The file names no encoding, and was read as windows-1252.');
  const decodeBytes = await createDecoder(reading.options.encoding);
  // The space flushes a letter that SPSS cut short, so that it cannot spoil the next text.
  const decode: Decode = (text) =>
    /[\x80-\xff]/.test(text) ? decodeBytes(Buffer.from(`${text} `, 'latin1')).trimEnd() : text;

  const mostRows = reading.purpose === 'preview' ? PREVIEW_ROWS : Infinity;
  const grid = new Grid(1 + Math.min(mostRows, Math.max(0, declaredRows)));
  variables.forEach(({ name }, column) => grid.setText(0, column, decode(name)));
  grid.keepRow(0, variables.length);

  const cases = new SpssCases(bytes, end);
  const declaredGaps = variables.map(() => 0);
  while (grid.rows - 1 !== declaredRows && !cases.atEnd && !(reading.partial = grid.rows > mostRows)) {
    variables.forEach((variable, column) => {
      const value = cases.next(variable);
      if (value === null) return;
      if (variable.isMissing(value)) declaredGaps[column]++;
      else setValue(grid, column, variable, value, decode);
    });
    grid.keepRow(0, variables.length);
    if (declaredRows > 0) reading.onProgress((grid.rows - 1) / declaredRows);
  }
  if (!reading.partial && grid.rows - 1 < declaredRows)
    throw new Error(`it holds ${grid.rows - 1} of its ${declaredRows} cases`);

  const gaps = declaredGaps.flatMap((count, column) =>
    count ? `${quoted(grid.text(0, column))} (${counted(count, 'cell')})` : [],
  );
  if (gaps.length > 0)
    reading.tell('declared-gaps', `The file's own missing codes were read as gaps in ${listed(gaps)}.`);
  if (weighted)
    reading.warn(
      'case-weights',
      'The file weights its cases. Kindred counts each row once, and reads the weight as a column.',
    );
  grid.seal(variables.length);
  return { grid, structure: 'records', categorical: applyLabels(grid, variables, decode, reading) };
}
