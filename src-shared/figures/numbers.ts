import type { Analysis } from '../results/analysis';
import { formatCount, formatNumber } from '../words';

export type NumberFormat = (value: number) => string;

/** One number of decimals for values that are read together, chosen by the largest: 0.412, 41.2 or 41,200. */
export function sharedFormat(values: readonly number[], digits = 3): NumberFormat {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(largest)), largest < 10 ? digits : 0);
  if (decimals > 8 || largest >= 1e12) return (value) => formatNumber(value);
  return (value) => {
    const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
    return `${value < 0 ? '−' : ''}${formatCount(Number(whole))}${fraction ? `.${fraction}` : ''}`;
  };
}

/** For a run's estimates with their bounds and errors, or for its metrics. */
export function formatFor(
  { predictors }: Analysis,
  field: 'estimate' | 'metric' = 'estimate',
  digits = 3,
): NumberFormat {
  return sharedFormat(
    predictors.map((predictor) => predictor[field]),
    digits,
  );
}
