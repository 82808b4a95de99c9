import { expect, expectAccessible, test } from '../support/screens';

const place = (page, name) => page.getByRole('navigation').getByRole('button', { name, exact: true });

test('a study shows what the engine measures beside the published figures, also after leaving', async ({
  page,
  app,
}) => {
  await page.goto(app.url);
  await place(page, 'Studies').click();
  await page.getByRole('radio', { name: 'Bias' }).click();
  await page.getByLabel('Replicates').fill('1');
  await page.getByRole('button', { name: 'Run study' }).click();
  await expect(page.getByRole('alert')).toContainText('Replicates must be a whole number from 2');
  await page.getByLabel('Replicates').fill('30');
  await page.getByLabel('Seed').fill('7');
  await page.getByRole('button', { name: 'Run study' }).click();
  await place(page, 'Start').click();
  const [expected] = (await app.call('study.run', { study: 'bias', replicates: 30, seed: 7 })).rows;
  await place(page, 'Studies').click();

  await expect(page.getByRole('row', { name: expected.series }).getByRole('cell')).toContainText([
    expected.condition,
    '9.748',
    expected.measured.toFixed(3),
    expected.standardError.toFixed(3),
  ]);
  await expect(page.getByRole('img', { name: /^Histograms/ })).toContainText('True:');
  await expectAccessible(page);
});

test('a study can be cancelled', async ({ page, app }) => {
  await page.goto(app.url);
  await place(page, 'Studies').click();
  await page.getByLabel('Replicates').fill('100000');
  await page.getByLabel('Replicates').press('Enter');
  await page
    .getByRole('main')
    .getByRole('button', { name: /^Cancel/ })
    .click();
  await expect(page.getByText('Not run yet')).toBeVisible();
  expect(await app.call('job.list')).toEqual([]);
});

test('effects are planted in the open table, and the result belongs to that table', async ({ page, app }) => {
  await page.goto(app.url);
  await place(page, 'Studies').click();
  await page.getByRole('radio', { name: 'Your table' }).click();
  await expect(page.getByText('Open a table first')).toBeVisible();

  const datasetId = await app.importTable('tests/fixtures/reference/standins.csv');
  await expect(page.getByText('Open a table first')).toBeHidden();
  await place(page, 'Studies').click();
  await expect(page.getByText('in the predictors of “standins”')).toBeVisible();
  await page.getByLabel('Replicates').fill('4');
  await page.getByRole('button', { name: 'Run study' }).click();
  await expect(
    page.getByText(/showed 100% of the planted effects with a partial correlation of 0.\d+, and/),
  ).toBeVisible();
  await expect(page.getByRole('row', { name: 'Findings that hold no true predictor' })).toBeVisible();
  await expectAccessible(page);

  await app.importTable('tests/fixtures/reference/numeric.csv');
  await app.call('dataset.delete', { datasetId });
  await expect(page.getByText('in the predictors of “numeric”')).toBeVisible();
  await expect(page.getByText('Not run yet')).toBeVisible();
});
