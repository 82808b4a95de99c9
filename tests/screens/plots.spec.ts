import { readFileSync, writeFileSync } from 'node:fs';
import { createRandom } from '@main/engine/random';
import { expect, expectAccessible, test } from '../support/screens';
import { button, openTab } from '../support/window';

const POOLED = { aggregate: 'pooled', grouping: 'joint', splits: 2 };
const details = (page) => page.getByRole('complementary', { name: 'Details' });

/** `shadow` follows `size` and so rises with y, though it lowers y. `twin` is nearly `rate`. Row 41 is wild. */
function houses(folder) {
  const random = createRandom(3);
  const lines = Array.from({ length: 240 }, (_, row) => {
    const [size, rate, zone] = [random.normal(), random.normal(), ['Urban', 'Urban', 'Rural', 'Coast'][row % 4]];
    const [shadow, twin] = [size + 0.5 * random.normal(), rate + 0.02 * random.normal()];
    const y = 4 * size - 2 * shadow + rate + (zone === 'Rural' ? -2 : 0) + random.normal();
    return row === 40 ? [-9, 3, 2.6, 0, 0, zone] : [row === 4 ? '' : y, size, shadow, rate, twin, zone];
  });
  writeFileSync(`${folder}/houses.csv`, ['y,size,shadow,rate,twin,zone', ...lines].join('\n'));
  return `${folder}/houses.csv`;
}

async function open(page, app, path, settings) {
  const run = await app.run(await app.importTable(path), { ...POOLED, ...settings });
  await page.goto(app.url);
  await openTab(page, 'Model');
  return run;
}

test('an influential point leads to its row, and one click leaves the row out', async ({ page, app, folder }) => {
  const { id } = await open(page, app, houses(folder), { response: 'y' });
  await expect(page.getByRole('table', { name: 'Influential rows' }).getByRole('rowheader')).toHaveText(['Row 41']);
  await expectAccessible(page);
  const ring = page
    .getByRole('img', { name: /Residual against Fitted value/ })
    .locator('circle')
    .first();
  await ring.hover({ force: true });
  await expect(page.getByRole('tooltip')).toContainText('Row 41: y −9');
  await ring.click({ force: true });
  await expect(page.getByRole('main').locator('[aria-current="true"]')).toContainText('2.6');

  await openTab(page, 'Model');
  await button(page, 'Leave out row 41').click();
  await button(page, 'Run').click();
  await expect.poll(async () => (await app.call('workspace.get')).project.runs).toHaveLength(2);
  const { settings, analysis } = await app.finished(id + 1);
  expect([settings.where, analysis.rowsUsed]).toEqual([['row() != 41'], 238]);
  await openTab(page, 'Model');
  await expect(page.getByText('No row is influential')).toBeVisible();
});

test('the details of a finding give its sign flip, its level, its stand-ins and its plots', async ({
  page,
  app,
  folder,
}) => {
  const { analysis } = await open(page, app, houses(folder), { response: 'y', where: ['row() != 41'] });
  const choose = (name) => button(page.getByRole('table', { name: 'Coefficients' }), name).click();
  await choose('shadow');
  await expect(details(page)).toContainText('Sign flips');
  await expect(details(page)).toContainText('On its own it goes with higher y');
  await expect(details(page).getByRole('img', { name: /^Plots of y against shadow/ })).toBeVisible();
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save as SVG: y against shadow').click(),
  ]);
  const svg = readFileSync(await download.path(), 'utf8');
  expect(svg).toContain('With the other terms held fixed');
  expect(svg.match(/h\.01/g)).toHaveLength(2 * 238);

  await choose('zone = Rural');
  await expect(details(page)).toContainText('60 rows, against Urban');
  await expect(details(page).getByRole('img', { name: /^Plots of y/ })).toContainText('Other levels');

  const { name, standIns } = analysis.predictors.find((predictor) => predictor.standIns?.length > 0);
  expect([name, ...standIns].sort()).toEqual(['rate', 'twin']);
  await choose(name);
  await button(details(page).getByRole('list', { name: 'Stand-ins' }), standIns[0]).click();
  await expect(details(page)).toContainText(`It is a stand-in for ${name}`);
});

test('a yes/no run has a ROC curve, and a survival run its curves by thirds', async ({ page, app }) => {
  const predictors = ['x1', 'x2', 'x3'];
  const path = 'tests/fixtures/families/responses.csv';
  const { datasetId } = await open(page, app, path, { response: 'ill', family: 'binomial', predictors });
  await page.getByRole('img', { name: /^ROC curve \(AUC 0\.\d\d/ }).hover();
  await expect(page.getByRole('tooltip')).toContainText(/finds \d+% of the cases/);

  await app.run(datasetId, { ...POOLED, response: 'months', family: 'cox', event: 'died', predictors });
  await page.reload();
  await openTab(page, 'Model');
  await expect(page.getByRole('img', { name: /^Kaplan–Meier.*Low \(\d+ of 100\).*High/ })).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, /^Save as PNG: Survival/).click()]);
  expect(
    readFileSync(await download.path())
      .subarray(1, 4)
      .toString(),
  ).toBe('PNG');
});
