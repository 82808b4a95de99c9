import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { fromReply } from '@shared/api/reply';
import { Backend } from '../../../api/backend';
import { startServer } from '../../browser/server';
import { homeFolder, resourcesFolder } from '../../node/locations';
import { startThread } from '../../node/threads';
import { printAside, printJson, printLines } from '../output';

interface ServeFlags {
  port?: number;
  workers?: number;
  json?: boolean;
}

/** Resolves with the address once the server listens. It then serves until the process is told to stop. */
export async function startServing(project: string | undefined, flags: ServeFlags): Promise<string> {
  const backend = new Backend({
    home: homeFolder(),
    resources: resourcesFolder(),
    startFolder: process.cwd(),
    startWorker: startThread,
    workers: flags.workers ?? availableParallelism(),
  });
  try {
    if (project) fromReply((await backend.answer('project.open', { path: resolve(project) })).reply);
    const { url, close } = await startServer(backend, flags.port ?? 0);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        close();
        backend.close();
      });
    }
    if (flags.json) printJson({ url });
    else printLines([`Kindred is at ${url}`]);
    printAside('Keep that address to yourself: it gives access to your files. Press Ctrl+C to stop.');
    return url;
  } catch (error) {
    backend.close();
    throw error;
  }
}

export async function serve(project: string | undefined, flags: ServeFlags): Promise<void> {
  await startServing(project, flags);
}
