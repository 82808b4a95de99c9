import type { DesignSummary } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import type { Table } from '@shared/table';
import { checkNetworkLimits } from '../network/limits';
import { designOnAllRows, prepareDesign } from './prepare';

/** What a run would use, or the refusal that it would meet. It copies no numeric column, so it suits a live check. */
export function checkSetup(table: Table, settings: Settings): DesignSummary {
  // Only the factor model's size depends on the values in the rows that remain.
  const design = (settings.weight === 'interaction' ? prepareDesign : designOnAllRows)(table, settings);
  checkNetworkLimits(design, settings);
  return design.summary;
}
