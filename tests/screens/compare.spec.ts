import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/screens';
import { button, PLANTED, sidebar } from '../support/window';

const QUICK = { response: 'yield', splits: 10 };

async function compare(page, app, ...names) {
  await page.goto(app.url);
  await button(sidebar(page), /^Compare/).click();
  if (names.length) await toggleAndCompare(page, names);
}

async function toggleAndCompare(page, names) {
  for (const name of names) await page.getByRole('main').getByRole('checkbox', { name, exact: true }).click();
  await page.getByRole('main').getByRole('button', { name: 'Compare', exact: true }).click();
}

test('two runs are compared in words, settings and figures, and a predictor is followed through them', async ({
  page,
  app,
}) => {
  const datasetId = await app.importTable(PLANTED);
  const first = await app.run(datasetId, QUICK, 'All');
  const [leftOut, stays] = first.analysis.groups[0].members;
  await app.run(datasetId, { ...QUICK, start: 'lowest', exclude: [leftOut] }, '<b>Reversed</b>');
  await compare(page, app, 'All', '<b>Reversed</b>');

  // The second run numbers its groups the other way round, which moves nobody.
  await expect(page.getByText(`11 of 12 predictors keep their group in both runs; ${leftOut} moves.`)).toBeVisible();
  const settings = page.getByRole('region', { name: 'Settings of each run' });
  await expect(settings.getByRole('row', { name: /^Start from/ })).toContainText('Lowest association');
  await expect(settings.getByRole('row', { name: /^Penalty/ })).toHaveCount(0);
  await page.getByRole('switch', { name: 'Differences only' }).click();
  await expect(settings.getByRole('row', { name: /^Penalty/ })).toContainText('SCAD');

  await page.getByRole('group', { name: 'Moved' }).getByRole('button', { name: leftOut }).click();
  await expect(page.getByText('is in group 1 in “All”; no group in “<b>Reversed</b>”.')).toBeVisible();
  await page
    .getByRole('img', { name: /^The flow of 12/ })
    .getByText(stays, { exact: true })
    .first()
    .click();
  for (const name of ['First network', 'Second network']) {
    await expect(page.getByRole('group', { name }).getByRole('option', { selected: true })).toContainText(
      `${stays}. Group 1`,
    );
  }
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as SVG: flow' }).click();
  const svg = readFileSync(await (await download).path(), 'utf8');
  expect(svg).toContain(leftOut);
  expect(svg).not.toContain('<b>');
});

test('runs with another response and no group are marked, and the choice can be changed', async ({ page, app }) => {
  const datasetId = await app.importTable(PLANTED);
  await app.run(datasetId, QUICK, 'Yield');
  const unrelated = { predictors: ['clay_pct', 'slope_pct', 'plot_area_m2'], splits: 10 };
  await app.run(datasetId, { ...unrelated, response: 'road_distance_m' }, 'Road');
  await app.run(datasetId, { ...unrelated, response: 'wind_speed_kmh' }, 'Wind');
  await compare(page, app, 'Yield', 'Road');

  await expect(page.getByText('Only 1 of the 2 runs finds a group')).toBeVisible();
  await expect(page.getByText('The runs have different responses (yield and road_distance_m)')).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'Road' })).toContainText('Other response');

  await page.getByRole('button', { name: 'Choose runs…' }).click();
  await expectAccessible(page);
  await toggleAndCompare(page, ['Wind', 'Yield']);
  await expect(page.getByText('Neither run finds a group.')).toBeVisible();
});

test('a sweep over two settings is checked, counted, run and shown', async ({ page, app }) => {
  await app.run(await app.importTable(PLANTED), QUICK);
  await compare(page, app);
  await expect(page.getByText('Nothing to compare yet')).toBeVisible();
  await page.getByRole('button', { name: 'New sweep…' }).click();

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('status')).toContainText('5 runs');
  await dialog.getByLabel('Values').fill('0,05');
  await expect(dialog.getByRole('alert')).toContainText('Write numbers as 0.05');
  await expect(dialog.getByRole('button', { name: 'Run sweep' })).toBeDisabled();
  await dialog.getByLabel('Values').fill('0, 5, 5');
  await dialog.getByRole('button', { name: 'Add a second setting' }).click();
  await dialog.getByRole('region', { name: 'Second setting' }).getByLabel('Second setting', { exact: true }).click();
  await page.getByRole('option', { name: 'Penalty' }).click();
  await dialog.getByRole('checkbox', { name: 'MCP' }).click();
  await expect(dialog.getByRole('status')).toContainText('4 runs, 2 skipped');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Run sweep' }).click();

  // So wide a tolerance merges the three planted groups.
  await expect(page.getByText('4 of 12 predictors keep their group in all 4 runs; 8 move.')).toBeVisible();
  await expect(page.getByRole('img', { name: /^The groups of 12 predictors/ })).toContainText('τ = 5');
  await expect(page.getByRole('group', { name: 'Together in every run' }).getByRole('button')).toHaveCount(4);
  await expect(page.getByRole('group', { name: 'Moved' }).getByRole('img', { name: 'They move together' })).toHaveCount(
    2,
  );
  await expect(page.getByRole('row', { name: /^Group sizes/ }).getByRole('cell')).toHaveText([
    '4, 4, 4',
    '4, 4, 4',
    '12',
    '12',
  ]);
  await expectAccessible(page);
});

