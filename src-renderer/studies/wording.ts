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
export function againstPaper(row: StudyRow, replicates: number): 'consistent' | 'higher' | 'lower' | null {
  const { measured, published, standardError, unit } = row;
  if (published === null || unit === 'milliseconds') return null;
  // A share of 0 or 1 has no spread of its own, so the error that the published share implies counts too.
  const implied = Math.sqrt((published * (1 - published)) / replicates);
  const margin =
    unit === 'share' ? Math.max(SHARE_TOLERANCE, 2 * standardError, 2 * implied) : 2 * standardError + 0.0005;
  if (Math.abs(measured - published) <= margin) return 'consistent';
  return measured > published ? 'higher' : 'lower';
}

export const CONSISTENT_MEANS = `Consistent means within two Monte Carlo errors of the published figure. For a share, ${SHARE_TOLERANCE} will also do, or two of the errors that the published share implies.`;

function measuredRange(rows: readonly StudyRow[]): string {
  const values = rows.map((row) => row.measured);
  const ends = [Math.min(...values), Math.max(...values)].map((value) => formatMeasure(value, rows[0].unit));
  return `${rows[0].series}: ${[...new Set(ends)].join(' to ')}.`;
}

export function studyReading({ rows, replicates }: StudyResult): string {
  const verdicts = rows.flatMap((row) => againstPaper(row, replicates) ?? []);
  const count = (wanted: string): number => verdicts.filter((found) => found === wanted).length;
  if (!verdicts.length) return rowsBySeries(rows).map(measuredRange).join(' ');
  if (count('consistent') === verdicts.length) {
    return `${verdicts.length === 2 ? 'Both' : `All ${verdicts.length}`} figures are consistent with the paper’s.`;
  }
  const others = ['higher', 'lower']
    .filter(count)
    .map((side) => `${count(side)} ${count(side) === 1 ? 'is' : 'are'} ${side}`);
  return `${formatCount(count('consistent'))} of ${counted(verdicts.length, 'figure')} ${count('consistent') === 1 ? 'is' : 'are'} consistent with the paper’s; ${others.join(' and ')}.`;
}
