import { InputError } from '@shared/errors';
import { change, choose } from '@shared/notes';
import { listed } from '@shared/words';
import { quoted } from './reading';
import type { Reading } from './reading';

/**
 * The sheet, data frame or file of an archive that was asked for, or else the likeliest.
 * @param hasRivals Whether another could hold a table too, so that the choice needs a warning.
 */
export function choosePart(
  option: 'sheet' | 'member',
  noun: string,
  names: string[],
  likeliest: string,
  hasRivals: boolean,
  reading: Reading,
): string {
  reading[`${option}s`] = names;
  const name = reading.given[option] ?? likeliest;
  const all = listed(names.map(quoted), 12);
  const others = names.filter((other) => other !== name);
  const remedy =
    others.length === 1
      ? change(`Read ${quoted(others[0])} instead`, { [option]: others[0] })
      : choose(`Choose another ${noun}`, option);
  if (!names.includes(name)) throw new InputError(`There is no ${noun} named ${quoted(name)}, only ${all}.`, remedy);
  if (!reading.given[option] && hasRivals)
    reading.warn(option, `The ${noun} ${quoted(name)} was read, out of ${all}.`, remedy);
  return (reading.options[option] = name);
}
