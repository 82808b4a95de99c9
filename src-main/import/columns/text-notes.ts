import { warning } from '@shared/notes';
import { counted, listed } from '@shared/words';
import { mangledNames, mangledNamesMessage } from '../layout/names';
import { optionText, quoted } from '../reading';
import type { CountedColumn } from './census';
import type { ColumnContext } from './context';
import type { Texts } from './text';

/** A number with a little text before or after it: 12 kg, R 5.25, '1.5'. */
const WITH_UNIT = /^(-?\d[\d.,]* ?[\p{L}°‰][\p{L}/²³]{0,4}|[\p{L}']{1,3} ?-?\d[\d,]*\.\d\d?'?)$/u;

/** Warns of text that may have been meant as something else. */
export function noteDoubtfulText(
  context: ColumnContext,
  { name, census }: CountedColumn,
  { levels, present }: Texts,
): void {
  const { grid, lexicon, notes } = context;
  if (census.words > 0 && census.numbers >= present / 4) {
    const word = [...census.texts.keys()].find((position) => lexicon.meaning(position) === 'word')!;
    notes.warn(
      name,
      'numbers-and-text',
      `was read as text: it holds ${counted(census.numbers, 'number')}, but also ${counted(census.words, 'cell')} ` +
        `such as ${quoted(grid.texts[word])}. If those mean gaps, list them under ${optionText('missingCodes')}.`,
    );
  }
  const withUnits = levels.slice(0, 100).filter((level) => WITH_UNIT.test(level));
  // Codes such as 2A and 2B differ in their letters, as units do not.
  const areCodes = new Set(withUnits.flatMap((level) => /^\d+([A-F])$/.exec(level)?.[1] ?? [])).size > 1;
  if (levels.length > 10 && !areCodes && withUnits.length > 0.9 * Math.min(100, levels.length)) {
    notes.warn(
      name,
      'numbers-with-units',
      `was read as text, because its numbers carry units or marks, as in ${quoted(withUnits[0])}. To use them, ` +
        'remove those in the file.',
    );
  }
  const mangled = mangledNames(levels);
  if (mangled.length > 0)
    notes.add(name, warning('date-like-names', `In ${quoted(name)}, ${mangledNamesMessage(mangled)}`));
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
      'apart; if they mean the same, mend the file.',
  );
}
