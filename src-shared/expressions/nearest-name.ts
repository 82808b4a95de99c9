/** The name that `wanted` is most likely a slip for, if any is close. */
export function nearestName(wanted: string, names: Iterable<string>): string | undefined {
  const fold = (name: string): string => name.trim().toLowerCase().slice(0, 100);
  const target = fold(wanted);
  let best: string | undefined;
  let fewest = Math.max(1, Math.floor(target.length / 2)) + 1;
  for (const name of names) {
    const folded = fold(name);
    if (Math.abs(folded.length - target.length) >= fewest) continue;
    const edits = editDistance(target, folded);
    if (edits < fewest) [best, fewest] = [name, edits];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}
