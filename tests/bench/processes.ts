import { spawnSync } from 'node:child_process';
import { median } from '@main/engine/moments';

export type Command = [program: string, ...words: string[]];

export interface Timing {
  seconds: number;
  /** The peak resident size; null on a system without time(1). */
  megabytes: number | null;
}

/** GNU's time(1) and BSD's, with how each reports the peak. */
const METERS = [
  { prefix: ['/usr/bin/time', '-f', 'peak %M'], pattern: /peak (\d+)\s*$/, bytes: 1024 },
  { prefix: ['/usr/bin/time', '-l'], pattern: /(\d+) +maximum resident set size/, bytes: 1 },
];
const meter = METERS.find(({ prefix }) => succeeds([...prefix, 'true']));

export function succeeds([program, ...words]: string[]): boolean {
  return spawnSync(program, words).status === 0;
}

/** Times a whole process, from its start to its exit. */
export function timeProcess(command: Command): Timing & { output: string } {
  const [program, ...words] = [...(meter?.prefix ?? []), ...command];
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed.\n${error?.message ?? stderr}`);
  const peak = meter?.pattern.exec(stderr);
  return { seconds, megabytes: meter && peak ? (Number(peak[1]) * meter.bytes) / 1e6 : null, output: stdout };
}

/** The median time and the highest peak of each command. They take turns, so a slow spell falls on all alike. */
export function timeSideBySide(commands: Command[], repeats: number): Timing[] {
  const rounds = Array.from({ length: repeats }, () => commands.map(timeProcess));
  return commands.map((_, k) => summarize(rounds.map((round) => round[k])));
}

export function summarize(timings: Timing[]): Timing {
  const peaks = timings.flatMap(({ megabytes }) => megabytes ?? []);
  return {
    seconds: median(timings.map(({ seconds }) => seconds)),
    megabytes: peaks.length > 0 ? Math.max(...peaks) : null,
  };
}
