import type { Settings } from '@shared/settings/definitions';
import type { Table } from '@shared/table';
import type { Design } from '../engine/design';
import { checkNetworkLimits } from '../engine/network/limits';
import { prepareDesign } from '../engine/prepare/prepare';

/** The design for a run. Whatever can be refused before any split starts is refused here. */
export function checkedDesign(table: Table, settings: Settings): Design {
  const design = prepareDesign(table, settings);
  checkNetworkLimits(design, settings);
  return design;
}
