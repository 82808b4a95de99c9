import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, chromium, expect } from '@playwright/test';
import { kindredJson } from '../support/command-line';
import { folderFixture, watchErrors } from '../support/screens';

const PROGRAM = process.env.KINDRED_INSTALLED ?? '/usr/bin/kindred-desktop';
const SWITCHES = process.getuid() === 0 ? ['--no-sandbox'] : [];

const test = base.extend({ folder: folderFixture });

function start(folder, words, env = {}) {
  return spawn(PROGRAM, [...SWITCHES, ...words], {
    env: { ...process.env, KINDRED_HOME: join(folder, 'home'), ...env },
  });
}

/** The fuses turn Node's inspector off, so the page is driven through Chromium's. */
async function launch(folder, words = [], env = {}) {
  const child = start(folder, ['--remote-debugging-port=0', ...words], env);
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  await expect.poll(() => log).toMatch(/ws:\S+\s/);
  const address = /ws:\S+/.exec(log)[0];
  const pages = async () => (await fetch(`http://${new URL(address).host}/json/list`)).text();
  await expect.poll(pages).toContain('kindred://app/');
  const [page] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts()[0].pages();
  const close = () => Promise.all([once(child, 'exit'), child.kill()]);
  return { child, page, close, errors: watchErrors(page) };
}

test('the installed app runs an example in utility processes, saves it and reopens it', async ({ folder }) => {
  const project = join(folder, 'wheat.kindred');
  const result = (page) => page.getByRole('heading', { name: /12 of 24 predictors/ });
  const first = await launch(folder);
  await first.page.getByRole('button', { name: /Wheat yield/ }).click();
  await expect(result(first.page)).toBeVisible({ timeout: 60_000 });
  expect(execFileSync('ps', ['-ww', '-o', 'args', '--ppid', String(first.child.pid)], { encoding: 'utf8' })).toContain(
    'NodeService',
  );
  // The answer is shown before the splits are done.
  const jobs = () => first.page.evaluate(async () => (await window.kindredDesktop.call('job.list', {})).reply.value);
  await expect.poll(jobs, { timeout: 60_000 }).toEqual([]);
  await first.page.evaluate(
    (path) => window.kindredDesktop.call('project.saveAs', { path, overwrite: false }),
    project,
  );
  await first.close();
  expect(kindredJson('runs', project)).toMatchObject([{ status: 'done', groupSizes: [4, 4, 4] }]);

  // What a double click does while the app is open.
  const second = await launch(folder);
  await expect(second.page.getByRole('heading', { name: 'Recent projects' })).toBeVisible();
  await once(start(folder, [project]), 'exit');
  await expect(result(second.page)).toBeVisible();
  await second.close();
  expect([...first.errors, ...second.errors]).toEqual([]);
});

test('the fuses keep the installed app from running as Node', async ({ folder }) => {
  const marker = join(folder, 'ran');
  const words = ['-e', `require('fs').writeFileSync(${JSON.stringify(marker)}, '')`];
  const { page, close } = await launch(folder, words, { ELECTRON_RUN_AS_NODE: '1' });
  await expect(page.getByRole('navigation')).toBeVisible();
  await close();
  expect(existsSync(marker)).toBe(false);
});

test('the system knows which program opens a .kindred file', () => {
  test.skip(Boolean(process.env.KINDRED_INSTALLED), 'Only the .deb registers the file type.');
  expect(readFileSync('/usr/share/mime/globs2', 'utf8')).toContain('application/x-kindred:*.kindred');
  expect(readFileSync('/usr/share/applications/kindred-desktop.desktop', 'utf8')).toMatch(
    /Exec=kindred-desktop %f[^]*MimeType=application\/x-kindred/,
  );
});
