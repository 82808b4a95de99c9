import { Worker } from 'node:worker_threads';
import type { StartWorker } from '../../runs/protocol';
import { builtFile } from './locations';

export const startThread: StartWorker = ({ onMessage, onExit }) => {
  // A program that uses the library may have been started with options that a thread refuses, such as --input-type.
  const worker = new Worker(builtFile('main/thread-worker.js'), { execArgv: [] });
  worker.on('message', onMessage);
  worker.on('error', (error: NodeJS.ErrnoException) =>
    onExit(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `failed with “${error.message}”`),
  );
  worker.on('exit', (code) => onExit(`ended with code ${code}`));
  return { post: (message) => worker.postMessage(message), kill: () => void worker.terminate() };
};
