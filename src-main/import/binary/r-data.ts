import { greatest } from 'd3-array';
import { InputError } from '@shared/errors';
import { listed } from '@shared/words';
import { clockText, momentOr } from '../cells/dates';
import { choosePart } from '../choose-part';
import type { InputFile } from '../input-file';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { checkTableSize } from '../size-limits';
import { CELL_OPTIONS } from '../source';
import type { Source } from '../source';
import { dataFrame, readObjects, textsOf } from './r-objects';
import type { RCell, RObject } from './r-objects';
import { guessingDecoder, Records } from './records';
import type { Variable } from './records';

const DAY_MS = 86_400_000;
const NA_INTEGER_64 = -(2n ** 63n);

interface RColumn extends Variable {
  at(row: number): RCell;
}

const classesOf = ({ attributes }: RObject): string[] => textsOf(attributes.get('class'));
const isFrame = (object: RObject): boolean => object.type === 'list' && classesOf(object).includes('data.frame');
const isAtomic = ({ type }: RObject): boolean => type !== 'list' && type !== 'other';

function cellsOf(object: RObject | undefined): RCell[] {
  if (!object || !isAtomic(object)) return [];
  checkTableSize(object.length, 1);
  return Array.from({ length: object.length }, (_, index) => object.at(index));
}

/** The rows and columns of a data frame or a matrix. Null for anything else. */
function shapeOf(object: RObject): [number, number] | null {
  const { attributes, length } = object;
  if (isFrame(object)) {
    const names = attributes.get('row.names');
    // Rows that are merely numbered are stored as NA and their count.
    const isCount = names?.type === 'integer' && names.length === 2 && names.at(0) === null;
    return [isCount ? Math.abs(Number(names.at(1))) : (names?.length ?? 0), length];
  }
  const [rows, columns, more] = cellsOf(attributes.get('dim')).map(Number);
  return isAtomic(object) && more === undefined && rows >= 0 && rows * columns === length ? [rows, columns] : null;
}

/** A vector as R shows it: a factor by its levels, a date as a date, and haven's variables with their labels. */
function columnOf(name: string, object: RObject): RColumn {
  const { attributes, type } = object;
  const classes = classesOf(object);
  const at = (row: number): RCell => object.at(row);
  const mapped = (convert: (value: number) => RCell) => (row: number) =>
    at(row) === null ? null : convert(Number(at(row)));
  if (classes.includes('factor')) {
    const levels = cellsOf(attributes.get('levels'));
    const level = (code: number): RCell => {
      if (!(code >= 1 && code <= levels.length)) throw new Error('a factor lacks a level');
      return levels[code - 1];
    };
    if (!classes.includes('ordered')) return { name, isNominal: true, at: mapped(level) };
    const labels = new Map(levels.map((text, index) => [index + 1, String(text)]));
    return { name, labels, at: mapped((code) => (level(code) === null ? null : code)) };
  }
  if (type === 'logical') return { name, at: mapped((value) => (value ? 'TRUE' : 'FALSE')) };
  if (classes.includes('Date')) return { name, at, toText: (days) => momentOr(days, Math.floor(days) * DAY_MS) };
  if (classes.includes('POSIXct'))
    return { name, at, toText: (seconds) => momentOr(seconds, Math.round(seconds * 1000)) };
  if (classes.includes('hms'))
    return { name, at, toText: (seconds) => (seconds < 0 ? seconds : clockText(seconds * 1000)) };
  if (classes.includes('integer64') && object.bitsAt) {
    const wideAt = (row: number): RCell => {
      const value = object.bitsAt!(row);
      return value === NA_INTEGER_64 ? null : Math.abs(Number(value)) < 1e15 ? Number(value) : String(value);
    };
    return { name, at: wideAt };
  }

  const labelled = attributes.get('labels');
  const codes = cellsOf(labelled);
  const labels = new Map(
    textsOf(labelled?.attributes.get('names')).map((label, index) => [codes[index] ?? NaN, label]),
  );
  const missing = new Set(cellsOf(attributes.get('na_values')));
  const [min, max] = cellsOf(attributes.get('na_range')).map(Number);
  return {
    name,
    at,
    labels,
    isMissing: (value) => missing.has(value) || (Number(value) >= min && Number(value) <= max),
  };
}

