export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const otherMark = (mark: DecimalMark): DecimalMark => (mark === 'point' ? 'comma' : 'point');

/** A text's value under each decimal mark; NaN under a mark with which it is no number. */
export interface WrittenNumber extends Record<DecimalMark, number> {
  /** "%", a currency sign, or empty. */
  unit: string;
}

const CURRENCY =
  String.raw`(?:US|[ACRS]|AU|CA|NZ|HK|MX|NT|CN|JP)?\p{Sc}|kr\.?|Rs\.?|zł|Kč|Ft|円|元|руб\.?|` +
  'USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|RUB|KRW|HKD|SGD';
/** Excel's accounting format shows zero as a dash beside the currency sign. */
const ACCOUNTING_ZERO = /^(?:(\p{Sc}) *-|- *(\p{Sc}))$/u;
/** A currency code such as CAD must stand apart from the digits, or it is part of a name. */
const DECORATED = new RegExp(
  String.raw`^([+-]?) ?(?:(${CURRENCY}|%)(?:(?<!\p{L}) ?| ))?([+-]?)([.,]?\d[\d.,' ]*?)(?:[eE]([+-]?\d{1,4}))? ?(${CURRENCY}|%)?(-?)$`,
  'u',
);

/** Digits with an optional fraction. Thousands come in threes (or the Indian twos), and never after a leading zero. */
function digitPattern(mark: string, grouping: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}([${grouping}' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}(?=\.|$)`;
  return new RegExp(String.raw`^(\d*|${grouped})(?:[${mark}](\d*))?$`);
}
const DIGITS = { point: digitPattern('.', ','), comma: digitPattern(',', '.') };

function toAscii(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/’/g, "'");
}

/** Reads a number as people write it: 1.234,5, −3, (12), 12%, $5. Null if it is none under either mark. */
export function parseNumber(written: string): WrittenNumber | null {
  if (written.length > 400) return null;
  if (!/[\d０-９]/.test(written)) {
    const zero = ACCOUNTING_ZERO.exec(written);
    return zero && { point: 0, comma: 0, unit: zero[1] ?? zero[2] };
  }
  // "12,- €" is twelve euros, not minus twelve.
  const text = toAscii(written).replace(/(?<=\d[.,])--?(?!\d)/, '00');
  const bracketed = /^(\p{Sc}?) ?\((.+)\)$/u.exec(text);
  const parts = DECORATED.exec(bracketed ? `-${bracketed[1]}${bracketed[2].trim()}` : text);
  if (!parts) return null;
  const [, outerSign, prefix, innerSign, digits, exponent = '0', suffix, lateSign] = parts;
  const sign = outerSign + innerSign + lateSign;
  if (sign.length > 1 || (prefix && suffix)) return null;

  const unit = prefix ?? suffix ?? '';
  const power = Number(exponent) - (unit === '%' ? 2 : 0);
  const under = (mark: DecimalMark): number => {
    const match = DIGITS[mark].exec(digits);
    return match ? Number(`${sign}${match[1].replace(/\D/g, '')}.${match[3] ?? ''}e${power}`) + 0 : NaN;
  };
  const number = { point: under('point'), comma: under('comma'), unit };
  return Number.isNaN(number.point) && Number.isNaN(number.comma) ? null : number;
}

/** A bound in place of a measurement, such as <0.01. */
export const isCensored = (text: string): boolean => /^[<>≤≥]=? ?(-?[.,]?\d|LO[DQ])/.test(text);
