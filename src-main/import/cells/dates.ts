const MONTH =
  '(?:jan(?:uary?)?|feb(?:ruary?)?|m(?:ar(?:ch)?|ärz?|rz)|apr(?:il)?|ma[yi]|jun[ei]?|jul[yi]?|aug(?:ust)?|' +
  'sep(?:t(?:ember)?)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?)\\.?';
const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const YEAR = '(?:1[6-9]|2[0-2])\\d\\d';
const ANY_YEAR = `(?:${YEAR}|\\d\\d)`;
const TIME =
  '\\d{1,2}:[0-5]\\d(?::[0-5]\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[a-z]{1,3}t))?(?: ?[+-]\\d\\d(?::?\\d\\d)?)?';
const DATE = [
  `${YEAR}[-/.]${DAY}[-/.]${DAY}`,
  `${DAY}[-/.] ?${DAY}[-/.] ?${ANY_YEAR}`,
  `${YEAR}[-/](?:0[1-9]|1[0-2])`,
  `(?:0?[1-9]|1[0-2])/${YEAR}`,
  `${DAY}(?:st|nd|rd|th|\\.)?[-/ ]?${MONTH}(?:,?[-/ ]?${ANY_YEAR})?`,
  `${MONTH}[-/ ]${DAY}(?:st|nd|rd|th)?,?[-/ ]${ANY_YEAR}`,
  `${MONTH}[-/ ]${ANY_YEAR}`,
  `${YEAR}[-/ ]${MONTH}[-/ ]${DAY}`,
  `${YEAR}年\\d\\d?月\\d\\d?日`,
].join('|');
const WEEKDAY = '(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ';
const DATE_OR_TIME = new RegExp(
  `^(?:(?:${WEEKDAY})?(?:${DATE})(?:(?:[t :]|, )${TIME})?|${TIME}|\\d{8}t\\d{6}z?)$`,
  'i',
);

/** Spares most files the compiling of the long pattern. */
const COULD_BE_DATE = /^(\d\d*[-/.: t年]|\d+[a-z]{2}|[adfjmnostw][acehopur][a-zä]+[-/., ]+\d)/i;

/** Dates are labels and keep their text, so whether the day or the month comes first never has to be guessed. */
export const isDate = (text: string): boolean =>
  text.length < 60 && COULD_BE_DATE.test(text) && DATE_OR_TIME.test(text);

/** What a spreadsheet makes of gene names such as MARCH1 and SEPT2. */
export const isMangledName = (text: string): boolean =>
  /^(\d\d?[-. ]+(mar|mrz|sept?|oct|okt|dec|dez|nov|feb|apr)|(mar|sep|oct|dec)-\d\d?)$/i.test(text);

/** A moment as ISO text in UTC, without the time when that is midnight. */
export function isoText(date: Date): string {
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '')
    .replace('T', ' ');
}

/** The same from milliseconds since 1970. A number that is no moment, though formatted as one, stays as it was `stored`. */
export const momentOr = (stored: number, milliseconds: number): string | number =>
  Math.abs(milliseconds) <= 8.64e15 ? isoText(new Date(milliseconds)) : stored;

/** A time of day or a duration, such as 08:30:00 or 28:48:00. */
export function clockText(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
