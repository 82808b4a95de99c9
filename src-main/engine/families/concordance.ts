import type { Outcome } from './family';

/** The rows from the latest time to the earliest, in groups of equal time. */
export function tiedRows(times: Float64Array): { order: Int32Array; ends: number[] } {
  const n = times.length;
  // Each row's number replaces the last 32 bits of its time, because plain numbers sort far quicker than by a comparison.
  const words = new Float64Array(n);
  const halves = new Int32Array(words.buffer);
  for (let row = 0; row < n; row++) {
    words[row] = Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, 0 - times[row]));
    halves[2 * row] = row;
  }
  words.sort();
  const order = new Int32Array(n);
  for (let at = 0; at < n; at++) order[at] = halves[2 * at];
  // Times that agree in their first 32 bits are yet to be ordered.
  for (let from = 0, to = 1; from < n; from = to++) {
    while (to < n && halves[2 * to + 1] === halves[2 * from + 1]) to++;
    if (to - from > 1) order.subarray(from, to).sort((a, b) => times[b] - times[a]);
  }
  const ends: number[] = [];
  for (let at = 1; at <= n; at++) if (at === n || times[order[at]] !== times[order[at - 1]]) ends.push(at);
  return { order, ends };
}

/**
 * Harrell's C: of the pairs in which one row is known to have its event first, the share in which it has the higher
 * risk. Equal risks count half. Undefined without such a pair.
 */
export function concordance({ values, events }: Outcome, risks: Float64Array): number | undefined {
  const ranks = new Int32Array(risks.length);
  const byRisk = tiedRows(risks);
  byRisk.ends.forEach((end, group) => {
    for (let at = byRisk.ends[group - 1] ?? 0; at < end; at++) ranks[byRisk.order[at]] = group + 1;
  });
  // Fenwick's tree counts the rows that lasted longer, by rank. Rank 1 is the highest risk.
  const tree = new Int32Array(byRisk.ends.length + 1);
  let outlasting = 0;
  const add = (row: number): void => {
    outlasting++;
    for (let at = ranks[row]; at < tree.length; at += at & -at) tree[at]++;
  };
  const upTo = (rank: number): number => (rank > 0 ? tree[rank] + upTo(rank & (rank - 1)) : 0);

  const { order, ends } = tiedRows(values);
  let [pairs, discordant] = [0, 0];
  ends.forEach((end, group) => {
    const tied = order.subarray(ends[group - 1] ?? 0, end);
    for (const row of tied) if (events?.[row] === 0) add(row);
    for (const row of tied) {
      if (events?.[row] === 0) continue;
      pairs += outlasting;
      discordant += (upTo(ranks[row] - 1) + upTo(ranks[row])) / 2;
    }
    for (const row of tied) if (events?.[row] !== 0) add(row);
  });
  return pairs > 0 ? 1 - discordant / pairs : undefined;
}
