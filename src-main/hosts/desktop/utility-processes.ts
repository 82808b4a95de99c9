import { utilityProcess } from 'electron';
import type { StartWorker } from '../../runs/protocol';
import { builtFile } from '../node/locations';

export const startUtilityProcess: StartWorker = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(builtFile('main/utility-worker.js'), [], { serviceName: 'Kindred engine' });
  child.on('message', onMessage);
  child.on('exit', (code) => onExit(`ended with code ${code}`));
  return {
    post: (message) => child.postMessage(message),
    kill: () => {
      // A process that has not spawned yet cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
