import { expect, expectAccessible, test } from '../support/screens';
import { button, chooseFromMenu, chooseResponse, openTab } from '../support/window';
import { writeTable } from '../support/small-table';

const heading = (page, name) => page.getByRole('columnheader').filter({ has: page.getByText(name, { exact: true }) });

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
  await expect(heading(page, 'patchy')).toContainText('5 gaps');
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
