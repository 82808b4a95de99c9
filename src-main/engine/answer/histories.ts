import type { Analysis, GroupResult, PredictorResult } from '@shared/results/analysis';
import type { SplitRecord } from '@shared/results/split';
import { mean } from '../moments';

/** The appearances of a predictor, or of a set of them, over the splits. */
export interface History {
  name: string;
  /** The splits that selected it, also those whose other half could not measure it. */
  selected: Set<number>;
  /** The splits in which it was a vertex, rising. The lists below run in step with this one. */
  splits: number[];
  /** Its place in each of those networks. */
  vertices: number[];
  labels: number[];
  strengths: number[];
}

const blankHistory = (name: string): History => ({
  name,
  selected: new Set(),
  splits: [],
  vertices: [],
  labels: [],
  strengths: [],
});

function addVertex(history: History, { network, grouping }: SplitRecord, split: number, vertex: number): void {
  history.splits.push(split);
  history.vertices.push(vertex);
  history.labels.push(grouping.labels[vertex]);
  history.strengths.push(network.strength[vertex]);
}

/** A split whose network failed as a whole counts as selecting nothing. */
function selectedIn({ network: { names, dropped, flaw } }: SplitRecord): string[] {
  return flaw && names.length === 0 ? [] : [...names, ...dropped.map(({ name }) => name)];
}

/** Of every predictor that any split measured. */
export function collectHistories(records: SplitRecord[]): History[] {
  const histories = new Map<string, History>();
  records.forEach((record, split) => {
    record.network.names.forEach((name, vertex) => {
      if (!histories.has(name)) histories.set(name, blankHistory(name));
      addVertex(histories.get(name)!, record, split, vertex);
    });
  });
  records.forEach((record, split) => selectedIn(record).forEach((name) => histories.get(name)?.selected.add(split)));
  return [...histories.values()];
}

/** Of a signal: in each split, its first member that is there speaks for it. */
export function historyOfAny(members: string[], records: SplitRecord[]): History {
  const history = blankHistory(members[0]);
  records.forEach((record, split) => {
    if (selectedIn(record).some((name) => members.includes(name))) history.selected.add(split);
    const vertex = members.map((name) => record.network.names.indexOf(name)).find((place) => place >= 0);
    if (vertex !== undefined) addVertex(history, record, split, vertex);
  });
  return history;
}

/** Calls `visit` with the places in `a` and `b` of each split that holds both. */
export function forSharedSplits(a: History, b: History, visit: (inA: number, inB: number) => void): void {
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

export function pairMatrix<Item, Value>(items: Item[], valueOf: (a: Item, b: Item) => Value): Value[][] {
  const matrix = items.map((): Value[] => []);
  items.forEach((a, i) => {
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = valueOf(a, items[j]);
  });
  return matrix;
}

export function sharesOf(
  { selected, labels }: History,
  splitCount: number,
): Pick<PredictorResult, 'selectedShare' | 'groupedShare'> {
  const share = (count: number): number => count / Math.max(1, splitCount);
  return { selectedShare: share(selected.size), groupedShare: share(labels.filter((label) => label > 0).length) };
}

export function labelsBySplit(
  { selected, splits, labels }: History,
  splitCount: number,
): Analysis['splitLabels'][number] {
  const row = Array.from({ length: splitCount }, (_, split): number | null => (selected.has(split) ? 0 : null));
  splits.forEach((split, k) => (row[split] = labels[k]));
  return row;
}

/** @param histories The members' own; none where there are no splits to agree. */
export function describeGroup(
  members: Pick<PredictorResult, 'name' | 'estimate'>[],
  histories: History[],
): GroupResult {
  const estimates = members.map(({ estimate }) => estimate);
  const agreements = histories.flatMap((a, i) => histories.slice(0, i).map((b) => agreementOf(a, b) ?? 0));
  return {
    members: members.map(({ name }) => name),
    meanEstimate: mean(estimates),
    mixedSigns: estimates.some((value) => value > 0) && estimates.some((value) => value < 0),
    agreement: agreements.length > 0 ? mean(agreements) : null,
  };
}
