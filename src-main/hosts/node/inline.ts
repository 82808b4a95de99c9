import type { StartWorker } from '../../runs/protocol';
import { serveTasks } from '../../runs/task-server';

/** A worker on the caller's own thread. With one worker, that saves starting a thread and copying the data. */
export const startInline: StartWorker = ({ onMessage }) => {
  const receive = serveTasks(onMessage);
  return { post: (message) => void setImmediate(receive, message), kill: () => {} };
};
