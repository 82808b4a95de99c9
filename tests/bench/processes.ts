import { spawnSync } from 'node:child_process';
import { median } from '@main/engine/moments';

export type Command = [program: string, ...words: string[]];

export interface Timing {
  seconds: number;
  /** Over all threads. Null on a system without time(1), and so is the next. */
  processorSeconds: number | null;
  /** The peak resident size. */
  megabytes: number | null;
}

/** GNU's time(1) and BSD's, with how each reports user time, system time and the peak. */
const METERS = [
  { prefix: ['/usr/bin/time', '-f', 'used %U %S %M'], pattern: /used ([\d.]+) ([\d.]+) (\d+)\s*$/, bytes: 1024 },
  { prefix: ['/usr/bin/time', '-l'], pattern: /([\d.]+) user +([\d.]+) sys\s+(\d+) +maximum resident/, bytes: 1 },
];
const meter = METERS.find(({ prefix }) => succeeds([...prefix, 'true']));

export function succeeds([program, ...words]: string[]): boolean {
  return spawnSync(program, words).status === 0;
}

export const hasRPackage = (name: string): boolean => succeeds(['Rscript', '-e', `loadNamespace("${name}")`]);

/** Times a whole process, from its start to its exit. */
export function timeProcess(command: Command): Timing & { output: string } {
  const [program, ...words] = [...(meter?.prefix ?? []), ...command];
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed.\n${error?.message ?? stderr}`);
  const used = meter?.pattern.exec(stderr)?.map(Number);
  if (!meter || !used) return { seconds, processorSeconds: null, megabytes: null, output: stdout };
  return { seconds, processorSeconds: used[1] + used[2], megabytes: (used[3] * meter.bytes) / 1e6, output: stdout };
}

/** The median times and the highest peak of each command. They take turns, so a slow spell falls on all alike. */
export function timeSideBySide(commands: Command[], repeats: number): Timing[] {
  const rounds = Array.from({ length: repeats }, () => commands.map(timeProcess));
  return commands.map((_, k) => summarize(rounds.map((round) => round[k])));
}

export function summarize(timings: Timing[]): Timing {
  const peaks = timings.flatMap(({ megabytes }) => megabytes ?? []);
  const processorTimes = timings.flatMap(({ processorSeconds }) => processorSeconds ?? []);
  return {
    seconds: median(timings.map(({ seconds }) => seconds)),
    processorSeconds: processorTimes.length > 0 ? median(processorTimes) : null,
    megabytes: peaks.length > 0 ? Math.max(...peaks) : null,
  };
}
