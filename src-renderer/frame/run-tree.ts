import type { DatasetSummary, ProjectView, RunStatus, RunSummary, Sweep } from '@shared/project';
import { counted } from '@shared/words';

export type RunEntry = { key: string; run: RunSummary } | { key: string; sweep: Sweep; runs: RunSummary[] };

/** A dataset's runs, the newest first, with each sweep as one entry that holds its runs in grid order. */
export function runEntries(project: Pick<ProjectView, 'runs' | 'sweeps'>, datasetId: number): RunEntry[] {
  const entries: RunEntry[] = [];
  const sweepRuns = new Map<Sweep, RunSummary[]>();
  for (const run of project.runs) {
    if (run.datasetId !== datasetId) continue;
    const sweep = project.sweeps.find(({ id }) => id === run.sweepId);
    if (!sweep) entries.push({ key: `run ${run.id}`, run });
    else if (sweepRuns.has(sweep)) sweepRuns.get(sweep)!.push(run);
    else {
      const runs = [run];
      sweepRuns.set(sweep, runs);
      entries.push({ key: `sweep ${sweep.id}`, sweep, runs });
    }
  }
  return entries.reverse();
}

export const STATUS_LABELS: Record<RunStatus, string> = {
  queued: 'Waiting',
  running: 'Running',
  done: 'Done',
  failed: 'Failed',
  cancelled: 'Cancelled',
  interrupted: 'Interrupted',
};

export const usesOlderData = (run: RunSummary, dataset?: DatasetSummary | null): boolean =>
  !!dataset && run.fingerprint !== dataset.fingerprint;

export function describeOutcome({ status, groupSizes }: RunSummary): string {
  if (!groupSizes) return STATUS_LABELS[status];
  return groupSizes.length ? counted(groupSizes.length, 'group') : 'No group';
}
