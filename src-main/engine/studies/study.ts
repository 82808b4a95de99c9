import type { StudyHistogram, StudyResult, StudyRow } from '@shared/results/studies';
import type { Random } from '../random';

/** One row of a study: the mean over the replicates of one measurement. */
export interface Series extends Pick<StudyRow, 'unit' | 'published'> {
  name: string;
  /** For a measurement on a part of the design, what to show in place of the design's name. */
  condition?: string;
}

/** One simulated design. */
export interface Condition {
  name: string;
  /** The replicates that take up to about a second. */
  batchSize: number;
  series: Series[];
  /** Measurements that are shown as histograms. They follow those of `series`. */
  histograms?: Pick<StudyHistogram, 'label' | 'truth'>[];
  /** Draws one table, analyses it, and returns the measurements. */
  replicate(random: Random, index: number): number[];
}

export interface Study extends Pick<StudyResult, 'sizes'> {
  conditions: Condition[];
  remarks: string[];
}

export const share = (name: string, published: number | null = null): Series => ({ name, unit: 'share', published });
export const value = (name: string, published: number | null = null): Series => ({ name, unit: 'value', published });
