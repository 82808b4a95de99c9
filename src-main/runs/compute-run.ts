import type { SplitNetwork, SplitRecord, SplitSelection } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { splitCount } from '@shared/settings/rules';
import type { Table } from '@shared/table';
import type { Design } from '../engine/design';
import { combineSplits } from '../engine/grouping/combine';
import { groupNetwork } from '../engine/grouping/group';
import { checkNetworkLimits } from '../engine/network/limits';
import { prepareDesign } from '../engine/prepare/prepare';
import type { RunOutcome } from '../project/results';
import type { RunStages } from '../project/stages';
import type { WorkControl, WorkerPool } from './pool';

export interface RunRequest extends WorkControl {
  settings: Settings;
  /** Not called when every stage can be reused. */
  table(): Table;
  /** Where stages are found and kept; left out for a run outside a project. */
  stages?: RunStages;
}

/** Selects and measures, in the pool, the splits that no earlier run has; then groups and combines them all. */
export async function computeRun(pool: WorkerPool, request: RunRequest): Promise<RunOutcome> {
  const startedAt = performance.now();
  const { settings, stages, signal, onProgress } = request;
  let design: Design | undefined;
  const prepare = (): Design => (design ??= prepareDesign(request.table(), settings));

  const summary = stages?.get('summary', 0) ?? prepare().summary;
  if (design) stages?.put('summary', 0, summary);

  const records = new Array<SplitRecord>(splitCount(settings));
  const group = (split: number, selection: SplitSelection, network: SplitNetwork): void => {
    records[split] = { selection, network, grouping: groupNetwork(network, settings) };
  };

  const inputs: { settings: Settings; split: number; selection: SplitSelection | null; keepPath: boolean }[] = [];
  const selections = stages?.first('selection', records.length) ?? [];
  const networks = stages?.first('network', records.length) ?? [];
  for (let split = 0; split < records.length; split++) {
    const [selection = null, network] = [selections[split], networks[split]];
    if (selection && network) group(split, selection, network);
    else inputs.push({ settings, split, selection, keepPath: Boolean(stages) });
  }

  if (inputs.length > 0) {
    checkNetworkLimits(prepare(), settings);
    await pool.run({
      task: 'split',
      inputs,
      design: prepare(),
      signal,
      onProgress,
      onOutput: ({ selection, path, network }, index) => {
        const { split } = inputs[index];
        if (!inputs[index].selection) stages?.put('selection', split, selection);
        if (path) stages?.put('path', split, path);
        stages?.put('network', split, network);
        group(split, selection, network);
      },
    });
  }

  const analysis = combineSplits(summary, settings, records);
  const seconds = (performance.now() - startedAt) / 1000;
  return { analysis, groupings: records.map(({ grouping }) => grouping), seconds };
}
