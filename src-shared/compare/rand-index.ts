function pairsAmong(count: number): number {
  return (count * (count - 1)) / 2;
}

/** The number of pairs of items that share a label. */
function pairsTogether(labels: readonly unknown[]): number {
  const sizes = new Map<unknown, number>();
  for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  return [...sizes.values()].reduce((sum, size) => sum + pairsAmong(size), 0);
}

/**
 * The adjusted Rand index of two labellings of the same items: 1 for the same partition, about 0 for unrelated ones.
 * Every label is a group, 0 too.
 */
export function adjustedRandIndex(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) throw new RangeError(`Cannot compare ${a.length} labels with ${b.length}.`);
  const inA = pairsTogether(Array.from(a));
  const inB = pairsTogether(Array.from(b));
  const inBoth = pairsTogether(Array.from(a, (label, item) => `${label} ${b[item]}`));
  // The formula is 0/0 only for equal partitions, so this also settles every degenerate case.
  if (inBoth === inA && inBoth === inB) return 1;
  const byChance = (inA * inB) / pairsAmong(a.length);
  return (inBoth - byChance) / ((inA + inB) / 2 - byChance);
}
