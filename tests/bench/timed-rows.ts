import { join } from 'node:path';
import { median } from '@main/engine/moments';
import { counted } from '@shared/words';
import { summarize, timeProcess, timeSideBySide } from './processes';
import type { Command, Timing } from './processes';
import { figure } from './report';
import type { Findings, Target } from './report';
import { baseballWork, genesWork, kindredCommand, labelOf, peerCommand } from './setup';
import type { RPackage, Setup, Work } from './setup';

// The rows that time whole processes.

/** The default, which the rows that have no peer use. */
const MANY_SPLITS = 100;

type Rival = RPackage | 'baseline';
const rivalLabel = (rival: Rival): string => (rival === 'baseline' ? 'the baseline' : `R with ${rival}`);

/** Times Kindred on each number of workers, beside those of its rivals that are there. */
function race(setup: Setup, work: Work, rivals: Rival[], workerCounts = [1, setup.workers]) {
  const label = labelOf(work);
  const commands = new Map<number | Rival, Command>(workerCounts.map((count) => [count, kindredCommand(work, count)]));
  for (const rival of rivals) {
    if (rival !== 'baseline' && setup.installed.includes(rival))
      commands.set(rival, peerCommand(work, setup.peer, rival));
    if (rival === 'baseline' && setup.baseline)
      commands.set(rival, kindredCommand(work, setup.workers, setup.baseline));
  }
  const programs = [...commands.keys()];
  const timings = timeSideBySide([...commands.values()], setup.repeats).map((timing, k) => {
    const program = programs[k];
    const name = typeof program === 'number' ? `Kindred, ${counted(program, 'worker')}` : rivalLabel(program);
    return { ...timing, work: label, program: name };
  });
  const timingOf = (program: number | Rival): Timing => timings[programs.indexOf(program)];

  /** With no floor, the ratio is only reported. */
  function speedUp(rival: Rival, floor?: number, workers = setup.workers): Target[] {
    const target = `${floor ? `${floor}×` : 'Against'} ${rivalLabel(rival)}, on ${counted(workers, 'worker')}`;
    if (!commands.has(rival)) {
      return rival === 'baseline' ? [] : [{ work: label, target, measured: `${rival} is not installed`, met: null }];
    }
    const ratio = timingOf(rival).seconds / timingOf(workers).seconds;
    return [{ work: label, target, measured: `${figure(ratio)}×`, met: floor ? ratio >= floor : undefined }];
  }

  function memory(limit: number): Target {
    const peaks = workerCounts.flatMap((workers) => timingOf(workers).megabytes ?? []);
    const target = `Under ${figure(limit)} MB`;
    if (peaks.length === 0) return { work: label, target, measured: 'needs /usr/bin/time', met: null };
    return { work: label, target, measured: `${Math.max(...peaks).toFixed(0)} MB`, met: Math.max(...peaks) < limit };
  }

  return { label, timings, timingOf, speedUp, memory };
}

export function genes(setup: Setup): Findings {
  const { timings, speedUp } = race(setup, genesWork(setup.tables), ['ncvreg', 'glmnet', 'baseline']);
  const ratios = [speedUp('ncvreg', 10), speedUp('ncvreg', 6, 1), speedUp('glmnet', 4), speedUp('baseline')];
  return { timings, targets: ratios.flat() };
}

/** Races ncvreg, or glmnet in its absence. */
function raceOneSolver(setup: Setup, work: Work) {
  const solver = setup.installed.includes('ncvreg') ? 'ncvreg' : 'glmnet';
  const { timings, speedUp, memory } = race(setup, work, [solver, 'baseline']);
  const ratios = [speedUp(solver, solver === 'ncvreg' ? 10 : undefined), speedUp(solver, undefined, 1)];
  return { timings, targets: [...ratios.flat(), ...speedUp('baseline'), memory(1000)] };
}

