import { parseNumber } from './numbers';
import type { WrittenNumber } from './numbers';

/** `gap` is a missing value in any column; `numeric-gap` only among numbers, since "None" and "-" can be categories. */
export type Meaning = 'gap' | 'numeric-gap' | 'infinite' | 'word' | WrittenNumber;

const GAPS = new Set(['NA', 'N/A', 'n/a', '<NA>', 'NULL', 'null', 'NaN', 'nan', 'NaT', '.', '\\N']);
/** With Stata's .a to .z, Eurostat's colon and the NaN of Windows' C library. */
const NUMERIC_GAPS =
  /^(n[./]?a\.?|-?nan(\(ind\))?|null|none|nil|missing|[?…]|:( [a-z]{1,3})?|[-–—]{1,3}|\.{2,3}|\.[a-z]|-?1\.#(ind|qnan)0*)$/i;
const INFINITIES = /^[-+−]?(inf(inity)?|∞|1\.#inf0*)$/i;
/** Errors are translated, but all are capitals between # and ! or ?, except that for "not available". */
const SPREADSHEET_ERRORS = /^(#(N\/A( .+)?|N[AV]|N\/[BD]|Н\/Д|SAKNAS|[¡¿]?[\p{Lu}\d/._]{3,14}[!?])|#{3,}|Err:\d{3})$/u;

export const isSpreadsheetError = (text: string): boolean => SPREADSHEET_ERRORS.test(text);

/** What each of a grid's texts means, worked out once. */
export class Lexicon {
  /** The user's missing codes that are numbers: 9999 also stands for 9999.0. */
  readonly missingNumbers: WrittenNumber[];
  private readonly missingTexts: Set<string>;
  private readonly meanings: (Meaning | undefined)[];

  constructor(
    private readonly texts: readonly string[],
    missingCodes: readonly string[] = [],
  ) {
    this.missingTexts = new Set(missingCodes.map((code) => code.trim().normalize('NFC')));
    this.missingNumbers = [...this.missingTexts].flatMap((code) => parseNumber(code) ?? []);
    this.meanings = new Array<Meaning | undefined>(texts.length);
  }

  meaning(position: number): Meaning {
    return (this.meanings[position] ??= this.interpret(this.texts[position]));
  }

  isDeclared(text: string): boolean {
    return this.missingTexts.has(text);
  }

  private interpret(text: string): Meaning {
    if (GAPS.has(text) || this.missingTexts.has(text) || isSpreadsheetError(text)) return 'gap';
    if (NUMERIC_GAPS.test(text)) return 'numeric-gap';
    if (INFINITIES.test(text)) return 'infinite';
    const number = parseNumber(text);
    if (!number) return 'word';
    return Math.abs(number.point) === Infinity || Math.abs(number.comma) === Infinity ? 'infinite' : number;
  }
}
