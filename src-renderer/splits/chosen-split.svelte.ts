import { toFailure } from '@shared/errors';
import type { Analysis } from '@shared/results/analysis';
import type { SplitDetail } from '@shared/results/split';
import { useApp, useRun } from '../state/context';

/** So that the Network and Splits screens open on the same split. */
const lastChosen = new WeakMap<Analysis, number>();

class ChosenSplit {
  /** From 0. */
  index = $state(0);
  /** The previous split stays until the next has loaded, so that stepping through them does not flicker. */
  detail = $state.raw<SplitDetail | null>(null);
  problem = $state<string | null>(null);
}

/** The split that the user is looking at. It is loaded only while `wanted` holds. */
export function useChosenSplit(wanted: () => boolean): ChosenSplit {
  const { host } = useApp();
  const { id: runId, analysis } = useRun()();
  const chosen = new ChosenSplit();
  chosen.index = lastChosen.get(analysis) ?? 0;

  $effect(() => {
    if (!wanted()) return;
    let current = true;
    lastChosen.set(analysis, chosen.index);
    host.call('run.split', { runId, split: chosen.index }).then(
      (detail) => current && Object.assign(chosen, { detail, problem: null }),
      (error) => current && Object.assign(chosen, { problem: toFailure(error).message }),
    );
    return () => (current = false);
  });
  return chosen;
}
