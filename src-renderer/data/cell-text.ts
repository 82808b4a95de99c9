import type { Cell } from '@shared/table';

/** A number in at most `digits` significant digits, with an exponent where it would run long. Whole numbers stay whole. */
export function shortNumber(value: number, digits: number): string {
  const size = Math.abs(value);
  const extreme = size >= 10 ** (digits + 4) || (size > 0 && size < 1e-4);
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return (extreme ? Number(value.toPrecision(digits)).toExponential() : String(rounded)).replace(/-/g, '−');
}

export function cellText(cell: Cell): string {
  if (cell === null) return 'missing';
  return typeof cell === 'number' ? shortNumber(cell, 9) : cell;
}
