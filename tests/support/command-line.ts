import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

export const KINDRED = resolve('src-main/hosts/cli/kindred.cjs');

/** Runs the built command line to its end. */
export function kindred(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [KINDRED, ...words.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export function kindredJson(...words) {
  const { status, stdout, stderr } = kindred(...words, '--json');
  if (status !== 0) throw new Error(`kindred ${words.join(' ')} ended with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Starts `kindred serve`, or whatever `words` say, with `folder` as both its working folder and its own. */
export async function startServer(folder, words = ['serve'], env = {}) {
  const child = spawn(process.execPath, [KINDRED, ...words], {
    cwd: folder,
    env: {
      ...process.env,
      KINDRED_HOME: `${folder}/.kindred-home`,
      KINDRED_OUT: resolve(process.env.KINDRED_OUT ?? 'out'),
      ...env,
    },
  });
  let log = '';
  const url = await new Promise<string>((found, failed) => {
    const read = (chunk) => {
      log += chunk;
      const match = /(http:\S+\/)\s/.exec(log);
      if (match) found(match[1]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => failed(new Error(`The server ended before it listened: ${log}`)));
  });

  async function call(name, input = {}) {
    const response = await fetch(`${url}api/call?name=${name}`, { method: 'POST', body: JSON.stringify(input) });
    const { reply } = await response.json();
    if (!reply.ok) throw new Error(reply.failure.message);
    return reply.value;
  }

  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    if (child.exitCode !== null || child.signalCode) return;
    child.kill(signal);
    await once(child, 'exit');
  }

  return { url, call, stop, log: () => log };
}
