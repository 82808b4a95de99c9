import type { StartWorker } from '../../runs/protocol';
import { serveTasks } from '../../runs/task-server';

/** A worker on the caller's own thread. It saves starting a thread and copying the data, but cannot be interrupted. */
export const startInline: StartWorker = ({ onMessage }) => {
  const receive = serveTasks(onMessage);
  return { post: (message) => void setImmediate(receive, message), kill: () => {}, isInline: true };
};
