/** An agreement must pass the threshold by more than rounding. */
const MARGIN = 1e-9;

/** Joins the two clusters with the highest mean agreement for as long as it exceeds `threshold`. */
export function averageLinkage(agreement: number[][], threshold: number): number[][] {
  const between = agreement.map((row) => [...row]);
  const clusters = agreement.map((_, item) => [item]);
  let open = agreement.map((_, item) => item);
  for (;;) {
    let [best, into, from] = [threshold + MARGIN, -1, -1];
    for (let a = 0; a < open.length; a++) {
      const row = between[open[a]];
      for (let b = a + 1; b < open.length; b++) {
        if (row[open[b]] > best) [best, into, from] = [row[open[b]], open[a], open[b]];
      }
    }
    if (into < 0) return open.map((cluster) => clusters[cluster]);
    const share = clusters[from].length / (clusters[into].length + clusters[from].length);
    open = open.filter((cluster) => cluster !== from);
    for (const other of open) {
      between[into][other] += share * (between[from][other] - between[into][other]);
      between[other][into] = between[into][other];
    }
    clusters[into].push(...clusters[from]);
  }
}
