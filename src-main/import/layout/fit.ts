// Questions, units, types and a second row of names all show themselves in one way: they do not fit their columns.
import { BLANK } from '../grid';
import type { Survey } from './survey';

/** Rows that are not data may reach this far into a table, and so say nothing about its columns. */
export const MOST_HEADER_ROWS = 12;

interface ColumnProfile {
  column: number;
  isNumeric: boolean;
  /** How often each word occurs. */
  words: Map<string, number>;
  /** True for categories, among which a new word is a surprise. */
  isClosed: boolean;
  /** True for one word and blanks. A second row of names holds that word too. */
  isTicked: boolean;
  /** For dates and codes, their few patterns, among which another is a surprise. */
  patterns: Set<string> | null;
}

/** A text's punctuation, and a 0 if it has digits. */
const patternOf = (text: string): string =>
  [...new Set(text.replace(/\p{L}/gu, '').replace(/\d/g, '0'))].sort().join('');

export interface Fit {
  /** Cells that hold what their columns do. */
  fits: number;
  /** The texts that stand where numbers belong, and the other cells that are unlike their columns. */
  amongNumbers: string[];
  amongWords: string[];
}

/** What the columns hold in the lower rows of the sample, against which a row near the top or the end is judged. */
export class Body {
  private readonly profiles: ColumnProfile[];
  /** Words such as ND, which stand among the numbers of the data too. */
  private readonly strays = new Set<string>();
  private readonly start: number;
  /** True if every row of data has a first cell, such as an id. */
  readonly isLabelled: boolean;

  constructor(
    private readonly survey: Survey,
    from: number,
  ) {
    const { grid, sampleRows } = survey;
    this.start = from + Math.min(MOST_HEADER_ROWS, Math.floor((sampleRows - from) / 3));
    const labels = grid.columns[survey.used[0]].forms.subarray(this.start, sampleRows);
    this.isLabelled = !labels.includes(BLANK);
    this.profiles = survey.used.map((column) => {
      const words = new Map<string, number>();
      let [numbers, cells] = [0, 0];
      for (let row = this.start; row < sampleRows; row++) {
        const type = survey.typeAt(row, column);
        if (type === 'neither') continue;
        cells++;
        if (type === 'number') numbers++;
        else words.set(grid.text(row, column), (words.get(grid.text(row, column)) ?? 0) + 1);
      }
      const isNumeric = numbers > 0 && 2 * numbers >= cells;
      const lone = [...words.values()].filter((count) => count === 1).length;
      if (isNumeric) for (const [word, count] of words) if (count > 1 || lone < 3) this.strays.add(word);
      const patterns = new Set([...words.keys()].map(patternOf));
      const areCodes = cells >= 4 && patterns.size <= 3 && [...patterns].every((pattern) => pattern.includes('0'));
      const isTicked = words.size === 1 && cells < sampleRows - this.start;
      return {
        column,
        isNumeric,
        words,
        isTicked,
        isClosed: cells >= 4 && numbers === 0 && lone <= cells / 10,
        patterns: areCodes ? patterns : null,
      };
    });
  }

  fit(row: number): Fit {
    const { survey } = this;
    const fit: Fit = { fits: 0, amongNumbers: [], amongWords: [] };
    const own = this.countsOwn(row);
    for (const { column, isNumeric, words, isClosed, isTicked, patterns } of this.profiles) {
      if (survey.grid.form(row, column) === BLANK) continue;
      const text = survey.grid.text(row, column);
      const type = survey.typeAt(row, column);
      // A dash stands for "no unit" as often as for a missing value.
      if (/^:?[-–=+]+:?$/.test(text)) continue;
      if (type === 'neither') fit.fits++;
      else if (isNumeric) {
        if (type === 'number' || (!own && this.strays.has(text))) fit.fits++;
        else fit.amongNumbers.push(text);
      } else if ((words.get(text) ?? 0) > own) {
        if (!isTicked) fit.fits++;
      } else if (isClosed || patterns?.has(patternOf(text)) === false) fit.amongWords.push(text);
    }
    return fit;
  }

  /** Whether the data hold a cell's word too, in another row of its column. */
  holds(row: number, column: number): boolean {
    const { words } = this.profiles[this.survey.used.indexOf(column)];
    return (words.get(this.survey.grid.text(row, column)) ?? 0) > this.countsOwn(row);
  }

  /** A row of the sample must not vouch for itself. */
  private countsOwn(row: number): number {
    return Number(row >= this.start && row < this.survey.sampleRows);
  }

  /** Whether a row is plainly not one of the table's. A lone stray word or a rare category is not enough. */
  rejects(row: number): boolean {
    const { fits, amongNumbers, amongWords } = this.fit(row);
    const misfits = [...amongNumbers, ...amongWords];
    const texts = this.survey.texts(row);
    // A quantity without a dimension has the unit 1, or a power of ten.
    const ones = texts.filter((text) => /^(1|1e-0?\d|0\.0+1)$/i.test(text)).length;
    if (fits > 0) {
      const needed = fits === ones && amongWords.length > 0 ? 2 : 3 * fits;
      return new Set(misfits).size >= needed && (amongNumbers.length > 0 || this.survey.isMarked(row));
    }
    if (misfits.length !== 1) return misfits.length > 1;
    const hasLabel = this.survey.grid.form(row, this.survey.used[0]) !== BLANK;
    if (amongNumbers.length === 0) return !hasLabel && (this.isLabelled || texts.length === 1);
    return (
      !hasLabel ||
      texts.length === 1 ||
      /^[([]|\S+ \S+ \S/.test(misfits[0]) ||
      texts.some((text) => /^\{|\w\?$/.test(text))
    );
  }
}
