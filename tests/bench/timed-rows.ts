import { join } from 'node:path';
import { median } from '@main/engine/moments';
import { summarize, timeProcess, timeSideBySide } from './processes';
import type { Timing } from './processes';
import { figure } from './report';
import type { Findings, Target } from './report';
import { baseballWork, genesWork, kindredCommand, labelOf, peerCommand } from './setup';
import type { Setup, Solver, Work } from './setup';

// The rows that time whole processes.

const workersLabel = (workers: number): string => (workers === 1 ? '1 worker' : `${workers} workers`);
const PEER_LABELS = { ncvreg: 'R with ncvreg', glmnet: 'R with glmnet' };

/** Times Kindred on one worker and on all, and the peer with each of `solvers` that is installed. */
function race(setup: Setup, work: Work, solvers: Solver[]) {
  const label = labelOf(work);
  const installed = solvers.filter((solver) => setup.solvers.includes(solver));
  const commands = new Map([
    ...[1, setup.workers].map(
      (workers) => [`Kindred, ${workersLabel(workers)}`, kindredCommand(work, workers)] as const,
    ),
    ...installed.map((solver) => [PEER_LABELS[solver], peerCommand(work, setup.peer, solver)] as const),
  ]);
  const programs = [...commands.keys()];
  const timings = timeSideBySide([...commands.values()], setup.repeats).map((timing, k) => ({
    ...timing,
    work: label,
    program: programs[k],
  }));
  const kindred = (workers: number): Timing => timings[programs.indexOf(`Kindred, ${workersLabel(workers)}`)];

  /** With no floor, the ratio is only reported. */
  function speedUp(solver: Solver, workers: number, floor?: number): Target {
    const peer = timings[programs.indexOf(PEER_LABELS[solver])];
    const ratio = peer && peer.seconds / kindred(workers).seconds;
    const target = `${floor ? `${floor}×` : 'Against'} ${PEER_LABELS[solver]}, on ${workersLabel(workers)}`;
    if (!peer) return { work: label, target, measured: `${solver} is not installed`, met: null };
    return { work: label, target, measured: `${figure(ratio)}×`, met: floor ? ratio >= floor : undefined };
  }

  function memory(limit: number): Target {
    const peaks = [1, setup.workers].flatMap((workers) => kindred(workers).megabytes ?? []);
    const target = `Under ${figure(limit)} MB`;
    if (peaks.length === 0) return { work: label, target, measured: 'needs /usr/bin/time', met: null };
    return { work: label, target, measured: `${Math.max(...peaks).toFixed(0)} MB`, met: Math.max(...peaks) < limit };
  }

  return { label, timings, kindred, speedUp, memory };
}

export function genes(setup: Setup): Findings {
  const { timings, speedUp } = race(setup, genesWork(setup.tables), ['ncvreg', 'glmnet']);
  const { workers } = setup;
  return {
    timings,
    targets: [
      speedUp('ncvreg', workers, 10),
      speedUp('ncvreg', 1, 6),
      speedUp('glmnet', workers, 4),
      speedUp('glmnet', 1),
    ],
  };
}

export function baseball(setup: Setup): Findings {
  const [solver = 'ncvreg'] = setup.solvers;
  const { timings, speedUp } = race(setup, baseballWork(setup.tables), [solver]);
  const fallback = solver === 'ncvreg' ? [] : [speedUp(solver, setup.workers)];
  return { timings, targets: [speedUp('ncvreg', setup.workers, 10), ...fallback, speedUp(solver, 1)] };
}

export function paper(setup: Setup): Findings {
  const [solver = 'ncvreg'] = setup.solvers;
  const work = { table: setup.tables.paper(), screenVariance: 3000, screenCorrelation: 500 };
  const { timings, speedUp, memory } = race(setup, work, [solver]);
  return { timings, targets: [speedUp(solver, setup.workers, 10), speedUp(solver, 1), memory(1000)] };
}

export function tall(setup: Setup): Findings {
  const [small, large] = [10_000, 100_000].map((rows) => race(setup, { table: setup.tables.tall(rows) }, []));
  const growth = [...new Set([setup.workers, 1])].map((workers) => {
    const ratio = large.kindred(workers).seconds / small.kindred(workers).seconds;
    const target = `At most 12× the time of a tenth of the rows, on ${workersLabel(workers)}`;
    return { work: large.label, target, measured: `${figure(ratio)}×`, met: ratio <= 12 };
  });
  return { timings: [...small.timings, ...large.timings], targets: [large.memory(1500), ...growth] };
}

/** The target is on the run's own time, which is what an open project waits for. The processes are timed too. */
export function reuse(setup: Setup): Findings {
  const work = genesWork(setup.tables);
  const label = `${labelOf(work)}, in a project`;
  const changes = { 'another τ': ['--tau', '0.02'], 'another α': ['--alpha', '0.01'], 'another K': ['--groups', '2'] };
  const rounds = Array.from({ length: setup.repeats }, (_, round) => {
    const path = join(setup.scratch, `reuse-${round}.kindred`);
    const saved = { ...work, table: { ...work.table, path } };
    const again = Object.values(changes).map((words) =>
      kindredCommand(saved, setup.workers, ...words, '--project', path),
    );
    return [kindredCommand(work, setup.workers, '--project', path), ...again].map(timeProcess);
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
