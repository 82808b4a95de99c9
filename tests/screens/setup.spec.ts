import { expect, expectAccessible, test } from '../support/screens';
import { button, chooseOption, chooseResponse, openTab, sidebar } from '../support/window';
import { writeTable } from '../support/small-table';

test('Set-up counts the rows, offers only what can run, and runs what it shows', async ({ page, app, folder }) => {
  const noise = (row, column) => Math.sin((row + 1) ** 2 * (column + 1.7)).toFixed(3);
  const cell = (row, column) => (column === 3 && row < 9 ? '' : column === 4 ? 1 : noise(row, column));
  await app.importTable(writeTable(folder, ['y', 'a', 'b', 'patchy', 'flat'], 80, cell));
  await page.goto(app.url);
  await openTab(page, 'Set-up');
  await expect(button(page, 'Run')).toBeDisabled();

  await chooseResponse(page, 'flat');
  await expect(page.getByRole('alert')).toContainText('flat');
  await expect(button(page, 'Run')).toBeDisabled();
  await chooseResponse(page, 'y');
  await expect(page.getByText('71 of 80 rows will be used')).toBeVisible();
  await button(page, 'Leave out patchy').click();
  await expect(page.getByText('80 of 80 rows will be used')).toBeVisible();

  await button(page, 'Advanced').click();
  const covariance = page.getByRole('combobox', { name: 'Covariance' });
  await chooseOption(page, 'Weight', /^Distance correlation/);
  await expect(page.getByText('Covariance is now “Bootstrap”. This weight has no plug-in formula')).toBeVisible();
  await covariance.click();
  await expect(page.getByRole('option', { name: /^Plug-in/ })).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await button(page, 'Reset Weight').click();
  await expect(covariance).toHaveText('Plug-in');

  await chooseOption(page, 'Preset', 'As in the paper');
  const splits = page.getByRole('textbox', { name: 'Splits' });
  await expect(splits).toHaveValue('20');
  await splits.fill('0');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('alert')).toHaveText('Splits must be a whole number from 1 to 10,000.');
  await expect(splits).toBeFocused();
  await splits.fill('1,000');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('alert')).toContainText('with no comma');
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await splits.fill('4');
  await page.keyboard.press('Control+Enter');

  await expect(sidebar(page).getByText('No group')).toBeVisible();
  const { runs } = (await app.call('workspace.get')).project;
  expect(runs).toMatchObject([{ settings: { response: 'y', exclude: ['patchy'], splits: 4, aggregate: 'vote' } }]);
});
