import { expect, expectAccessible, test } from '../support/screens';
import { button, chooseFromMenu, chooseResponse, heading, openTab, sidebar } from '../support/window';
import { plantedColumns, writeCsv, writeTable } from '../support/small-table';

test('columns show their profile, and take a role or a type many at once', async ({ page, app, folder }) => {
  const cell = (row, column) => {
    const y = (row * 7) % 23;
    return [y, 50 - 2 * y, row % 3, row % 4, row < 5 ? '' : (row * row) % 11, ['north', 'south'][row % 2]][column];
  };
  await app.importTable(writeTable(folder, ['y', 'mirror', 'code_a', 'code_b', 'patchy', 'zone'], 60, cell));
  const setup = async () => (await app.call('dataset.get', { datasetId: 1 })).setup;
  await page.goto(app.url);

  await heading(page, 'y').click();
  await chooseFromMenu(page, 'Set role', /^Response/);
  await expect(heading(page, 'mirror')).toContainText('r −1.00');
  await expect(heading(page, 'patchy')).toContainText('5 missing');
  await expect(heading(page, 'zone')).toContainText('2 levels');
  await expectAccessible(page);
  await button(page, 'Clear').click();

  await page.getByRole('searchbox').fill('CODE');
  await button(page, 'Pick all 2 shown').click();
  await expect(heading(page, 'code_b')).toContainText(/r −?0/);
  await chooseFromMenu(page, 'Set type', 'Category');
  await expect(heading(page, 'code_b')).not.toContainText(/r −?0/);
  await expect(heading(page, 'code_b')).toContainText('Category');
  await button(page, 'Clear').click();
  await page.getByRole('searchbox').fill('nothing like it');
  await button(page, 'Show all columns').click();

  await page.getByRole('grid').focus();
  for (const key of ['ArrowRight', 'Space', 'ArrowRight', 'ArrowRight', 'Shift+Space']) await page.keyboard.press(key);
  await chooseFromMenu(page, 'Set role', 'Left out');
  await expect
    .poll(setup)
    .toMatchObject({ response: 'y', predictors: ['patchy', 'zone'], asCategorical: ['code_a', 'code_b'] });
});

test('the editor completes names, previews and points at a mistake, and its steps can be changed', async ({
  page,
  app,
  folder,
}) => {
  const cell = (row, column) => [(row * 7) % 23, row % 10, 1 + (row % 4)][column];
  await app.importTable(writeTable(folder, ['y', 'lot area', 'rooms'], 60, cell));
  const setup = async () => (await app.call('dataset.get', { datasetId: 1 })).setup;
  await page.goto(app.url);

  await button(page, 'Compute…').click();
  const editor = page.getByRole('dialog');
  const expression = editor.getByRole('textbox', { name: 'Expression' });
  await page.keyboard.type('per room');
  await expression.pressSequentially('log(are');
  await page.keyboard.press('Tab');
  await page.keyboard.type(' / romos)');
  await expect(expression).toHaveValue('log(`lot area` / romos)');
  await expect(editor.getByRole('alert')).toContainText('Did you mean “rooms”?');
  await expect(editor.locator('mark')).toHaveText('romos');
  await expect(button(editor, 'Add the column')).toBeDisabled();
  await expression.fill('log(`lot area` / rooms)');
  await expect(editor).toContainText('missing in 6 rows (rows 1, 11, 21');
  await expect(editor.getByRole('row').nth(2).getByRole('cell')).toHaveText(['2', '1', '2', '−0.693147181']);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(heading(page, 'per room')).toContainText(/−1\.39[^]*6 missing/);

  await heading(page, 'per room').click();
  await chooseFromMenu(page, 'Set role', /^Covariate/);
  await button(page, /^Edit `per room`/).click();
  await editor.getByRole('textbox', { name: 'Name' }).fill('density');
  await button(editor, 'Save').click();
  await expect(heading(page, 'density')).toContainText('Covariate');

  await button(page, 'Filter…').click();
  await page.keyboard.type('density > 0');
  await button(editor, 'Add the filter').click();
  await page.getByRole('rowheader', { name: '5', exact: true }).click();
  await button(page, 'Leave out this row').click();
  const kept = Array.from({ length: 60 }).filter((_, row) => cell(row, 1) > cell(row, 2) && row !== 4).length;
  await expect(page.getByText(`${kept} of 60 rows kept`)).toBeVisible();
  await expect(page.getByRole('rowheader', { name: '5', exact: true })).toHaveAttribute(
    'title',
    'Left out by a filter',
  );
  // The filter keeps only positive densities, and the profile follows it.
  await expect(heading(page, 'density')).not.toContainText('−');
  await expectAccessible(page);
  await button(page, 'Put this row back').click();

  await button(page, /^Remove density =/).click();
  await expect(page.getByText('“density > 0” needs the column density')).toBeVisible();
  await button(page, 'Remove density > 0').click();
  await button(page, /^Remove density =/).click();
  await expect.poll(setup).toMatchObject({ compute: [], where: [], covariates: [] });
  await page.keyboard.press('Control+z');
  await expect(heading(page, 'density')).toContainText('Covariate');
});

