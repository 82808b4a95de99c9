import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { chromiumOptions } from './chromium';
import { startServer } from './command-line';

/** The real back end behind `kindred serve`, with shortcuts for putting data and runs in it. */
export async function startApp(folder, words?) {
  const server = await startServer(folder, words);

  async function finished(runId) {
    for (;;) {
      const run = await server.call('run.get', { runId });
      if (run.status !== 'queued' && run.status !== 'running') return run;
      await sleep(50);
    }
  }

  return {
    ...server,
    folder,
    finished,
    async importTable(path, options = {}) {
      const name = basename(path, extname(path));
      return (await server.call('import.commit', { path: resolve(path), options, name })).datasetId;
    },
    async run(datasetId, settings, name?) {
      return finished((await server.call('run.start', { datasetId, settings, name })).runId);
    },
    async example(exampleId) {
      return finished((await server.call('example.run', { exampleId })).runId);
    },
  };
}

// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
export async function folderFixture({}, use) {
  const folder = mkdtempSync(join(tmpdir(), 'kindred-test-'));
  await use(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Each test gets its own back end and folder, and fails on any console error. */
export const test = base.extend<{ folder: string; app: Awaited<ReturnType<typeof startApp>> }>({
  launchOptions: [({ launchOptions }, use) => use({ ...launchOptions, ...chromiumOptions() }), { scope: 'worker' }],
  folder: folderFixture,
  app: async ({ folder }, use) => {
    const app = await startApp(folder);
    await use(app);
    await app.stop();
  },
  // Naming `app` closes the page before its server stops.
  page: async ({ page, app }, use) => {
    const errors = watchErrors(page);
    await use(page);
    expect(errors, app.log()).toEqual([]);
    await page.close();
  },
});

export function watchErrors(page) {
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  return errors;
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' | ')}`)).toEqual([]);
}

export { expect };
