import type { StudyResult, StudyRow } from '@shared/results/studies';
import { counted, formatCount, formatNumber } from '@shared/words';

/** A share within this of the paper's counts as reproduced, whatever the number of replicates. */
const SHARE_TOLERANCE = 0.03;

export function formatTime(milliseconds: number): string {
  const [size, unit] =
    milliseconds >= 60_000 ? [60_000, 'min'] : milliseconds >= 1000 ? [1000, 's'] : ([1, 'ms'] as const);
  return `${Number((milliseconds / size).toPrecision(2))} ${unit}`;
}

export function formatMeasure(value: number | null, unit: StudyRow['unit']): string {
  if (value !== null && unit === 'milliseconds') return formatTime(value);
  return formatNumber(value === null ? null : Math.round(value * 1000) / 1000);
}

export function rowsBySeries(rows: readonly StudyRow[]): StudyRow[][] {
  return [...new Set(rows.map((row) => row.series))].map((series) => rows.filter((row) => row.series === series));
}

/** How a figure stands to the published one. Times come from another computer, and are not judged. */
export function standing(row: StudyRow, replicates: number): 'close' | 'above' | 'below' | null {
  const { measured, published, standardError, unit } = row;
  if (published === null || unit === 'milliseconds') return null;
  // A share of 0 or 1 has no spread of its own, so the error that the published share implies counts too.
  const implied = Math.sqrt((published * (1 - published)) / replicates);
  const margin =
    unit === 'share' ? Math.max(SHARE_TOLERANCE, 2 * standardError, 2 * implied) : 2 * standardError + 0.0005;
  if (Math.abs(measured - published) <= margin) return 'close';
  return measured > published ? 'above' : 'below';
}

export const CLOSE_MEANS = `Close means within two Monte Carlo errors or, for a share, within ${SHARE_TOLERANCE}.`;

export function studyReading({ rows, replicates }: StudyResult): string {
  const standings = rows.flatMap((row) => standing(row, replicates) ?? []);
  const count = (wanted: string): number => standings.filter((found) => found === wanted).length;
  if (!standings.length) {
    const [first] = rowsBySeries(rows);
    const values = first.map((row) => row.measured);
    const range = new Set(
      [Math.min(...values), Math.max(...values)].map((value) => formatMeasure(value, first[0].unit)),
    );
    return `${first[0].series}: ${[...range].join(' to ')}.`;
  }
  if (count('close') === standings.length) {
    return `${standings.length === 2 ? 'Both' : `All ${standings.length}`} figures are close to the paper’s.`;
  }
  const others = ['above', 'below'].filter(count).map((side) => `${count(side)} ${side}`);
  return `${formatCount(count('close'))} of ${counted(standings.length, 'figure')} ${count('close') === 1 ? 'is' : 'are'} close to the paper’s, with ${others.join(' and ')}.`;
}
