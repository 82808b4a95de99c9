import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from '../support/screens';
import { button, chooseFromMenu, openTab, PLANTED, sidebar } from '../support/window';

const title = (page) => page.getByRole('heading', { level: 1 });
const runsOf = async (app) => (await app.call('workspace.get')).project.runs;

test('an example runs in one click, and its run can be labelled, copied and deleted', async ({
  page,
  app,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(app.url);
  await button(page, /^Concrete strength/).waitFor();
  await expectAccessible(page);
  await button(page, /^Concrete strength/).click();
  await expect(button(page, 'Export')).toBeEnabled();

  await chooseFromMenu(page, 'Run actions', 'Rename');
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('=1+1 & more');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('=1+1 & more');
  await button(page, 'Star this run').click();
  await button(page, 'Run details').click();
  await page.getByLabel('Annotation').fill('Kept while typing');
  await expect.poll(() => runsOf(app)).toMatchObject([{ starred: true, annotation: 'Kept while typing' }]);
  await expect(page.getByRole('complementary')).toContainText((await runsOf(app))[0].fingerprint);

  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem', { name: 'PDF' })).toHaveCount(0);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Copy as command' }).click();
  await expect(page.getByText('Copied the command')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await app.call('run.command', { runId: 1 }));

  await button(sidebar(page), /^=1\+1/).press('Delete');
  await expect(page.getByText('No run yet')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(title(page)).toHaveText('=1+1 & more');

  await chooseFromMenu(page, /^Actions for Concrete/, 'Delete');
  await expect(page.getByText('and its 1 run')).toBeVisible();
  await expect(button(page, 'Import a table…')).toBeVisible();
  await button(page, 'Dismiss').last().click();
  await page.keyboard.press('Control+z');
  await expect(button(sidebar(page), /^=1\+1/)).toBeVisible();
});

test('the keyboard reaches views and help, and the theme is remembered', async ({ page, app }) => {
  await app.importTable(PLANTED);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(app.url);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  await page.getByRole('tab', { name: 'Data' }).press('ArrowLeft');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Model');
  await page.keyboard.press('Control+2');
  await button(page, 'indicators').focus();
  await expect(page.getByRole('tooltip')).toContainText('A 0/1 column');

  await button(page, 'Terms and shortcuts').press('Enter');
  await expect(page.getByRole('searchbox', { name: 'Search the help' })).toBeFocused();
  await page.keyboard.type('near miss');
  await expect(page.getByRole('dialog').getByRole('term')).toHaveText(['Near miss']);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(button(page, 'Terms and shortcuts')).toBeFocused();

  await page.keyboard.press('Control+Shift+L');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});

test('the keyboard skips the sidebar and keeps its place, and the sidebar shows the open run', async ({
  page,
  app,
}) => {
  const datasetId = await app.importTable(PLANTED);
  for (let seed = 1; seed <= 6; seed++)
    await app.run(datasetId, { response: 'yield', splits: 1, seed }, `Seed ${seed}`);
  await page.setViewportSize({ width: 1280, height: 400 });
  await page.goto(app.url);
  await expect(button(sidebar(page), /^Seed 6/)).toBeInViewport();

  await button(page, 'Skip the sidebar').press('Enter');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Star this run')).toBeFocused();
  await button(page, 'Duplicate with changes').press('Enter');
  await expect(page.getByText('These are the settings of “Seed 6”')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(button(page, /^Response:/)).toBeFocused();
});

test('projects are saved, closed and opened through the folder picker', async ({ page, app, folder }) => {
  mkdirSync(join(folder, 'studies'));
  await app.importTable(PLANTED);
  await app.call('project.saveAs', { path: join(folder, 'studies', 'first.kindred'), overwrite: false });
  await page.goto(app.url);

  await chooseFromMenu(page, /^Project menu/, 'New Project');
  await expect(sidebar(page)).toContainText('Nothing yet');
  await chooseFromMenu(page, /^Project menu/, 'Save As');
  const dialog = page.getByRole('dialog');
  await button(dialog, 'studies').click();
  await page.getByLabel('File name').fill('first');
  await expect(button(dialog, 'Replace')).toBeVisible();
  await dialog.getByRole('textbox', { name: 'Folder' }).fill(join(folder, 'mistyped'));
  await page.getByLabel('File name').fill('second');
  await expect(dialog.getByRole('alert')).toContainText('does not exist');
  await button(dialog, 'Save').click();
  await button(dialog, 'Cancel').click();
  await expect(page).toHaveTitle('Untitled – Kindred');

  await chooseFromMenu(page, /^Project menu/, 'Close Project');
  await expect(page).toHaveTitle('Kindred');
  await button(page, 'Open a project…').click();
  await page.getByLabel('File name').fill('absent');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('There is no project');
  await button(dialog, 'studies').click();
  await button(dialog, 'first.kindred').dblclick();
  await expect(title(page)).toHaveText('planted');
});

test('a read-only project says so, and offers no change', async ({ page, app }) => {
  await app.run(await app.importTable(PLANTED), { response: 'yield', splits: 2 });
  // File permissions do not bind an administrator, so the back end's answer is marked instead.
  await page.route(/api\/events/, (route) => route.fulfill({ status: 204 }));
  await page.route(/workspace\.get/, async (route) => {
    const value = await app.call('workspace.get');
    value.project.readOnly = true;
    await route.fulfill({ json: { reply: { ok: true, value }, change: null } });
  });
  await page.goto(app.url);
  await expect(page.getByText('This project is read-only')).toBeVisible();
  await expect(button(page, 'Export')).toBeEnabled();
  await expect(button(page, 'Star this run')).toBeDisabled();
  await openTab(page, 'Set-up');
  await expect(button(page, 'Run')).toBeDisabled();
});
