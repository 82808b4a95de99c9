import { join } from 'node:path';
import { expect, expectAccessible, test } from '../support/screens';
import { membersOf } from '../support/small-table';
import { button, chooseFromMenu, chooseResponse, PLANTED, sidebar } from '../support/window';

/** Far longer than any test waits. */
const ENDLESS = { response: 'yield', splits: 10_000, covariance: 'bootstrap' };

test('the queue shows progress, and a cancelled run can be taken up again', async ({ page, app }) => {
  const datasetId = await app.importTable(PLANTED);
  await page.goto(app.url);
  await app.call('run.start', { datasetId, settings: ENDLESS, name: 'Long' });
  await button(sidebar(page), /^Long/).click();
  const queue = page.getByRole('region', { name: 'Queue' });
  await expect(queue.getByRole('progressbar')).toBeVisible();
  await button(queue, 'Cancel Long').click();
  await button(page, 'Run again').click();
  await expect(queue).toBeVisible();
  await page.keyboard.press('Control+.');
  await expect(page.getByText('This run was cancelled')).toBeVisible();

  await button(page, 'Change the settings').click();
  await expect(page.getByRole('list', { name: 'Changed settings' })).toHaveText(
    /Splits: 10000\s*Covariance: Bootstrap/,
  );
});

test('a pooled answer shows while its splits run, and is kept when they are stopped', async ({ page, app }) => {
  const datasetId = await app.importTable(PLANTED);
  const { runId } = await app.call('run.start', { datasetId, settings: { ...ENDLESS, aggregate: 'pooled' } });
  await page.goto(app.url);
  const status = page.getByRole('region', { name: 'Run status' });
  await expect(page.getByRole('article', { name: 'Group 1' })).toBeVisible();
  await expect(status).toContainText('The answer is ready');
  const early = await app.call('run.get', { runId });
  expect(early.status).toBe('running');

  await button(status, 'Stop and keep the answer').click();
  const { status: ending, analysis } = await app.finished(runId);
  expect([ending, membersOf(analysis)]).toEqual(['done', membersOf(early.analysis)]);
  await expect(status).toContainText(`stopped after ${analysis.splitCount} of 10,000 splits`);
  await expect(page.getByRole('article', { name: 'Group 1' })).toBeVisible();
  await expectAccessible(page);
});

test('a failed run gives its reason, is tried again, and leads to its settings', async ({ page, app }) => {
  const { id } = await app.run(await app.importTable(PLANTED), { response: 'absent', splits: 2 }, 'Broken');
  await page.goto(app.url);
  await expect(page.getByRole('alert')).toContainText('There is no column named “absent”');
  const retried = page.waitForResponse(/run\.retry/);
  await button(page, 'Run again').click();
  expect((await (await retried).json()).reply.ok).toBe(true);
  expect((await app.finished(id)).status).toBe('failed');

  await button(page, 'Change the settings').click();
  await chooseResponse(page, 'yield');
  await button(page, 'Run').click();
  await expect(page.getByRole('article', { name: 'Group 1' })).toBeVisible();
});

test('leaving a project with work under way asks first, and what it stopped runs again', async ({
  page,
  app,
  folder,
}) => {
  const datasetId = await app.importTable(PLANTED);
  await app.call('project.saveAs', { path: join(folder, 'busy.kindred'), overwrite: false });
  await app.call('run.start', { datasetId, settings: ENDLESS, name: 'Long' });
  await app.call('run.start', { datasetId, settings: { response: 'yield', splits: 2 }, name: 'Short' });
  await page.goto(app.url);
  await expect(page.getByRole('region', { name: 'Queue' })).toBeVisible();

  const question = page.getByRole('dialog', { name: 'Leave this project?' });
  for (const item of ['New Project', 'Open Project']) {
    await chooseFromMenu(page, /^Project menu/, item);
    await expect(question).toContainText('That stops “Long” and “Short”.');
    await button(question, 'Stay').click();
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  expect(await app.call('job.list')).toHaveLength(2);

  await chooseFromMenu(page, /^Project menu/, 'Close Project');
  await expectAccessible(page);
  await button(question, 'Stop and leave').click();
  await button(page, /^busy/).click();
  await expect(page.getByText('This run was interrupted')).toBeVisible();
  await button(page, 'Run again').click();
  await expect(page.getByRole('article', { name: 'Group 1' })).toBeVisible();
  await expect(button(sidebar(page), /^Long/)).toContainText('Interrupted');
});

test('firmness fills in beside a pooled answer while its splits are still running', async ({ page, app }) => {
  const datasetId = await app.importTable(PLANTED);
  await page.goto(app.url);
  await app.call('run.start', { datasetId, settings: { response: 'yield', aggregate: 'pooled', splits: 2000 } });
  await button(sidebar(page), /^yield/).click();
  const done = page.getByText(/Only [\d,]+ of the 2,000 splits are done/);
  await expect(done).toBeVisible();
  const first = await done.innerText();
  await expect(page.getByRole('article', { name: 'Group 1' })).toContainText(/Agreement\s*\d+%/);
  await expect(page.getByRole('columnheader', { name: 'Selected' })).toBeVisible();
  await expect(done).not.toHaveText(first);
  await expect(page.getByRole('region', { name: 'Run status' })).toContainText('still running');
});
