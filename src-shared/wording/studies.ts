import { InputError } from '../errors';
import type { DesignSummary } from '../results/split';
import { TABLE_STUDY } from '../results/studies';
import type { EffectCounts, StudyName, StudyResult, StudyRow } from '../results/studies';
import { counted, exactShare, formatCount, formatNumber, formatShare, listed } from '../words';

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

/** The names of the planted study's measurements and conditions. */
export const PLANTED = {
  response: 'the simulated response',
  found: 'True predictors inside a finding',
  named: 'True predictors that lead their finding',
  mistaken: 'Findings that hold no true predictor',
  alarms: 'Tables with any finding',
  all: 'all effects',
  strong: 'strong effects',
  weak: 'weak effects',
  normalNoise: 'only normal noise',
  skewedNoise: 'only skewed noise',
};

export function plantedRemarks(
  { rowsUsed, candidates, notes }: DesignSummary,
  [strong, positive, negative]: EffectCounts,
  scores: { strong: number; weak: number },
  probability: number,
): string[] {
  const effects = [
    ...(strong > 0 ? [counted(strong, 'strong effect')] : []),
    ...(positive > 0 ? [counted(positive, 'weak positive effect')] : []),
    ...(negative > 0 ? [counted(negative, 'weak negative effect')] : []),
  ];
  return [
    `Each replicate keeps your ${counted(candidates, 'predictor')} on ${counted(rowsUsed, 'row')}, and makes a new numeric response with ${listed(effects)}. The true predictors are drawn at random, but are never near copies of each other.`,
    `Given the other true predictors, a strong effect has an expected z-score of ${scores.strong.toFixed(1)}, and a weak effect one of ${scores.weak.toFixed(1)}. A yes/no or censored response holds less information, and would show less.`,
    'The noise is normal in half of the replicates. In the others it is skewed, and its spread grows with the mean.',
    `The recommended analysis then looks for findings with a probability above ${exactShare(probability)}. A true predictor is inside a finding when it is the lead or one of the stand-ins.`,
    ...notes.map(({ message }) => message),
  ];
}

export function tooManyEffects(asked: EffectCounts, usual: EffectCounts): InputError {
  const count = asked[0] + asked[1] + asked[2];
  return new InputError(
    `This table cannot hold ${counted(count, 'effect')}: it has too few rows, or too few predictors that can be distinguished. Plant fewer, such as ${usual.join(',')}.`,
  );
}

export function needsTable(study: StudyName): InputError {
  return new InputError(study === TABLE_STUDY ? 'This study needs a table.' : 'This study makes its own tables.');
}

function plantedReading(rows: StudyRow[], { strong, weak }: NonNullable<StudyResult['sizes']>): string {
  const shareOf = (series: string, condition = PLANTED.all): string =>
    formatShare(rows.find((row) => row.series === series && row.condition === condition)!.measured);
  const both = strong !== undefined && weak !== undefined;
  const first = `${shareOf(PLANTED.found, both ? PLANTED.strong : PLANTED.all)} of the planted effects with a partial correlation of ${formatNumber(strong ?? weak!, 2)}`;
  const second = both ? `, and ${shareOf(PLANTED.found, PLANTED.weak)} of those with ${formatNumber(weak, 2)}` : '';
  return `This table showed ${first}${second}. Of the simulated findings, ${shareOf(PLANTED.mistaken)} were false.`;
}

export function studyReading({ rows, replicates, sizes }: StudyResult): string {
  if (sizes) return plantedReading(rows, sizes);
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