export const baseball = (setup: Setup): Findings => raceOneSolver(setup, baseballWork(setup.tables));

export const paper = (setup: Setup): Findings =>
  raceOneSolver(setup, { table: setup.tables.paper(), screenVariance: 3000, screenCorrelation: 500 });

export function pooled(setup: Setup): Findings {
  const { timings, speedUp } = race(setup, { table: setup.tables.genes(), preset: 'recommended', splits: 1 }, [
    'susieR',
  ]);
  return { timings, targets: [...speedUp('susieR', 2), ...speedUp('susieR', undefined, 1)] };
}

const atDefaults =
  (name: 'genes' | 'markers' | 'houses') =>
  (setup: Setup): Findings => {
    const work = { table: setup.tables[name](), splits: MANY_SPLITS };
    const { timings, speedUp } = race(setup, work, ['baseline'], [setup.workers]);
    return { timings, targets: speedUp('baseline') };
  };
export const unscreened = atDefaults('genes');
export const markers = atDefaults('markers');
export const houses = atDefaults('houses');

function growth(work: string, target: string, small: number | null, large: number | null): Target {
  if (!small || !large) return { work, target, measured: 'needs /usr/bin/time', met: null };
  return { work, target, measured: `${figure(large / small)}×`, met: large / small <= 12 };
}

export function wide(setup: Setup): Findings {
  const { tables, workers } = setup;
  const races = [2000, 20_000].map((p) => race(setup, { table: tables.wide(p), splits: MANY_SPLITS }, [], [workers]));
  const [small, large] = races.map(({ timingOf }) => timingOf(workers).processorSeconds);
  const target = 'At most 12× the processor time of a tenth of the columns';
  return { timings: races.flatMap(({ timings }) => timings), targets: [growth(races[1].label, target, small, large)] };
}

export function tall(setup: Setup): Findings {
  const [small, large] = [10_000, 100_000].map((rows) => race(setup, { table: setup.tables.tall(rows) }, []));
  const ratios = [...new Set([setup.workers, 1])].map((workers) => {
    const target = `At most 12× the time of a tenth of the rows, on ${counted(workers, 'worker')}`;
    return growth(large.label, target, small.timingOf(workers).seconds, large.timingOf(workers).seconds);
  });
  return { timings: [...small.timings, ...large.timings], targets: [large.memory(1500), ...ratios] };
}

/** The target is on the run's own time, which is what an open project waits for. The processes are timed too. */
export function reuse(setup: Setup): Findings {
  const work = genesWork(setup.tables);
  const label = `${labelOf(work)}, in a project`;
  const changes = { 'another τ': ['--tau', '0.02'], 'another α': ['--alpha', '0.01'], 'another K': ['--groups', '2'] };
  const rounds = Array.from({ length: setup.repeats }, (_, round) => {
    const path = join(setup.scratch, `reuse-${round}.kindred`);
    const saved = { ...work, table: { ...work.table, path } };
    const again = Object.values(changes).map((words): Command => [...kindredCommand(saved, setup.workers), ...words]);
    return [kindredCommand(work, setup.workers), ...again].map((command) =>
      timeProcess([...command, '--project', path]),
    );
  });
  const runs = ['first run', ...Object.keys(changes)].map((name, k) => ({
    name,
    process: summarize(rounds.map((round) => round[k])),
    seconds: median(rounds.map((round) => JSON.parse(round[k].output).seconds)),
  }));
  const [first, ...later] = runs;
  return {
    timings: runs.map(({ name, process }) => ({ ...process, work: label, program: `Kindred, ${name}` })),
    targets: later.map(({ name, seconds }) => ({
      work: label,
      target: `The run with ${name}: 20× the first, or under 100 ms`,
      measured: `${figure(first.seconds / seconds)}×, ${figure(1000 * seconds)} ms`,
      met: first.seconds / seconds >= 20 || seconds < 0.1,
    })),
  };
}
