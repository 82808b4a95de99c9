import type { Remedy } from '../notes';
import { flagOf, joinList, repeatsFlag } from '../settings/text';

export const shellWord = (word: string): string =>
  /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

function flagsOf({ changes, option }: Remedy): string {
  const flags = Object.entries(changes).flatMap(([name, value]) => {
    const flag = flagOf(name);
    if (typeof value === 'boolean' || value === null) return value ? flag : `without ${flag}`;
    const words = !Array.isArray(value) ? [String(value)] : repeatsFlag(name) ? value : [joinList(value)];
    return words.map((word) => (word === '' ? `without ${flag}` : `${flag} ${shellWord(word)}`));
  });
  return [...flags, ...(option ? [flagOf(option)] : [])].join(' ');
}

interface Told {
  message: string;
  remedies?: Remedy[];
}

/** A note or a failure for the terminal, where each remedy ends with its flags. */
export function withFlags({ message, remedies = [] }: Told): string {
  return [message, ...remedies.map((remedy) => `${remedy.label} (${flagsOf(remedy)}).`)].join(' ');
}

/** The same for a report or a saved failure, where nothing can be typed or clicked. */
export function withAdvice({ message, remedies = [] }: Told): string {
  // In running text, two orders in a row would read as two steps, and they are alternatives.
  const advice = remedies.map(({ label }, at) =>
    at === 0 || label.startsWith('Or ') ? `${label}.` : `Or ${label[0].toLowerCase()}${label.slice(1)}.`,
  );
  return [message, ...advice].join(' ');
}
