import { toFailure } from '@shared/errors';
import type { Diagnostics } from '@shared/results/diagnostics';
import { usesOlderData } from '../frame/run-tree';
import { useApp, useRun } from '../state/context';

class RunDiagnostics {
  /** Undefined until it has come, and null for a run without a regression. */
  value = $state.raw<Diagnostics | null>();
  problem = $state<string | null>(null);
  /** Leads to a row on Data. Absent when the dataset has been updated since the run, as its rows may have moved. */
  showRow = $state<(row: number) => void>();
}

/** A large table takes seconds to fit again, so the last answer is kept for every view of that run. */
let last: { key: string; answer: Promise<Diagnostics | null> } | null = null;

/** The data for the plots of the open run. Call it as a component starts. */
export function useDiagnostics(): RunDiagnostics {
  const app = useApp();
  const run = useRun()();
  const key = JSON.stringify([app.project?.path, run.id, run.createdAt]);
  if (last?.key !== key) last = { key, answer: app.host.call('run.diagnostics', { runId: run.id }) };
  const state = new RunDiagnostics();
  if (!usesOlderData(run, app.datasetSummary)) state.showRow = (row) => app.showRow(run.datasetId, row);
  last.answer.then(
    (value) => (state.value = value),
    (error) => {
      if (last?.key === key) last = null;
      state.problem = toFailure(error).message;
    },
  );
  return state;
}
