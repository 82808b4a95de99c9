import { join, resolve } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import electronPath from 'electron';
import { folderFixture, watchErrors } from '../support/screens';

export const ELECTRON = String(electronPath);
export const APP = [
  resolve(process.env.KINDRED_OUT ?? 'out', 'main/desktop.js'),
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];
export const environmentIn = (folder) => ({ ...process.env, KINDRED_HOME: join(folder, 'home') });

async function launchIn(folder, words) {
  const app = await _electron.launch({
    executablePath: ELECTRON,
    args: [...APP, ...words],
    env: environmentIn(folder),
  });
  const page = await app.firstWindow();
  await expect(page.getByRole('navigation')).toBeVisible();
  return {
    app,
    page,
    errors: watchErrors(page),
    menu: (id) => app.evaluate(({ Menu }, command) => Menu.getApplicationMenu().getMenuItemById(command).click(), id),
    /** Nothing can click in the system's own dialogs, so they are answered here. */
    answerDialogs: (path) =>
      app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
      }, path),
    call: async (name, input = {}) => {
      const { reply } = await page.evaluate((call) => window.kindredDesktop.call(...call), [name, input]);
      if (!reply.ok) throw new Error(reply.failure.message);
      return reply.value;
    },
    workerIds: () =>
      app.evaluate(({ app }) =>
        app
          .getAppMetrics()
          .filter(({ name, serviceName }) => `${name} ${serviceName}`.match(/Kindred engine|NodeService/))
          .map(({ pid }) => pid),
      ),
  };
}

/** `launch` starts the real desktop app. Any console error in it fails the test. */
export const test = base.extend<{ folder: string; launch: (...words: string[]) => ReturnType<typeof launchIn> }>({
  folder: folderFixture,
  launch: async ({ folder }, use) => {
    const launched = [];
    await use(async (...words) => launched[launched.push(await launchIn(folder, words)) - 1]);
    for (const { app } of launched) await app.close().catch(() => {});
    expect(launched.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

export { expect };
