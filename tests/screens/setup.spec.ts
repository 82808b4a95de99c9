import { expect, expectAccessible, test } from '../support/screens';
import { button, chooseColumn, chooseOption, chooseResponse, openTab, sidebar } from '../support/window';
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
  await expect(page.getByText('flat is now left out.')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Recommended' })).toBeChecked();
  await expect(page.getByText('patchy is missing in 9 rows')).toBeVisible();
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

  await page.getByRole('radio', { name: 'As in the paper' }).check();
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
  expect(runs).toMatchObject([
    { settings: { response: 'y', exclude: ['patchy', 'flat'], splits: 4, aggregate: 'vote' } },
  ]);
});

test('the type of a response follows from its values, and its event and level can be changed', async ({
  page,
  app,
  folder,
}) => {
  const wave = (row, column) => Math.sin((row + 1) ** 2 * (column + 1.7));
  const cell = (row, column) => {
    const value = wave(row, column);
    const kinds = [
      value > 0 ? 'yes' : 'no',
      ['red', 'green', 'blue'][row % 3],
      Math.floor(9 * value ** 6),
      2 + value,
      row % 4 ? 2 : 1,
    ];
    return kinds[column] ?? value;
  };
  await app.importTable(writeTable(folder, ['sold', 'colour', 'visits', 'months', 'status', 'a', 'b'], 120, cell));
  const setup = async () => (await app.call('dataset.get', { datasetId: 1 })).setup;
  const [type, level] = ['Response type', /^(Modelled|Event) level/].map((name) =>
    page.getByRole('combobox', { name }),
  );
  await page.goto(app.url);
  await openTab(page, 'Set-up');

  await chooseResponse(page, 'sold');
  await expect(type).toHaveText('Yes or no');
  await expect(level).toHaveText('yes');

  await chooseResponse(page, 'colour');
  await expect(button(page, 'Run')).toBeDisabled();
  await button(page, 'Model “red” against the rest').click();
  await expect(level).toHaveText('red');
  await chooseOption(page, 'Modelled level', /^green/);
  await expect(page.getByText('Rows where colour is green 40')).toBeVisible();
  await expect.poll(setup).toMatchObject({ family: 'binomial', positive: 'green', exclude: ['sold'] });

  await chooseResponse(page, 'visits');
  await expect(type).toHaveText('Number');
  await page
    .getByRole('list', { name: 'Notes' })
    .getByRole('button', { name: /count|Poisson/ })
    .click();
  await expect(type).toHaveText('Count');

  await chooseResponse(page, 'months');
  await button(page, 'Make it a predictor').last().click();
  await chooseOption(page, 'Response type', /^Time to an event/);
  await button(page, 'Choose the event column…').click();
  await expect(button(page, /^Event column:/)).toBeFocused();
  await chooseColumn(page, /^Event column:/, 'status');
  await expect(page.getByText('Rows where status is 2 90')).toBeVisible();
  await chooseOption(page, 'Event level', /^1/);
  await expect(page.getByText('Rows where status is 1 30')).toBeVisible();
  await expectAccessible(page);
  await chooseOption(page, 'Response type', /^Number/);
  await expect
    .poll(setup)
    .toMatchObject({ family: 'gaussian', event: '', positive: '', exclude: ['sold', 'colour', 'status'] });

  await button(page, 'Sweep…').click();
  await chooseOption(page, 'Setting', 'Response');
  await chooseColumn(page, 'Add a response', 'sold');
  await button(page, 'Run sweep').click();
  await expect(button(sidebar(page), /Sweep · 2 runs/)).toBeVisible();
  expect((await app.call('workspace.get')).project.runs).toMatchObject([
    { status: 'done', settings: { response: 'months', family: 'gaussian', exclude: expect.arrayContaining(['sold']) } },
    { status: 'done', settings: { response: 'sold', family: 'binomial', exclude: expect.arrayContaining(['months']) } },
  ]);
});
