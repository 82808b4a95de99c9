import { expect, expectAccessible, test } from '../support/screens';
import { openTab, PLANTED } from '../support/window';

async function openModel(page, app) {
  await page.goto(app.url);
  await openTab(page, 'Model');
}

test('the reduced models and the baselines run on request, and are there on coming back', async ({ page, app }) => {
  const { id } = await app.run(await app.importTable(PLANTED), { response: 'yield', splits: 6 });
  await openModel(page, app);
  await page.getByRole('button', { name: 'Test the models' }).click();
  await expect(page.getByRole('heading', { name: 'One score can stand in for each group.' })).toBeVisible();
  await page.getByRole('button', { name: 'Run the baselines' }).click();
  await expect(page.getByRole('table', { name: 'Baselines' }).getByRole('rowheader')).toHaveCount(4);
  await expectAccessible(page);

  const { models } = await app.finished(id);
  await openModel(page, app);
  await expect(page.getByRole('row', { name: /^Group scores/ })).toContainText(models.models[1].rSquared.toFixed(3));
  const [{ name }] = models.representatives;
  await page.getByRole('table', { name: 'Representatives' }).getByRole('button', { name }).click();
  await expect(page.getByRole('complementary')).toContainText(name);
});

test('testing the models can be cancelled', async ({ page, app }) => {
  const { datasetId, settings } = await app.run(await app.importTable(PLANTED), { response: 'yield', splits: 6 });
  await openModel(page, app);
  // The models wait behind this run, however fast the machine.
  await app.call('run.start', { datasetId, settings: { ...settings, splits: 10_000, covariance: 'bootstrap' } });
  await page.getByRole('button', { name: 'Test the models' }).click();
  await page
    .getByRole('main')
    .getByRole('button', { name: /^Cancel/ })
    .click();
  await expect(page.getByRole('button', { name: 'Test the models' })).toBeEnabled();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a run without groups says why it has no model', async ({ page, app }) => {
  await app.run(await app.importTable(PLANTED), {
    response: 'wind_speed_kmh',
    predictors: ['clay_pct', 'slope_pct'],
    splits: 6,
  });
  await openModel(page, app);
  await expect(page.getByText('No groups to build a model from')).toBeVisible();
});
