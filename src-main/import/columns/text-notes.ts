import { columnItem } from '@shared/column-items';
import { change, info, warning } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import { counted, listed } from '@shared/words';
import { mangledNames, mangledNamesMessage } from '../layout/names';
import { quoted } from '../reading';
import type { CountedColumn } from './census';
import { asMissing } from './column-options';
import type { ColumnContext } from './context';
import { numbersInLevels } from './decorated';
import type { Texts } from './text';

const MOST_CODES_OFFERED = 5;

/** Common answers from lowest to highest. They only fill in an order that the user is offered. */
const SCALES = [
  'strongly disagree,disagree,somewhat disagree,slightly disagree,neutral,neither agree nor disagree,undecided,slightly agree,somewhat agree,agree,strongly agree',
  'very dissatisfied,dissatisfied,somewhat dissatisfied,neutral,neither satisfied nor dissatisfied,somewhat satisfied,satisfied,very satisfied',
  'very unlikely,unlikely,somewhat unlikely,neutral,somewhat likely,likely,very likely',
  'never,rarely,seldom,occasionally,sometimes,often,usually,very often,always',
  'very poor,poor,bad,fair,average,good,very good,excellent',
  'none,very low,low,mild,small,medium,moderate,high,large,severe,very high',
].map((scale) => scale.split(','));

export const asNumbers = (name: string, label = 'To use its numbers, treat it as numbers'): Remedy =>
  change(label, { asNumeric: [name] });

/** Says what a column of text could also be read as, and returns the numbers that its levels stand for, if any. */
export function noteOtherReadings(
  context: ColumnContext,
  { name, census }: CountedColumn,
  { levels, present }: Texts,
): (number | null)[] | null {
  const { grid, lexicon, mark, notes } = context;
  const mangled = mangledNames(levels);
  if (mangled.length > 0)
    notes.add(name, warning('date-like-names', `In ${quoted(name)}, ${mangledNamesMessage(mangled)}`));

  const found = numbersInLevels(levels, mark);
  if (found === 'mixed') {
    notes.warn(
      name,
      'numbers-with-units',
      `was read as text, because its numbers carry different units, as in ${listed(levels.slice(0, 3).map(quoted))}. To use them, convert them to one unit in the file.`,
    );
    return null;
  }
  if (found && found.carry !== 'nothing') {
    const shown = found.numbers.findIndex((number, code) => number !== null && /\p{L}|°/u.test(levels[code]));
    const message = `${quoted(name)} was imported as text, because its numbers carry ${found.carry}: ${quoted(levels[Math.max(0, shown)])} stands for ${found.numbers[Math.max(0, shown)]}.`;
    notes.add(name, (levels.length > 10 ? warning : info)('numbers-with-units', message, asNumbers(name)));
    return found.numbers;
  }
  if (census.words > 0 && census.numbers >= present / 4) {
    const words = [...census.texts.keys()]
      .filter((place) => lexicon.meaning(place) === 'word')
      .map((place) => grid.texts[place]);
    notes.warn(
      name,
      'numbers-and-text',
      `was read as text: it holds ${counted(census.numbers, 'number')}, but also ${counted(census.words, 'cell')} ` +
        `such as ${quoted(words[0])}.`,
      ...(words.length <= MOST_CODES_OFFERED
        ? [asMissing('If those mean missing values, read them so', name, words)]
        : []),
    );
    return found?.numbers ?? null;
  }

  const scale =
    levels.length <= 12 &&
    new Set(levels.map((level) => level.toLowerCase())).size > 2 &&
    SCALES.find((texts) => levels.every((level) => texts.includes(level.toLowerCase())));
  if (scale) {
    const order = scale.flatMap((text) => levels.find((level) => level.toLowerCase() === text) ?? []);
    const remedy = change('To use it as a rating, number them in this order', {
      levelOrder: [columnItem(name, order)],
    });
    notes.add(
      name,
      info(
        'ordered-scale',
        `${quoted(name)} was read as categories, which seem to have an order: ${order.join(', ')}.`,
        remedy,
      ),
    );
  }
  return null;
}

/** Categories that differ only in case, width, spacing or a final full stop are probably one, but are not merged. */
export function noteSimilarLevels({ notes }: ColumnContext, name: string, levels: string[]): void {
  const firstWith = new Map<string, string>();
  const pairs: string[] = [];
  for (const level of levels) {
    const key = level.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');
    const first = firstWith.get(key);
    if (first === undefined) firstWith.set(key, level);
    else pairs.push(`${quoted(first)} beside ${quoted(level)}`);
  }
  if (pairs.length === 0) return;
  notes.warn(
    name,
    'similar-categories',
    `has ${counted(pairs.length, 'pair')} of categories spelt almost alike: ${listed(pairs, 4)}. They were kept ` +
      'apart; if they mean the same, fix the file.',
  );
}