/** A matrix or a data frame inside a data frame is spread out under the names that R prints, such as NIR.900. */
function spread(name: string, object: RObject, rows: number, columns: RColumn[], leftOut: string[]): void {
  const shape = shapeOf(object);
  if (!shape || shape[0] !== rows) {
    if (isAtomic(object) && object.length === rows) columns.push(columnOf(name, object));
    else leftOut.push(quoted(name));
    return;
  }
  const [, width] = shape;
  checkTableSize(rows, columns.length + width);
  const names = textsOf(isFrame(object) ? object.attributes.get('names') : object.attributes.get('dimnames')?.items[1]);
  const whole = isFrame(object) ? null : columnOf(name, object);
  for (let index = 0; index < width; index++) {
    const own = names[index] ?? `${name ? '' : 'V'}${index + 1}`;
    const full = !name ? own : whole && width === 1 ? name : `${name}.${own}`;
    if (whole) columns.push({ ...whole, name: full, at: (row) => whole.at(index * rows + row) });
    else spread(full, object.items[index], rows, columns, leftOut);
  }
}

const countCells = (object: RObject): number => shapeOf(object)?.reduce((rows, columns) => rows * columns) ?? 0;

/** The tables among some objects. Predictors in a matrix and a response beside it make one more, named like "x+y". */
function tablesAmong(objects: [string, RObject][]): [string, RObject][] {
  const tables = objects.filter(([, object]) => shapeOf(object));
  const [, largest] = greatest(tables, ([, object]) => countCells(object)) ?? [];
  if (!largest || isFrame(largest)) return tables;
  const [rows] = shapeOf(largest)!;
  const parts = objects.filter(([, object]) => isAtomic(object) && (shapeOf(object)?.[0] ?? object.length) === rows);
  return parts.length > 1 ? [[parts.map(([name]) => name).join('+'), dataFrame(parts, rows)], ...tables] : tables;
}

/** Tables are looked for among the objects, and in the lists among them. */
function findTables(objects: [string, RObject][]): Map<string, RObject> {
  const inLists = objects.flatMap(([name, object]) => {
    const names = textsOf(object.attributes.get('names'));
    const items = isFrame(object) ? [] : object.items;
    const tables = tablesAmong(items.map((item, index) => [names[index] || String(index + 1), item]));
    return tables.map(([inner, table]): [string, RObject] => [name ? `${name}$${inner}` : inner, table]);
  });
  return new Map([...tablesAmong(objects), ...inLists]);
}

/** Reads a data frame or a matrix from an .rds or .RData file. */
export async function readRData(file: InputFile, reading: Reading): Promise<Source> {
  reading.format = 'R data file';
  reading.applicable = ['encoding', ...CELL_OPTIONS];
  const tables = findTables([...readObjects(await file.slice(0, file.size), await guessingDecoder(reading))]);
  if (tables.size === 0) {
    throw new InputError(
      'This R file holds no data frame or matrix. In R, make one with as.data.frame() and save it with saveRDS().',
    );
  }
  const names = [...tables.keys()];
  const frames = names.filter((name) => isFrame(tables.get(name)!));
  const largest = greatest(frames.length > 0 ? frames : names, (name) => countCells(tables.get(name)!))!;
  if (largest !== '') reading.applicable.push('sheet');
  const table = tables.get(
    largest === '' ? '' : choosePart('sheet', 'table', names, largest, names.length > 1, reading),
  )!;

  const [rows] = shapeOf(table)!;
  const columns: RColumn[] = [];
  const rowNames = isFrame(table) ? table.attributes.get('row.names') : table.attributes.get('dimnames')?.items[0];
  if (rowNames?.type === 'character' && rowNames.length === rows) columns.push(columnOf('', rowNames));
  const leftOut: string[] = [];
  spread('', table, rows, columns, leftOut);
  if (leftOut.length > 0)
    reading.warn('nested-columns', `Columns of lists or other objects were left out: ${listed(leftOut)}.`);

  const records = new Records(columns, rows, reading);
  for (let row = 0; row < records.mostRows; row++) records.addRow((column) => columns[column].at(row));
  return records.finish();
}
