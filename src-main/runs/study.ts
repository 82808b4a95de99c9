import type { StudyName, StudyResult } from '@shared/results/studies';
import { planStudy, summarizeStudy } from '../engine/studies/studies';
import type { WorkControl, WorkerPool } from './pool';

export interface StudyRequest {
  study: StudyName;
  replicates: number;
  seed: number;
}

export async function computeStudy(
  pool: WorkerPool,
  { study, replicates, seed }: StudyRequest,
  control: WorkControl,
): Promise<StudyResult> {
  const outcomes = await pool.map({ task: 'studyBatch', inputs: planStudy(study, replicates, seed), ...control });
  return summarizeStudy(study, replicates, seed, outcomes);
}
