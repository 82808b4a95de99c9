import type { StudyName, StudyResult } from '@shared/results/studies';
import type { Subject } from '../engine/studies/designs/planted';
import { planStudy, summarizeStudy } from '../engine/studies/studies';
import type { WorkControl, WorkerPool } from './pool';

export interface StudyRequest {
  study: StudyName;
  replicates: number;
  seed: number;
  /** For the study that works on a user's table. */
  subject?: Subject;
}

export async function computeStudy(
  pool: WorkerPool,
  { study, replicates, seed, subject }: StudyRequest,
  control: WorkControl,
): Promise<StudyResult> {
  const inputs = planStudy(study, replicates, seed, subject);
  const outcomes = await pool.map({ task: 'studyBatch', inputs, design: subject?.design, ...control });
  return summarizeStudy(study, replicates, seed, outcomes, subject);
}
