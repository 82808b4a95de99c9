import { readFileSync, writeFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/screens';
import { button, openTab, PLANTED } from '../support/window';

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

test('a run that found nothing says why it has no model', async ({ page, app }) => {
  await app.run(await app.importTable(PLANTED), {
    response: 'wind_speed_kmh',
    predictors: ['clay_pct', 'slope_pct'],
    splits: 6,
  });
  await openModel(page, app);
  await expect(page.getByText('No predictors to build a model from')).toBeVisible();
});

const RESPONSES = 'tests/fixtures/families/responses.csv';
const ILL = {
  response: 'ill',
  family: 'binomial',
  aggregate: 'pooled',
  splits: 2,
  predictors: ['x1', 'x2', 'x3'],
  covariates: ['x4'],
};

test('a yes/no run shows its odds ratios, and is tested by log loss and AUC', async ({ page, app }) => {
  const { id, analysis } = await app.run(await app.importTable(RESPONSES), ILL);
  await openModel(page, app);
  await expect(
    page.getByRole('heading', { name: `and 1 covariate has an AUC of ${analysis.fit.auc.toFixed(2)}` }),
  ).toBeVisible();
  const table = page.getByRole('table', { name: 'Coefficients' });
  const { coefficient } = analysis.predictors.find(({ name }) => name === 'x1');
  await expect(table.getByRole('columnheader', { name: 'Odds ratio' })).toBeVisible();
  await expect(table.getByRole('row', { name: /^x4/ })).toContainText('Covariate');
  await expect(table.getByRole('row', { name: /^x4/ })).toContainText(
    Math.exp(analysis.model.terms[0].coefficient).toFixed(3),
  );
  await expect(table.getByRole('row', { name: /^x1/ })).toContainText(coefficient.toPrecision(4));
  await expect(table.getByRole('row', { name: /^x1/ })).toContainText(Math.exp(coefficient).toFixed(2));

  await button(page, 'Test the models').click();
  await expect(page.getByRole('img', { name: /Log loss: lower is better/ })).toBeVisible();
  const { models } = await app.finished(id);
  await expect(page.getByRole('row', { name: /^Covariates only/ })).toContainText(models.models.at(-1).auc.toFixed(3));
});

test('a new table is scored, its blanks are counted, and a missing column is named', async ({ page, app, folder }) => {
  const { analysis } = await app.run(await app.importTable(RESPONSES), ILL);
  await openModel(page, app);
  async function score(name, text) {
    writeFileSync(`${folder}/${name}`, text);
    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Score a new table…').click();
    await (await chooser).setFiles(`${folder}/${name}`);
  }

  await score('short.csv', 'x2,x3,x4\n0,0,0\n1,1,1\n');
  await expect(page.getByRole('alert')).toContainText('“x1”');

  await score('new.csv', 'id,x1,x2,x3,x4\n=a,1,0,0,0\nb,,0,0,0\nc,0.5,1,1,1\n');
  await expect(page.getByText('has a prediction for 2 of its 3 rows')).toBeVisible();
  await expect(page.getByText('x1 is missing in 1 row')).toBeVisible();
  const { intercept, terms } = analysis.model;
  const chance = 1 / (1 + Math.exp(-intercept - terms.find(({ name }) => name === 'x1').coefficient));
  const rows = page.getByRole('table', { name: 'The first predictions' }).getByRole('row');
  await expect(rows.nth(1)).toContainText(chance.toFixed(3));
  await expect(rows.nth(2)).toContainText('blank');
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as CSV').click()]);
  const [header, first] = readFileSync(await download.path(), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(Number(first[header.indexOf('predicted')])).toBeCloseTo(chance, 10);
});
