import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { kindredJson } from '../support/command-line';
import { PLANTED_GROUPS, writeCsv } from '../support/small-table';
import { APP, ELECTRON, environmentIn, expect, test } from './desktop';

async function expectPlantedGroups(page) {
  for (const [index, members] of PLANTED_GROUPS.entries()) {
    const shown = page.getByRole('list', { name: `Members of group ${index + 1}` }).getByRole('button');
    await expect.poll(async () => (await shown.allInnerTexts()).sort()).toEqual(members);
  }
}

function savedProject(folder) {
  const project = join(folder, 'trial.kindred');
  kindredJson('analyze', writeCsv(folder), '--response', 'y', '--splits', 6, '--project', project);
  return project;
}

test('a CSV becomes saved groups, the same as on the command line, and they are there on reopening', async ({
  launch,
  folder,
}) => {
  const [table, project] = [writeCsv(folder), join(folder, 'trial.kindred')];
  const { app, page, menu, answerDialogs, workerIds } = await launch();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), menu('import')]);
  await chooser.setFiles(table);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('tab', { name: 'Set-up' }).click();
  await page
    .getByRole('button', { name: /response/i })
    .first()
    .click();
  await page.getByRole('listbox', { name: 'Columns' }).getByRole('option', { name: 'y' }).click();
  await page.getByRole('button', { name: /^Run\b/ }).click();
  await expectPlantedGroups(page);
  expect((await workerIds()).length).toBeGreaterThan(0);
  await menu('show-network');
  await expect(page.getByRole('listbox', { name: /^Network of/ })).toHaveAttribute('aria-busy', 'false');

  await answerDialogs(project);
  await menu('save-as');
  await expect(page.getByText(`Saved as ${project}`)).toBeVisible();
  await app.close();

  const { groups, predictors } = kindredJson('analyze', table, '--response', 'y', '--preset', 'recommended');
  const saved = kindredJson('show', project, 1);
  expect(saved.groups.map(({ members }) => members)).toEqual(groups.map(({ members }) => members));
  // Electron and Node may differ in the last bit of a logarithm.
  saved.predictors.forEach(({ estimate }, index) => expect(estimate).toBeCloseTo(predictors[index].estimate, 12));

  rmSync(table);
  const reopened = await launch(project);
  await expectPlantedGroups(reopened.page);
  expect(await reopened.workerIds()).toEqual([]);
});

test('a run survives the death of its utility processes, and another can be cancelled', async ({ launch, folder }) => {
  const project = savedProject(folder);
  const { page, call, workerIds, menu } = await launch(project);
  const settings = { response: 'y', splits: 60, covariance: 'bootstrap', bootstrap: 5000 };
  const statusOf = (runId) => async () => (await call('run.get', { runId })).status;
  const { runId } = await call('run.start', { datasetId: 1, settings });
  await expect.poll(async () => (await call('job.list'))[0].progress, { intervals: [10] }).toBeGreaterThan(0);
  for (const pid of await workerIds()) process.kill(pid, 'SIGKILL');
  await expect(page.getByText(/A worker stopped/).first()).toBeVisible();
  await expect.poll(statusOf(runId), { timeout: 90_000 }).toBe('done');
  expect((await call('run.get', { runId })).groupSizes).toEqual([3, 3]);

  const long = await call('run.start', { datasetId: 1, settings: { ...settings, splits: 10_000 } });
  await expect(page.getByRole('progressbar').first()).toBeVisible();
  await menu('cancel-all');
  await expect.poll(statusOf(long.runId)).toBe('cancelled');
});

test('a report is exported as PDF, and a run is copied as a command', async ({ launch, folder }) => {
  const { app, page, answerDialogs } = await launch(savedProject(folder));
  const pdf = join(folder, 'report.pdf');
  await answerDialogs(pdf);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: /PDF/ }).click();
  await expect.poll(() => existsSync(pdf) && readFileSync(pdf, 'latin1')).toMatch(/^%PDF-[^]*\/Font[^]*%%EOF/);

  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: /Copy as command/ }).click();
  await expect
    .poll(() => app.evaluate(({ clipboard }) => clipboard.readText()))
    .toMatch(/^kindred analyze .*--splits 6/);
});

test('predictions and a figure are saved, but never over the table that the project came from', async ({
  launch,
  folder,
}) => {
  const { page, answerDialogs } = await launch(savedProject(folder));
  const [table, scored, figure] = [writeCsv(folder), join(folder, 'scored.csv'), join(folder, 'fit.png')];
  const before = readFileSync(table, 'utf8');
  await page.getByRole('tab', { name: 'Model' }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Score a new table…' }).click(),
  ]);
  await chooser.setFiles(table);

  await answerDialogs(table);
  await page.getByRole('button', { name: 'Save as CSV' }).click();
  await expect(page.getByText(/will not replace/)).toBeVisible();
  expect(readFileSync(table, 'utf8')).toBe(before);
  await answerDialogs(scored);
  await page.getByRole('button', { name: 'Save as CSV' }).click();
  await expect.poll(() => existsSync(scored) && readFileSync(scored, 'utf8')).toMatch(/,predicted,group_1_score/);

  await answerDialogs(figure);
  await page.getByRole('button', { name: /PNG/ }).first().click();
  await expect.poll(() => existsSync(figure) && readFileSync(figure, 'latin1')).toMatch(/^.PNG/);
});

