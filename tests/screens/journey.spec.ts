import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, startApp, test } from '../support/screens';
import { button, chooseFromMenu, chooseResponse, chooseTable, openTab, PLANTED, sidebar } from '../support/window';

test('a table becomes a result that is explored, swept, exported and found again', async ({ page, app, folder }) => {
  await page.goto(app.url);
  await chooseTable(page, PLANTED);
  await expect(page.getByText('600 rows × 25 columns.')).toBeVisible();
  await button(page, 'Import').click();

  await chooseResponse(page, 'yield');
  await button(page, 'Set up a run').click();
  await page.getByRole('option', { name: 'altitude_m' }).click();
  await expect(page.getByText('600 of 600 rows will be used')).toBeVisible();
  await page.getByLabel('Run name').fill('First <b>look</b>');
  await button(page, 'Run').click();
  await expect(button(sidebar(page), 'First <b>look</b> 3 groups')).toBeVisible();

  await button(page, 'nitrogen_kg').first().click();
  await openTab(page, 'Splits');
  await expect(page.getByRole('complementary').getByRole('heading', { name: 'nitrogen_kg' })).toBeVisible();

  const download = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export', 'Full result');
  const exported = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(exported.groups.map(({ members }) => members.length)).toEqual([4, 4, 4]);
  expect(exported.settings).toMatchObject({ response: 'yield', exclude: ['altitude_m'] });

  await chooseFromMenu(page, 'Run actions', 'Sweep from here');
  await button(page, 'Run sweep').click();
  await expect(button(sidebar(page), /Sweep · \d+ runs/)).toHaveAttribute('aria-current', 'page');

  await button(page, 'Name this project…').click();
  await page.getByLabel('File name').fill('trial');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(page).toHaveTitle('trial – Kindred');
  await expect(page.getByRole('heading', { name: 'Compare', level: 1 })).toBeAttached();

  await page.goto('about:blank');
  await app.stop();
  const reopened = await startApp(folder);
  try {
    await page.goto(reopened.url);
    await page.getByRole('list', { name: 'Recent projects' }).getByTitle(join(folder, 'trial.kindred')).click();
    await button(sidebar(page), 'First <b>look</b> 3 groups').click();
    await expect(button(page, 'nitrogen_kg').first()).toBeVisible();
    await openTab(page, 'Set-up');
    await expect(page.getByRole('option', { name: 'altitude_m' })).toHaveAttribute('aria-selected', 'false');
    expect(await reopened.call('job.list')).toEqual([]);
    await page.goto('about:blank');
  } finally {
    await reopened.stop();
  }
});
