import type { ToWorker } from '../../runs/protocol';
import { serveTasks } from '../../runs/task-server';

const receive = serveTasks((message) => process.parentPort.postMessage(message));
process.parentPort.on('message', ({ data }) => receive(data as ToWorker));
