import { toReply } from '@shared/api/reply';
import type { Design } from '../engine/design';
import type { FromWorker, ToWorker } from './protocol';
import { TASKS } from './tasks';
import type { TaskContext, TaskName } from './tasks';

/** A worker's side of the protocol: returns the handler of its incoming messages. */
export function serveTasks(send: (message: FromWorker) => void): (message: ToWorker) => void {
  let design: Design | null = null;
  // Replies are matched to tasks by their order.
  let lastTask = Promise.resolve();
  const context: TaskContext = {
    send,
    columns: [],
    design: () => {
      if (!design) throw new Error('A worker was given a task before its data.');
      return design;
    },
  };

  return (message) => {
    if (message.type === 'design') design = message.design;
    else if (message.type === 'columns') for (const column of message.columns) context.design().columns.push(column);
    else if (message.type === 'table') context.columns = context.columns.concat(message.columns);
    else {
      const work = (): unknown => TASKS[message.name as TaskName](message.input as never, context);
      lastTask = lastTask.then(async () => send({ type: 'reply', reply: await toReply(work) }));
    }
  };
}
