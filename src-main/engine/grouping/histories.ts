import type { Analysis } from '@shared/results/analysis';
import type { SplitRecord } from '@shared/results/split';
import { median } from '../moments';

/** One predictor's appearances over the splits. The lists run in step. */
export interface History {
  name: string;
  /** The splits in which it was a vertex, rising. */
  splits: number[];
  /** Its place in each of those networks. */
  vertices: number[];
  labels: number[];
  strengths: number[];
}

export function collectHistories(records: SplitRecord[]): History[] {
  const histories = new Map<string, History>();
  records.forEach(({ network, grouping }, split) => {
    network.names.forEach((name, vertex) => {
      let history = histories.get(name);
      if (!history) histories.set(name, (history = { name, splits: [], vertices: [], labels: [], strengths: [] }));
      history.splits.push(split);
      history.vertices.push(vertex);
      history.labels.push(grouping.labels[vertex]);
      history.strengths.push(network.strength[vertex]);
    });
  });
  return [...histories.values()];
}

/** Calls `visit` with the places in `a` and `b` of each split that holds both. */
function forSharedSplits(a: History, b: History, visit: (inA: number, inB: number) => void): void {
  for (let i = 0, j = 0; i < a.splits.length && j < b.splits.length;) {
    if (a.splits[i] < b.splits[j]) i++;
    else if (a.splits[i] > b.splits[j]) j++;
    else visit(i++, j++);
  }
}

/** The share of the splits holding both in which they were together; null if none held both. */
export function agreementOf(a: History, b: History): number | null {
  if (a === b) return 1;
  let shared = 0;
  let together = 0;
  forSharedSplits(a, b, (i, j) => {
    shared++;
    if (a.labels[i] > 0 && a.labels[i] === b.labels[j]) together++;
  });
  return shared > 0 ? together / shared : null;
}

export function pairMatrix<Value>(histories: History[], valueOf: (a: History, b: History) => Value): Value[][] {
  const matrix = histories.map((): Value[] => []);
  histories.forEach((a, i) => {
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = valueOf(a, histories[j]);
  });
  return matrix;
}

export function describePairs(histories: History[], records: SplitRecord[]): Analysis['pairs'] {
  function medianWeight(a: History, b: History): number | null {
    const weights: number[] = [];
    forSharedSplits(a, b, (i, j) => {
      const { names, edgeWeights } = records[a.splits[i]].network;
      weights.push(edgeWeights[a.vertices[i] * names.length + b.vertices[j]]);
    });
    return weights.length > 0 ? median(weights) : null;
  }
  return {
    names: histories.map(({ name }) => name),
    agreement: pairMatrix(histories, agreementOf),
    weight: pairMatrix(histories, medianWeight),
  };
}

export function labelsBySplit({ splits, labels }: History, splitCount: number): (number | null)[] {
  const row = new Array<number | null>(splitCount).fill(null);
  splits.forEach((split, k) => (row[split] = labels[k]));
  return row;
}
