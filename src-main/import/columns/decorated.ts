// Numbers that carry something else: a flag, the top of a score, a unit or a label.
import { isFlagged, scoreLimit, splitAffix } from '../cells/affixes';
import type { Lexicon } from '../cells/lexicon';
import { DECIMAL_MARKS, parseNumber } from '../cells/numbers';
import type { DecimalMark } from '../cells/numbers';
import { TEXT } from '../grid';
import type { Grid } from '../grid';
import type { Census } from './census';

/** Flags that are also units, such as d for days. In every cell of a column, they are units. */
const COULD_BE_UNIT = /^(?![epr]$)[a-z]+$|^\([a-z]+\)$/i;
const UNIT = /^[\p{L}°‰'"′″][\p{L}\d/²³·°.]{0,11}( [a-z.]{1,5})?$|…$/u;
const SAMPLE_LEVELS = 100;
const LABEL = /^[-–=:.)(] ?\p{L}{2}/u;

/** The words of a column that are flagged numbers, or scores out of one limit, by their places in the grid's texts. */
function decoratedWords(grid: Grid, census: Census, lexicon: Lexicon): { places: number[]; isScore: boolean } | null {
  const [flagged, scores]: number[][] = [[], []];
  const [flags, limits] = [new Set<string>(), new Set<number>()];
  let [others, found] = [0, 0];
  for (const [place, count] of census.texts) {
    if (lexicon.meaning(place) !== 'word') continue;
    const parts = splitAffix(grid.texts[place]);
    if (parts && isFlagged(grid.texts[place])) {
      flagged.push(place);
      flags.add(parts.affix);
    } else if (parts && scoreLimit(parts) > 0) {
      scores.push(place);
      limits.add(scoreLimit(parts));
    } else if (parts && UNIT.test(parts.affix) && count + others > census.words / 10) return null;
    else if ((others += count) > census.numbers + Math.min(census.words / 2, 100 + found)) return null;
    else continue;
    found += count;
  }
  if (found === 0 || found + census.numbers <= others) return null;
  if (scores.length > 0) {
    // 1/4 beside 3/4 is a fraction, and 120/80 beside 130/80 a blood pressure.
    const [limit] = limits;
    const texts = scores.map((place) => grid.texts[place]);
    const areScores =
      limits.size === 1 &&
      flagged.length === 0 &&
      texts.length > 1 &&
      (texts[0].includes(' ') || (limit >= 5 && census.numbers === 0));
    return areScores && texts.filter((text) => parseFloat(text) > limit).length <= texts.length / 4
      ? { places: scores, isScore: true }
      : null;
  }
  if (census.numbers > 0) return { places: flagged, isScore: false };
  // Without a plain number, "3 d" is in days, and "1 a" beside "1 b" names a class.
  const areLetters = [...flags].every((flag) => COULD_BE_UNIT.test(flag));
  const areWhole = flagged.every((place) => /^\d{1,2} /.test(grid.texts[place]));
  const areUnits = [...flags].every((flag) => /^[dsACFSUV]$/.test(flag));
  return areUnits || (areLetters && (flags.size === 1 || areWhole)) ? null : { places: flagged, isScore: false };
}

/** Puts the bare number in place of each flagged number or score. Returns what a note says about it, if any was found. */
export function stripDecorations(
  grid: Grid,
  rows: Int32Array,
  index: number,
  census: Census,
  lexicon: Lexicon,
): string | null {
  const found = census.words > 0 ? decoratedWords(grid, census, lexicon) : null;
  if (!found) return null;
  const bare = new Map(found.places.map((place) => [place, splitAffix(grid.texts[place])!.digits]));
  const { forms, values } = grid.columns[index];
  for (const row of rows) {
    const digits = forms[row] === TEXT && bare.get(values[row]);
    if (digits) grid.setText(row, index, digits);
  }
  return found.isScore
    ? 'Scores were read as their first number (7 / 10 as 7)'
    : 'Flags and footnote marks after numbers were removed (59.0 p as 59.0)';
}

export interface LevelNumbers {
  numbers: (number | null)[];
  carry: 'a unit' | 'a label' | 'nothing';
}

/** The numbers in a column's levels, if they have one unit or are codes with labels. "mixed" for several units. */
export function numbersInLevels(levels: string[], fileMark: DecimalMark): LevelNumbers | 'mixed' | null {
  if (levels.length > SAMPLE_LEVELS && !numbersInLevels(levels.slice(0, SAMPLE_LEVELS), fileMark)) return null;
  const parts = levels.map((level) => {
    const number = parseNumber(level);
    return number ? { number, affix: '' } : splitAffix(level);
  });
  const found = parts.filter((part) => part !== null);
  if (found.length < levels.length / 2) return null;
  const affixes = found.map(({ affix }) => affix).filter(Boolean);
  const units = new Set(
    affixes.map((affix) =>
      affix.replace(/(?<=\p{L}{2})s?\.?$/u, '').replace(/\p{L}{2,}/gu, (word) => word.toLowerCase()),
    ),
  );
  const marks = DECIMAL_MARKS.filter((mark) => found.every(({ number }) => !Number.isNaN(number[mark])));
  const mark = marks.length === 1 ? marks[0] : fileMark;
  const valuesOf = (keeps: (affix: string) => boolean): LevelNumbers['numbers'] =>
    parts.map((part) => (part && keeps(part.affix) && Number.isFinite(part.number[mark]) ? part.number[mark] : null));

  const numbers = valuesOf(() => true);
  const areUnits = affixes.length > 0 && affixes.every((affix) => UNIT.test(affix));
  if (areUnits && units.size === 1 && found.length > 1) return { numbers, carry: 'a unit' };
  // Without punctuation, only capitals and a run of codes tell "1 Poor" from "1 day" beside "3 weeks".
  const codes = new Set(numbers.filter((number) => Number.isInteger(number)));
  const isRun = codes.has(1) && codes.has(2) && codes.has(3);
  const areLabels = affixes.every((affix) => LABEL.test(affix) || (isRun && /^\p{Lu}\p{Ll}{2}/u.test(affix)));
  if (areLabels && codes.size === found.length && affixes.length > 1) return { numbers, carry: 'a label' };
  if (found.length > affixes.length) return { numbers: valuesOf((affix) => affix === ''), carry: 'nothing' };
  // Codes such as 2A and 2B differ in their letters too.
  return areUnits && levels.length > 10 && units.size <= 5 && !affixes.every((affix) => /^[A-F]$/.test(affix))
    ? 'mixed'
    : null;
}
