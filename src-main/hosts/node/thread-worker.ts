import { parentPort } from 'node:worker_threads';
import { serveTasks } from '../../runs/task-server';

parentPort?.on(
  'message',
  serveTasks((message) => parentPort?.postMessage(message)),
);