test('Stata and R files are read in a utility process, whatever their compression', async ({ launch }) => {
  const { call } = await launch();
  for (const name of ['stata-14.dta', 'frame.rds', 'frame-2.rds', 'numeric.rds', 'workspace.RData']) {
    const path = resolve('tests/fixtures/import', name);
    const { problem, rowCount } = await call('import.preview', { path, options: {} });
    expect([name, problem, rowCount]).toEqual([name, null, kindredJson('inspect', path).rows]);
  }
});

test('a project handed to a second launch opens in the running window, and a foreign file is refused', async ({
  launch,
  folder,
}) => {
  const { page } = await launch();
  const launchAgain = (path) =>
    once(spawn(ELECTRON, [...APP, path], { env: environmentIn(folder), stdio: 'ignore' }), 'exit');
  await launchAgain(savedProject(folder));
  await expectPlantedGroups(page);
  writeFileSync(join(folder, 'other.kindred'), 'a,b');
  await launchAgain(join(folder, 'other.kindred'));
  await expect(page.getByText(/is not a Kindred project/)).toBeVisible();
});

test('Open Recent, a double-clicked project and closing the window ask before they stop a run', async ({
  launch,
  folder,
}) => {
  const [other, busy] = [savedProject(folder), join(folder, 'busy.kindred')];
  const { app, page, call } = await launch(other);
  await expectPlantedGroups(page);
  await call('project.saveAs', { path: busy, overwrite: false });
  const settings = { response: 'y', splits: 10_000, covariance: 'bootstrap', bootstrap: 5000 };
  await call('run.start', { datasetId: 1, settings, name: 'Long' });
  await expect(page.getByRole('region', { name: 'Queue' })).toBeVisible();

  const openRecent = () =>
    app.evaluate(({ Menu }) => {
      const find = (menu, name) => menu.items.find(({ label }) => label.endsWith(name));
      find(find(find(Menu.getApplicationMenu(), 'File').submenu, 'Open Recent').submenu, 'trial').click();
    });
  const doubleClick = () =>
    once(spawn(ELECTRON, [...APP, other], { env: environmentIn(folder), stdio: 'ignore' }), 'exit');
  const close = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  for (const leave of [openRecent, doubleClick, close]) {
    await leave();
    await expect(page.getByRole('dialog')).toContainText('That stops “Long”.');
    await page.getByRole('button', { name: 'Stay' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
    expect(await call('job.list')).toHaveLength(1);
  }

  await close();
  const ended = once(app.process(), 'exit');
  await page
    .getByRole('button', { name: 'Stop and leave' })
    .evaluate((button) => void setTimeout(() => button.click()));
  await ended;
  await expect((await launch(busy)).page.getByText('This run was interrupted')).toBeVisible();
});

test('a signal to end asks nothing, and the run that it stops is kept as interrupted', async ({ launch, folder }) => {
  const project = savedProject(folder);
  const { app, page, call } = await launch(project);
  await expectPlantedGroups(page);
  await call('run.start', { datasetId: 1, settings: { response: 'y', splits: 10_000, covariance: 'bootstrap' } });
  const child = app.process();
  await Promise.all([once(child, 'exit'), child.kill('SIGTERM')]);
  expect(kindredJson('runs', project).map(({ status }) => status)).toEqual(['done', 'interrupted']);
});

test('the window comes back at the size it was left', async ({ launch }) => {
  const first = await launch();
  await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1010, 710));
  const sizeOf = ({ app }) => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
  await expect.poll(() => sizeOf(first)).toEqual([1010, 710]);
  await first.app.close();
  expect(await sizeOf(await launch())).toEqual([1010, 710]);
});

test('the page has no Node, no network, no other window and no way out', async ({ launch }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const { app, page, errors } = await launch();

  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  const attempts = await page.evaluate(async (target) => {
    const script = Object.assign(document.createElement('script'), { textContent: 'window.ranInline = true' });
    document.head.append(script);
    const fetched = await fetch(target, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
    return { node: typeof require, inline: 'ranInline' in window, fetched, opened: window.open(target) !== null };
  }, url);
  expect(attempts).toEqual({ node: 'undefined', inline: false, fetched: false, opened: false });

  const navigation = app.evaluate(
    ({ BrowserWindow }, target) =>
      new Promise((resolve) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
        void webContents.executeJavaScript(`location.href = ${JSON.stringify(target)}`);
      }),
    url,
  );
  expect(await navigation).toBe(true);
  expect(requests).toBe(0);
  server.close();
  expect(errors.splice(0).join()).toMatch(/Content Security Policy/);
});

test('a dialog opens in the folder of the last one, also after a restart', async ({ launch, folder }) => {
  const project = savedProject(folder);
  const first = await launch();
  await first.answerDialogs(project);
  await first.menu('open-project');
  await expect.poll(async () => (await first.call('workspace.get')).project?.path).toBe(project);
  await first.app.close();

  const { app, menu } = await launch(project);
  await app.evaluate(({ dialog }) => {
    dialog.showSaveDialog = async (_, { defaultPath }) => ({ canceled: Boolean((globalThis.offered = defaultPath)) });
  });
  await expect(async () => {
    await menu('save-as');
    expect(await app.evaluate(() => globalThis.offered)).toBe(project);
  }).toPass();
});
