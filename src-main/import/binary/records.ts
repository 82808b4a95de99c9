// What the files of SPSS, Stata and R have in common: typed variables, value labels and missing codes.
import { isUtf8 } from 'node:buffer';
import { rollup } from 'd3-array';
import { change, choose } from '@shared/notes';
import { counted, listed } from '@shared/words';
import { BLANK, cleanText, Grid, NATIVE } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { checkTableSize } from '../size-limits';
import { PREVIEW_ROWS } from '../source';
import type { Source } from '../source';
import { createDecoder } from '../text/encoding';

export interface Variable {
  name: string;
  /** The text for each code. */
  labels?: Map<number | string, string>;
  /** For categories whose codes mean nothing, as those of an unordered factor. */
  isNominal?: boolean;
  isMissing?(value: number | string): boolean;
  /** For dates and times. */
  toText?: (value: number) => string | number;
}

/** Decodes texts that have one character for each byte. */
export async function textDecoder(encoding: string): Promise<(text: string) => string> {
  const decode = await createDecoder(encoding);
  // The space flushes a letter that was cut short, so that it cannot spoil the next text.
  return (text) => (/[\x80-\xff]/.test(text) ? decode(Buffer.from(`${text} `, 'latin1')).trimEnd() : text);
}

/** The same for a file that names no encoding: UTF-8 where that is valid, and otherwise Western with a warning. */
export async function guessingDecoder(reading: Reading): Promise<(text: string) => string> {
  if (reading.given.encoding) return textDecoder(reading.given.encoding);
  const western = await textDecoder('windows-1252');
  let hasWarned = false;
  return (text) => {
    if (!/[\x80-\xff]/.test(text)) return text;
    const bytes = Buffer.from(text, 'latin1');
    if (isUtf8(bytes)) return bytes.toString();
    const guess = western(text);
    if (!hasWarned) {
      const message = `Text that is not UTF-8 was read as windows-1252, which gives ${quoted(guess)}.`;
      reading.warn('encoding', message, choose('If that is wrong, choose the encoding', 'encoding'));
    }
    hasWarned = true;
    return guess;
  };
}

export class Records {
  /** The most rows to read: fewer than the file's for a preview. */
  readonly mostRows: number;
  private readonly grid: Grid;
  private readonly missing: number[];

  /** @param rows Negative if the file does not say. */
  constructor(
    private readonly variables: Variable[],
    private readonly rows: number,
    private readonly reading: Reading,
  ) {
    if (variables.length === 0) throw new Error('it has no variables');
    checkTableSize(rows, variables.length);
    this.mostRows = Math.min(rows < 0 ? Infinity : rows, reading.purpose === 'preview' ? PREVIEW_ROWS : Infinity);
    this.grid = new Grid(1 + Math.min(this.mostRows, Math.max(0, rows)));
    this.missing = variables.map(() => 0);
    variables.forEach(({ name }, column) => this.grid.setText(0, column, name));
    this.grid.keepRow(0, variables.length);
  }

  /** @param valueOf Called for each column in turn. Null is a missing value. */
  addRow(valueOf: (column: number) => number | string | null): void {
    const { grid, variables } = this;
    for (let column = 0; column < variables.length; column++) {
      const variable = variables[column];
      const value = valueOf(column);
      if (value === null) continue;
      if (variable.isMissing?.(value)) this.missing[column]++;
      else if (typeof value === 'string') grid.setText(grid.rows, column, variable.labels?.get(value) ?? value);
      else if (variable.toText && Number.isFinite(value)) grid.setValue(grid.rows, column, variable.toText(value));
      else grid.setNative(grid.rows, column, value);
    }
    grid.keepRow(0, variables.length);
    if (this.rows > 0) this.reading.onProgress((grid.rows - 1) / this.rows);
  }

  finish(): Source {
    const { grid, reading, variables } = this;
    reading.partial ||= grid.rows - 1 < this.rows;
    grid.seal(variables.length);
    const missing = this.missing.flatMap((count, column) =>
      count ? `${quoted(variables[column].name)} (${counted(count, 'cell')})` : [],
    );
    if (missing.length > 0)
      reading.tell('declared-gaps', `The file's own missing codes were read as missing values in ${listed(missing)}.`);
    return { grid, structure: 'records', categorical: this.applyLabels() };
  }

  /** Puts labels in place of numbers where every value has one. A scale labelled only at its ends stays numeric. */
  private applyLabels(): Source['categorical'] {
    const { grid, reading } = this;
    const categorical: Source['categorical'] = new Map();
    const [scales, partly]: string[][] = [[], []];
    this.variables.forEach(({ name, labels, isNominal }, column) => {
      if (isNominal) categorical.set(column, null);
      if (!labels?.size) return;
      const { values, forms } = grid.columns[column];
      const codes = new Set(values.filter((_, row) => forms[row] === NATIVE));
      const labelled = [...codes].filter((code) => labels.get(code)?.trim());
      if (labelled.length === 0) return;
      if (labelled.length < codes.size) {
        partly.push(`${quoted(name)} (${labelled[0]} is ${quoted(labels.get(labelled[0])!)})`);
        return;
      }

      // Codes that share a label, as the middle points of a scale may, must stay apart.
      const uses = rollup(
        labelled,
        ({ length }) => length,
        (code) => cleanText(labels.get(code)!),
      );
      const texts = new Map(
        labelled.map((code) => {
          const text = cleanText(labels.get(code)!);
          return [code, uses.get(text)! > 1 ? `${text} (${code})` : text];
        }),
      );
      for (let row = 1; row < grid.rows; row++) {
        if (forms[row] !== NATIVE) continue;
        forms[row] = BLANK;
        grid.setText(row, column, texts.get(values[row])!);
      }
      categorical.set(column, new Map([...texts].map(([code, text]) => [text, code])));
      scales.push(name);
    });
    if (scales.length > 0) {
      reading.tell(
        'value-labels',
        `Imported as categories, by their labels: ${listed(scales.map(quoted))}. Each keeps its codes, and so can be treated as numbers.`,
        scales.length === 1
          ? change('If it is a rating, use its codes', { asNumeric: scales })
          : choose('Choose the ratings among them', 'asNumeric'),
      );
    }
    if (partly.length > 0)
      reading.warn('partly-labelled', `Kept as numbers, since only some values have labels: ${listed(partly)}.`);
    return categorical;
  }
}
