import type { Analysis } from '../results/analysis';
import { matchGroups } from './matching';

/** A predictor's group in one split: 0 for none, null where it was not selected. */
export type Label = number | null;

/** A figure is redrawn at every selection and resize, and a run may have 10,000 splits. */
const known = new WeakMap<Analysis, Label[][]>();

/** The label of every group of a split that matches none of the run's. */
export const otherGroup = ({ groups }: Analysis): number => groups.length + 1;

/** `splitLabels` in the run's group numbers. A split numbers its own groups, so one stray would renumber the rest. */
export function matchedSplitLabels(analysis: Analysis): Label[][] {
  if (!known.has(analysis)) known.set(analysis, relabel(analysis));
  return known.get(analysis)!;
}

function relabel(analysis: Analysis): Label[][] {
  const { groups, pairs, splitLabels, splitCount } = analysis;
  const ofRun = groups.map(({ members }) => members);
  const numbers = Array.from({ length: splitCount }, (_, split) => {
    const own = new Map<Label, string[]>();
    pairs.names.forEach((name, row) => {
      const label = splitLabels[row][split];
      if (label) own.set(label, [...(own.get(label) ?? []), name]);
    });
    const [, matches] = matchGroups([ofRun, [...own.values()]]);
    return new Map([...own.keys()].map((label, at) => [label, Math.min(matches[at], otherGroup(analysis))]));
  });
  return splitLabels.map((labels) => labels.map((label, split) => numbers[split].get(label) ?? label));
}