test('a dataset is updated from a newer file, keeps its set-up and its runs, and runs again', async ({
  page,
  app,
  folder,
}) => {
  const datasetId = await app.importTable(writeCsv(folder));
  const settings = { response: 'y', exclude: ['noise2'], covariates: ['noise1'], splits: 2 };
  await app.call('setup.save', { datasetId, settings });
  await app.run(datasetId, settings, 'Before');
  await page.goto(app.url);
  await openTab(page, 'Data');

  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Update from a newer file…').click();
  await (await chooser).setFiles(writeCsv(folder, plantedColumns({ rows: 300 }).slice(0, -1), 'newer.csv'));
  await button(page, 'Update').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('The newer file lacks noise2.');
  await expect(button(dialog, 'Run again')).toBeDisabled();
  await button(dialog, 'Remove noise2 from the set-up').click();
  await button(dialog, 'Run again').click();

  await expect(page.getByRole('article', { name: 'Group 1' })).toBeVisible();
  expect(await app.finished(2)).toMatchObject({
    datasetId,
    settings: { covariates: ['noise1'] },
    analysis: { rowsUsed: 300 },
  });
  await button(sidebar(page), /^Before .*older data/).click();
  await expect(page.getByRole('region', { name: 'Run status' })).toContainText('updated since this run');
  expect((await app.finished(1)).analysis.rowsUsed).toBe(200);
});

test('the far corner of a wide table is reached, with only the view drawn', async ({ page, app, folder }) => {
  const names = Array.from({ length: 17_814 }, (_, column) => `g${column}`);
  await app.importTable(writeTable(folder, names, 40, (row, column) => column + ((row * 7) % 40) / 100));
  await page.goto(app.url);

  await page.getByRole('grid').press('End');
  await page.keyboard.press('Control+End');
  await expect(page.getByRole('gridcell').last()).toHaveText('17813.33');
  await expect(page.getByRole('gridcell').last()).toBeInViewport({ ratio: 0.9 });
  expect(await page.getByRole('gridcell').count()).toBeLessThan(400);

  await chooseResponse(page, 'g1781');
  await openTab(page, 'Set-up');
  await expect(button(page, 'Response: g1781')).toBeVisible();
  await button(page, 'Leave out all').click();
  await page.getByRole('searchbox').fill('g17813, g5');
  await button(page, 'Choose 2').click();
  await expect
    .poll(async () => (await app.call('dataset.get', { datasetId: 1 })).setup.predictors)
    .toEqual(['g5', 'g17813']);
});

test('the row numbers of a run on older data are never applied to the updated table', async ({ page, app, folder }) => {
  const columns = plantedColumns();
  columns[0].values[16] = 30;
  const datasetId = await app.importTable(writeCsv(folder, columns));
  await app.run(datasetId, { response: 'y', aggregate: 'pooled', where: ['row() != 3'], splits: 2 }, 'Before');
  await page.goto(app.url);
  await expect(button(page, 'Leave out row 17')).toBeVisible();

  await openTab(page, 'Data');
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Update from a newer file…').click();
  await (await chooser).setFiles(writeCsv(folder, plantedColumns({ rows: 300 }), 'newer.csv'));
  await button(page, 'Update').click();
  await page.getByRole('dialog').press('Escape');
  await button(sidebar(page), /^Before .*older data/).click();
  await expect(page.getByText('y is 30 in row 17')).toBeVisible();
  await expect(button(page, 'Leave out row 17')).toBeHidden();
  await openTab(page, 'Model');
  await expect(page.getByRole('rowheader', { name: 'Row 17', exact: true })).toBeVisible();
  await expect(button(page, /row 17/i)).toBeHidden();

  const status = page.getByRole('region', { name: 'Run status' });
  await expect(status).toContainText('Check “row() != 3”');
  await button(status, 'Set up on the new data').click();
  await expect(page.getByText('299 of 300 rows will be used')).toBeVisible();
});
