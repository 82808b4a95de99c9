// A question with several answers is exported as "1,3" or "1,2,3". Two codes look like a number with a decimal comma.
import type { Lexicon } from '../cells/lexicon';
import { BLANK, TEXT } from '../grid';
import type { Layout } from '../layout/layout';
import type { CountedColumn } from './census';

const LIST = /^\d{1,3}(?:(?:[,;|] ?| )\d{1,3})*$/;
const MOST_LISTS = 2000;
const PAIR = /^\d+,\d+$/;

/** How often each text occurs, or null if one is neither a code nor a list of different codes. */
function countLists({ grid, rows }: Layout, index: number, lexicon: Lexicon): Map<string, number> | null {
  const { forms, values } = grid.columns[index];
  const counts = new Map<string, number>();
  let others = 0;
  for (const row of rows) {
    if (forms[row] === BLANK) continue;
    const meaning = forms[row] === TEXT ? lexicon.meaning(values[row]) : null;
    if (meaning === 'gap' || meaning === 'numeric-gap') continue;
    const text = grid.text(row, index);
    if (!counts.has(text) && !(LIST.test(text) && new Set(text.split(/\D+/)).size === text.split(/\D+/).length)) {
      // An answer such as "other" may stand among the codes, but a number that is no list settles it.
      if (meaning !== 'word' || ++others > rows.length / 10) return null;
    } else if (counts.set(text, (counts.get(text) ?? 0) + 1).size > MOST_LISTS) return null;
  }
  return counts;
}

/** The chance that numbers with a decimal comma would look so much like pairs of codes. 1 if they do not. */
function chanceOfPairs(texts: string[]): number {
  const pairs = texts.filter((text) => PAIR.test(text));
  const singles = new Set(texts.filter((text) => !PAIR.test(text)).map(Number));
  const parts = pairs.map((text) => text.split(',').map(Number));
  const areSingles = parts.flat().every((code) => singles.has(code));
  if (
    pairs.some((text) => /,0/.test(text) || (text[0] === '0' && !areSingles)) ||
    pairs.every((text) => text.endsWith(',5'))
  )
    return 1;
  const known = [...singles, ...parts.map(([first]) => first)];
  // A code such as 99 for "other" says nothing about how many there are.
  const top = Math.max(...known.filter((code) => code < 30), 0) + 2;
  const [least, most] = [Math.min(...known), Math.max(...parts.flat().filter((code) => code <= top))];
  if (!parts.flat().every((code) => singles.has(code) || (code <= top && code >= least - 1))) return 1;
  const rises = parts.every(([first, second]) => first < second);
  const chance = parts.reduce((product, [first, second]) => {
    const choices = Math.max(1, most - (rises ? first : 1));
    return product * Math.min(1, choices / (second < 10 ? 9 : 90));
  }, 1);
  return most < 9 && areSingles ? chance / 20 : chance;
}

/**
 * How sure it is that a column holds lists of codes. "likely" is enough only in a file that otherwise has no decimal
 * comma.
 */
export function judgeCodeLists(
  layout: Layout,
  { index, census }: CountedColumn,
  lexicon: Lexicon,
): 'sure' | 'likely' | null {
  if (census.only.comma.count + census.unclear.comma.count + census.words < 2) return null;
  const counts = countLists(layout, index, lexicon);
  const lists = [...(counts ?? [])].filter(([text]) => /\D/.test(text));
  if (lists.reduce((sum, [, count]) => sum + count, 0) < 2) return null;
  // Long codes look like thousands, unless most also stand alone.
  const codes = [...new Set(lists.flatMap(([text]) => text.split(/\D+/)))];
  if (codes.some((code) => code.length > 2))
    return codes.filter((code) => counts!.has(code)).length > 0.6 * codes.length && codes.length <= 50 ? 'sure' : null;
  if (lists.some(([text]) => !PAIR.test(text))) return 'sure';
  const chance = chanceOfPairs([...counts!.keys()]);
  return chance < 0.01 ? 'sure' : chance < 0.5 ? 'likely' : null;
}
