import type { Analysis } from '@shared/results/analysis';
import type { SplitRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { splitCount } from '@shared/settings/rules';
import type { Design } from './design';
import { combineSplits } from './grouping/combine';
import { groupNetwork } from './grouping/group';
import { checkNetworkLimits } from './network/limits';
import { measureNetwork } from './network/measure';
import { selectPredictors } from './selection/select';

/** Every split of a run, on one thread. */
export function analyzeSplits(design: Design, settings: Settings): SplitRecord[] {
  checkNetworkLimits(design, settings);
  return Array.from({ length: splitCount(settings) }, (_, split) => {
    const { selection } = selectPredictors(design, settings, split);
    const network = measureNetwork(design, settings, selection);
    return { selection, network, grouping: groupNetwork(network, settings) };
  });
}

/** A whole run on one thread. A pool that shares out the splits gives the same answer. */
export function analyzeDesign(design: Design, settings: Settings): Analysis {
  return combineSplits(design.summary, settings, analyzeSplits(design, settings));
}
