import { parseNumber } from './numbers';
import type { WrittenNumber } from './numbers';

/** A number with text after it, such as "12 kg", or a few letters before it, such as "R 5.25". */
export interface Affixed {
  digits: string;
  number: WrittenNumber;
  affix: string;
}

const SUFFIXED = /^([-+−]?\p{Sc}?[.,]?\d(?:[\d.,']|(?<=\d) (?=\d{3}\b))*(?<=\d)%?) ?(\D.*)$/u;
const PREFIXED = /^([\p{L}']{1,3}) ?(-?\d[\d,]*\.\d\d?)'?$/u;
/** Footnote marks, and the letters for provisional, estimated and so on. Several stand in order, unlike in "sec". */
const FLAG =
  /^([*†‡§#¹²³ᵃ-ᶻ]{1,3}|[([](\p{L}{1,2}|\d{1,2}|\*)[)\]]|(?=.{1,3}$)a?b?c?d?e?f?n?p?r?s?u?v?z?|[AC-FPRSUV])$/u;

export function splitAffix(text: string): Affixed | null {
  if (text.length > 200 || !/\d/.test(text)) return null;
  const suffixed = SUFFIXED.exec(text);
  const [digits, affix] = suffixed?.slice(1) ?? PREFIXED.exec(text)?.slice(1).reverse() ?? [];
  const number = digits ? parseNumber(digits) : null;
  return number && { digits, number, affix: suffixed ? affix : `${affix} …` };
}

/** Such as "59.0 p" or "12*". Without a space or a fraction, a letter makes a code such as 2b. */
export function isFlagged(text: string): boolean {
  const parts = splitAffix(text);
  return parts !== null && FLAG.test(parts.affix) && !/^\d+[a-z]/i.test(text);
}

/** The 10 of "7 / 10" or "7 out of 10", or NaN. */
export const scoreLimit = ({ affix }: Affixed): number =>
  Number(/^(?:\/|(?:out )?of) ?(\d{1,3})(?:[.,]0+)?$/i.exec(affix)?.[1]);
