import type { StudyHistogram, StudyName, StudyResult, StudyRow } from '@shared/results/studies';
import type { Design } from '../design';
import { errorOfMean, mean } from '../moments';
import { createRandom } from '../random';
import { baselines, wrongCount } from './designs/baselines';
import { bias } from './designs/bias';
import { covariance } from './designs/covariance';
import { defaults } from './designs/defaults';
import { groupCount } from './designs/group-count';
import { grouping } from './designs/grouping';
import { planted } from './designs/planted';
import type { Subject } from './designs/planted';
import { recovery } from './designs/recovery';
import type { Study } from './study';

const DESIGNS: Record<StudyName, Study | ((subject: Subject) => Study)> = {
  planted,
  recovery,
  baselines,
  'wrong-count': wrongCount,
  'group-count': groupCount,
  bias,
  covariance,
  defaults,
  grouping,
};

function studyOf(name: StudyName, subject?: Subject): Study {
  const study = DESIGNS[name];
  if (typeof study !== 'function') return study;
  if (!subject) throw new Error(`The ${name} study was given no table.`);
  return study(subject);
}

/** Some replicates of one condition. Each replicate has its own random stream, so batches run in any order. */
export interface StudyBatch {
  study: StudyName;
  seed: number;
  condition: number;
  first: number;
  count: number;
  /** Its design goes to each worker only once. */
  subject?: Omit<Subject, 'design'>;
}

export interface StudyOutcome extends Pick<StudyBatch, 'condition' | 'first'> {
  /** The measurements of each replicate. */
  values: number[][];
}

export function planStudy(study: StudyName, replicates: number, seed: number, whole?: Subject): StudyBatch[] {
  const subject = whole && { effects: whole.effects, settings: whole.settings };
  const batches = studyOf(study, whole).conditions.flatMap(({ batchSize }, condition) =>
    Array.from({ length: Math.ceil(replicates / batchSize) }, (_, k) => {
      const first = k * batchSize;
      return { study, seed, condition, first, count: Math.min(batchSize, replicates - first), subject };
    }),
  );
  // Mixing the conditions keeps the pace even, and so the estimate of the time left.
  return batches.sort((a, b) => a.first - b.first);
}

export function runStudyBatch(
  { study, seed, condition, first, count, subject }: StudyBatch,
  design?: Design,
): StudyOutcome {
  const { name, replicate } = studyOf(study, subject && design && { ...subject, design }).conditions[condition];
  const values = Array.from({ length: count }, (_, k) =>
    replicate(createRandom(seed, study, name, first + k), first + k),
  );
  return { condition, first, values };
}

/** The outcomes may come in any order. */
export function summarizeStudy(
  study: StudyName,
  replicates: number,
  seed: number,
  outcomes: StudyOutcome[],
  subject?: Subject,
): StudyResult {
  const { conditions, ...about } = studyOf(study, subject);
  const inOrder = [...outcomes].sort((a, b) => a.first - b.first);
  const rows: StudyRow[] = [];
  const histograms: StudyHistogram[] = [];
  conditions.forEach((condition, index) => {
    const values = inOrder.flatMap((outcome) => (outcome.condition === index ? outcome.values : []));
    const measurement = (k: number): number[] => values.map((replicate) => replicate[k]);
    condition.series.forEach(({ name, unit, published, condition: part = condition.name }, k) => {
      rows.push({
        label: `${name}, ${part}`,
        series: name,
        condition: part,
        unit,
        ...average(measurement(k)),
        published,
      });
    });
    condition.histograms?.forEach(({ label, truth }, k) => {
      const bins = countInBins(measurement(condition.series.length + k));
      histograms.push({ label: `${label}, ${condition.name}`, truth, ...bins });
    });
  });
  const series = [...new Set(rows.map((row) => row.series))];
  rows.sort((a, b) => series.indexOf(a.series) - series.indexOf(b.series));
  return { study, replicates, seed, rows, histograms, ...about };
}

function average(values: number[]): Pick<StudyRow, 'measured' | 'standardError'> {
  return { measured: mean(values), standardError: errorOfMean(Float64Array.from(values)) };
}

function countInBins(values: number[]): Pick<StudyHistogram, 'edges' | 'counts'> {
  const bins = Math.min(30, Math.ceil(Math.sqrt(values.length)));
  const low = values.reduce((a, b) => Math.min(a, b));
  const width = (values.reduce((a, b) => Math.max(a, b)) - low) / bins || 1;
  const counts = new Array<number>(bins).fill(0);
  for (const value of values) counts[Math.min(bins - 1, Math.floor((value - low) / width))]++;
  return { edges: Array.from({ length: bins + 1 }, (_, k) => low + k * width), counts };
}
