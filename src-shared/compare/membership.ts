import { matchGroups } from './matching';
import type { Grouping } from './matching';
import { adjustedRandIndex } from './rand-index';

/** Where one predictor stands in each run: null where it is in no group. */
export interface Membership {
  name: string;
  /** The run's own number for its group. */
  groups: (number | null)[];
  /** The group's number after matching across the runs. */
  matched: (number | null)[];
  /** The predictor that each run groups, where the runs name different members of one signal. */
  leads?: (string | null)[];
}

function groupNumbers(grouping: Grouping): Map<string, number> {
  return new Map(grouping.flatMap((members, index) => members.map((name) => [name, index + 1])));
}

/** Every predictor that any run groups: by its first group, the most loyal first, with like histories side by side. */
export function memberships(groupings: readonly Grouping[]): Membership[] {
  const matches = matchGroups(groupings);
  const numbers = groupings.map(groupNumbers);
  const rows = [...new Set(groupings.flat(2))].map((name) => {
    const groups = numbers.map((run) => run.get(name) ?? null);
    const matched = groups.map((group, run) => (group === null ? null : matches[run][group - 1]));
    const first = matched.find((match) => match !== null)!;
    const loyalty = matched.filter((match) => match === first).length;
    return { membership: { name, groups, matched }, first, loyalty, history: matched.join() };
  });
  rows.sort((a, b) => a.first - b.first || b.loyalty - a.loyalty || a.history.localeCompare(b.history, 'en'));
  return rows.map(({ membership }) => membership);
}

/** It changes group, or is grouped in some runs only. */
export function hasMoved({ matched }: Membership): boolean {
  return matched.some((match) => match !== matched[0]);
}

/** Sets of predictors that no run tells apart: each run has them in one group, or in none. */
export function byHistory(rows: readonly Membership[]): Membership[][] {
  const sets = new Map<string, Membership[]>();
  for (const row of rows) sets.set(row.groups.join(), [...(sets.get(row.groups.join()) ?? []), row]);
  return [...sets.values()];
}

/** The sets of two or more predictors that share a group in every run. */
export function alwaysTogether(rows: readonly Membership[]): string[][] {
  return byHistory(rows)
    .filter((set) => set.length > 1 && !set[0].groups.includes(null))
    .map((set) => set.map((row) => row.name));
}

/** The share of the runs in which two predictors are in one group. */
export function shareTogether(a: Membership, b: Membership): number {
  return a.groups.filter((group, run) => group !== null && group === b.groups[run]).length / a.groups.length;
}

/**
 * The adjusted Rand index over the predictors that either run groups. One that a run leaves out of every group stands
 * alone there: being left out together is no sign of acting alike.
 */
export function groupingAgreement(a: Grouping, b: Grouping): number {
  const names = [...new Set([...a.flat(), ...b.flat()])];
  // Without a single pair the index sees no difference, even between runs that have no predictor in common.
  if ([...a, ...b].every((members) => members.length === 1)) {
    return Number(a.length === names.length && b.length === names.length);
  }
  const labels = (grouping: Grouping): number[] => {
    const numbers = groupNumbers(grouping);
    return names.map((name, index) => numbers.get(name) ?? -1 - index);
  };
  return adjustedRandIndex(labels(a), labels(b));
}
