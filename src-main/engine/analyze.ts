import { CancelledError } from '@shared/errors';
import type { Analysis } from '@shared/results/analysis';
import type { SearchRecord, SelectionPath, SplitNetwork, SplitRecord, SplitSelection } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { splitCount } from '@shared/settings/rules';
import { estimatorOf, isPooled } from '@shared/settings/variants';
import { withRunNotes } from '@shared/wording/run-notes';
import { combineSplits } from './answer/from-splits';
import { pooledAnswer, withFirmness } from './answer/pooled';
import { withRegression } from './answer/regression';
import { searchDesign } from './answer/signals';
import type { Design } from './design';
import { groupNetwork } from './grouping/group';
import { checkNetworkLimits, measureNetwork } from './network/weights';
import { selectPredictors } from './selection/select';

/** A piece of a run that reads the data, and can be done on any thread. What an earlier run found comes with it. */
export type Step =
  | { kind: 'split'; split: number; selection: SplitSelection | null; keepPath: boolean }
  | { kind: 'pooled'; search: SearchRecord | null }
  | { kind: 'regression'; analysis: Analysis };

interface Stages {
  selection: SplitSelection;
  path: SelectionPath;
  network: SplitNetwork;
  search: SearchRecord;
}

/** The stages that a step had to compute, and any answer. */
export type StepResult = { split: number; stages: Partial<Stages>; analysis?: Analysis };

export function runStep(design: Design, settings: Settings, step: Step): StepResult {
  if (step.kind === 'regression')
    return { split: 0, stages: {}, analysis: withRegression(design, settings, step.analysis) };
  if (step.kind === 'pooled') {
    const search = step.search ?? searchDesign(design, settings);
    return { split: 0, stages: step.search ? {} : { search }, analysis: pooledAnswer(design, settings, search) };
  }
  const { split, selection: known, keepPath } = step;
  if (known) return { split, stages: { network: measureNetwork(design, settings, known) } };
  const { selection, path } = selectPredictors(design, settings, split);
  const network = measureNetwork(design, settings, selection);
  return { split, stages: { selection, ...(keepPath && path && { path }), network } };
}

/** Where the stages of a run are found and kept. Other runs may have computed some. */
export interface StageCache {
  /** Of the first `count` splits. */
  first(part: 'selection', count: number): (SplitSelection | null)[];
  first(part: 'network', count: number): (SplitNetwork | null)[];
  first(part: 'search', count: number): (SearchRecord | null)[];
  put(part: keyof Stages, split: number, value: Stages[keyof Stages]): void;
}

export interface PipelineOptions {
  stages?: StageCache;
  /** Hears a pooled answer as soon as it exists, and again as the splits add to it. */
  onAnswer?(analysis: Analysis, records: readonly SplitRecord[]): void;
}

/** Steps that an executor may do in any order, on any threads. */
export interface Work {
  steps: Step[];
  onResult(result: StepResult): void;
}

export interface Finished {
  analysis: Analysis;
  records: SplitRecord[];
}

/** How many times a pooled answer is told again while its splits run. */
const UPDATES = 10;

/**
 * A whole run. It yields its work to an executor, and goes on when that is done. An executor that is stopped throws
 * CancelledError into it; a pooled answer that exists by then is kept, with the splits done so far.
 */
export function* pipeline(
  design: Design,
  settings: Settings,
  { stages, onAnswer }: PipelineOptions = {},
): Generator<Work, Finished> {
  checkNetworkLimits(design, settings);
  const count = splitCount(settings);
  const selections = stages?.first('selection', count) ?? [];
  const networks = stages?.first('network', count) ?? [];
  const records: SplitRecord[] = [];
  let answer: Analysis | undefined;
  let toldAt = -Infinity;

  // Only the splits before the first unfinished one count, so that a stopped run equals a shorter one.
  function groupFinishedSplits(): void {
    for (let split = records.length; networks[split] && selections[split]; split++) {
      records.push(recordOf(design, settings, selections[split]!, networks[split]!));
    }
  }
  const finished = (): Analysis =>
    withRunNotes(isPooled(settings) ? withFirmness(answer!, records) : answer!, settings, records);

  function onResult({ split, stages: computed, analysis }: StepResult): void {
    for (const [part, value] of Object.entries(computed)) stages?.put(part as keyof Stages, split, value);
    if (computed.selection) selections[split] = computed.selection;
    if (computed.network) networks[split] = computed.network;
    groupFinishedSplits();
    answer = analysis ?? answer;
    if (!onAnswer || !answer || records.length === count || records.length < toldAt + count / UPDATES) return;
    toldAt = records.length;
    onAnswer(finished(), records);
  }

  const steps: Step[] = isPooled(settings) ? [{ kind: 'pooled', search: stages?.first('search', 1)[0] ?? null }] : [];
  for (let split = 0; split < count; split++) {
    const selection = selections[split] ?? null;
    if (!selection || !networks[split]) steps.push({ kind: 'split', split, selection, keepPath: Boolean(stages) });
  }
  groupFinishedSplits();
  try {
    yield { steps, onResult };
  } catch (error) {
    if (!answer || !(error instanceof CancelledError)) throw error;
  }
  if (!answer)
    yield { steps: [{ kind: 'regression', analysis: combineSplits(design.summary, settings, records) }], onResult };
  return { analysis: finished(), records };
}

/** A split with its groups. */
function recordOf(design: Design, settings: Settings, selection: SplitSelection, network: SplitNetwork): SplitRecord {
  const n = design.response.length;
  const rows = estimatorOf(settings).splits ? n - (n >> 1) : n;
  return { selection, network, grouping: groupNetwork({ ...network, rows }, settings) };
}

/** The pipeline on this thread. A pool that shares out its work gives the same answer. */
export function analyzeWithSplits(design: Design, settings: Settings): Finished {
  const run = pipeline(design, settings);
  for (let next = run.next(); ; next = run.next()) {
    if (next.done) return next.value;
    for (const step of next.value.steps) next.value.onResult(runStep(design, settings, step));
  }
}

export const analyzeDesign = (design: Design, settings: Settings): Analysis =>
  analyzeWithSplits(design, settings).analysis;

/** The splits alone, for a study that needs no answer from them. */
export function analyzeSplits(design: Design, settings: Settings): SplitRecord[] {
  const work = pipeline(design, settings).next().value as Work;
  return work.steps.flatMap((step) => {
    if (step.kind !== 'split') return [];
    const { selection, network } = runStep(design, settings, step).stages;
    return recordOf(design, settings, selection!, network!);
  });
}