test('a sweep shows its finished runs while the rest work, and can be cancelled', async ({ page, app }) => {
  const datasetId = await app.importTable(PLANTED);
  const axes = [{ setting: 'splits', values: [4, 6, 10_000] }];
  await app.call('run.sweep', { datasetId, settings: { response: 'yield', covariance: 'bootstrap' }, axes });
  await page.goto(app.url);
  await page.getByRole('button', { name: /^Splits Sweep/ }).click();

  await expect(page.getByText('2 of 3 runs finished')).toBeVisible();
  await expect(page.getByRole('img', { name: /^The groups of/ })).toContainText('10000');
  await page.getByRole('button', { name: 'Cancel the rest' }).click();
  await expect(page.getByText('“Splits = 10000” was cancelled.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Run again' })).toBeEnabled();
});

test('a sweep neither becomes the open result nor joins the runs that are ticked after it', async ({ page, app }) => {
  const datasetId = await app.importTable(PLANTED);
  await app.run(datasetId, QUICK, 'First');
  await app.run(datasetId, { ...QUICK, seed: 2 }, 'Second');
  await app.call('run.sweep', { datasetId, settings: QUICK, axes: [{ setting: 'tau', values: [0, 5] }] });
  await page.goto(app.url);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Second');

  await button(page, /^Tolerance τ Sweep/).click();
  for (const name of ['First', 'Second']) await page.getByRole('checkbox', { name: `Compare ${name}` }).click();
  await expect(page.getByRole('heading', { name: 'Comparing 2 runs' })).toBeVisible();

  await page.getByRole('heading', { name: 'Agreement between runs' }).scrollIntoViewIfNeeded();
  await button(page, /^Tolerance τ Sweep/).click();
  await expect(page.getByRole('heading', { name: 'Sweep of Tolerance τ' })).toBeInViewport();
});

test('the three approaches are set side by side, and a run that is there already is not repeated', async ({
  page,
  app,
}) => {
  const datasetId = await app.importTable('tests/fixtures/reference/standins.csv');
  await app.run(datasetId, { response: 'y', compute: ['z = x9 * x10'] }, 'Mine');
  await compare(page, app);
  await button(page, 'Compare the three approaches').click();
  await expect(page.getByRole('row', { name: /^Approach/ }).getByRole('cell')).toHaveText([
    'Recommended',
    'Consensus of splits',
    'As in the paper',
  ]);
  await expect(page.getByRole('columnheader').nth(2)).toHaveText('Mine');
  await page.getByRole('switch', { name: 'Differences only' }).click();
  await expect(page.getByRole('row', { name: /^Computed columns/ }).getByRole('cell')).toHaveText(
    Array(3).fill('z = x9 * x10'),
  );
  await expectAccessible(page);
});

test('with a table but no run, Compare leads to Set-up', async ({ page, app }) => {
  await app.importTable(PLANTED);
  await compare(page, app);
  await button(page, 'Set up a run').click();
  await expect(page.getByRole('tab', { name: 'Set-up' })).toHaveAttribute('aria-selected', 'true');
});

test('networks too small to read side by side take the full width, until the user chooses', async ({ page, app }) => {
  const datasetId = await app.importTable(PLANTED);
  await app.run(datasetId, QUICK, 'First');
  await app.run(datasetId, { ...QUICK, seed: 2 }, 'Second');
  await compare(page, app, 'First', 'Second');
  const fullWidth = page.getByRole('switch', { name: 'Full width' });
  await expect(fullWidth).not.toBeChecked();
  await page.setViewportSize({ width: 900, height: 800 });
  await expect(fullWidth).toBeChecked();
  await fullWidth.click();
  await expect(fullWidth).not.toBeChecked();
});
