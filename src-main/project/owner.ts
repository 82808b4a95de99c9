import { hostname, uptime } from 'node:os';

/** The process that queued a run. */
export interface Owner {
  host: string;
  pid: number;
  /** When it took the run, in milliseconds since 1970. */
  since: number;
}

export const thisProcess = (): Owner => ({ host: hostname(), pid: process.pid, since: Date.now() });

/** Whether the owner is another process that still runs. One on another machine cannot be asked, and counts as gone. */
export function isAliveElsewhere({ host, pid, since }: Owner): boolean {
  // After a restart, its number may belong to anything.
  const bootedAt = Date.now() - uptime() * 1000;
  if (host !== hostname() || pid === process.pid || since < bootedAt) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
