/** 12345 as "12,345", the same under any system locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Decimal notation only: `Number` would also take "", "0x10" and "Infinity". */
export function isPlainNumber(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

/** "1 row", "24 rows". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** "a, b and c", or "a, b and 7 more" past `most` items. */
export function listed(items: readonly string[], most = 6, conjunction = 'and'): string {
  // “1 more” would take the room of the item that it hides.
  const parts = items.length > most + 1 ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts.at(-1)}`;
}

/** A statistic for reading: fixed decimals, an exponent when those would hide it, a dash when there is none. */
export function formatNumber(value: number | null, decimals = 3): string {
  if (value === null || !Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  const hidden = size >= 1e9 || (size > 0 && size < 0.5 * 10 ** -decimals);
  return (hidden ? value.toExponential(1) : value.toFixed(decimals)).replace(/-/g, '−');
}

/** For a statistic on a fixed scale, such as a correlation or R², where a tiny value is simply 0. */
export function formatFixed(value: number | null, decimals = 3): string {
  return formatNumber(value && Number(value.toFixed(decimals)), decimals);
}

export function formatShare(share: number | null): string {
  if (share === null) return '–';
  // Rounding must not turn “rarely” into “never”, or “nearly always” into “always”.
  if (share > 0 && share < 0.005) return '<1%';
  return share < 1 && share >= 0.995 ? '>99%' : `${Math.round(share * 100)}%`;
}

/** A sampled probability can come out as 1, but nothing is certain. */
export const belowCertainty = (probability: number): number => Math.min(probability, 0.999);
export const formatProbability = (probability: number): string => formatShare(belowCertainty(probability));

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** A share as a percentage with all its digits, since a setting must not be rounded. */
export const exactShare = (share: number): string => `${Number((share * 100).toPrecision(12))}%`;
