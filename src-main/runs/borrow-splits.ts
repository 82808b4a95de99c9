import { isDeepStrictEqual } from 'node:util';
import { APPROACH_NAMES, withApproach } from '@shared/settings/approaches';
import type { Settings } from '@shared/settings/definitions';
import { splitCount } from '@shared/settings/rules';
import { estimatorOf } from '@shared/settings/variants';
import type { Table } from '@shared/table';
import type { Design } from '../engine/design';
import { prepareDesign } from '../engine/prepare/prepare';
import { judgeTests } from '../engine/selection/select';
import type { RunStages } from '../project/stages';

/**
 * Copies into a run's stages the splits of the other approaches to the same question. Their keys differ, but their
 * penalised fits are the same unless rare levels were merged, and the saved t-tests need only be judged again.
 */
export function borrowSplits(
  table: Table,
  design: Design,
  settings: Settings,
  stagesOf: (settings: Settings) => RunStages,
): void {
  if (!estimatorOf(settings).splits) return;
  const [own, count] = [stagesOf(settings), splitCount(settings)];
  const have = own.first('selection', count);
  if (have.every(Boolean)) return;
  for (const approach of APPROACH_NAMES) {
    const { minLevel, selectionAdjust } = withApproach(settings, approach);
    const other = { ...settings, minLevel, selectionAdjust };
    const stages = stagesOf(other);
    const offered = stages.first('selection', count).filter((selection, split) => selection && !have[split]);
    if (offered.length === 0) continue;
    const theirs = minLevel === settings.minLevel ? design : prepareDesign(table, other);
    if (!isDeepStrictEqual([theirs.terms, theirs.tableRows], [design.terms, design.tableRows])) continue;

    for (const selection of offered) {
      const { split } = selection!;
      const [path, network] = [stages.get('path', split), stages.get('network', split)];
      if (!path) continue;
      const tTests = judgeTests(path.tTests, design, settings);
      const selected = tTests.filter(({ kept }) => kept).map(({ name }) => name);
      own.put('selection', split, (have[split] = { ...selection!, selected }));
      own.put('path', split, { ...path, tTests });
      if (network && isDeepStrictEqual(selected, selection!.selected)) own.put('network', split, network);
    }
  }
}
