import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, expectAccessible, test } from '../support/screens';
import { button, chooseOption, chooseResponse, chooseTable } from '../support/window';

const cells = (page) => page.getByRole('region', { name: 'Preview' }).getByRole('cell');

test('each guess is shown, and a change reaches the preview and the dataset', async ({ page, app, folder }) => {
  const path = join(folder, 'harvest.csv');
  writeFileSync(path, 'größe;<b>kg</b>\n0,435;9999\n1,5;12\n2,25;14\n');
  await page.goto(app.url);
  await chooseTable(page, path);
  await expect(page.getByRole('combobox', { name: 'Separator' })).toHaveText('Semicolon');
  await expect(page.getByRole('combobox', { name: 'Decimal mark' })).toHaveText('Comma');
  await expect(cells(page)).toHaveText(['0.435', '9999', '1.5', '12', '2.25', '14']);
  await expectAccessible(page);

  await page.getByRole('switch', { name: 'Transpose' }).check();
  await expect(cells(page)).not.toHaveCount(6);
  await button(page, 'Reset Transpose').click();
  await page.getByRole('textbox', { name: 'Header row' }).fill('one');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('That value cannot be used');
  await expect(button(page, 'Import')).toBeDisabled();
  await page.getByRole('textbox', { name: 'Header row' }).clear();
  await page.getByRole('textbox', { name: 'Missing codes' }).fill('9999');
  await page.keyboard.press('Enter');
  await expect(cells(page).nth(1)).toHaveText('missing');

  await button(page, 'Import').click();
  await expect(page.getByRole('grid').getByRole('columnheader', { name: '<b>kg</b>' })).toContainText('1 missing');
  const { name, source } = await app.call('dataset.get', { datasetId: 1 });
  expect([name, source.options]).toEqual(['harvest', { missingCodes: ['9999'] }]);
});

test('pasted cells and dropped files are read, and a doubtful one waits for a choice', async ({ page, app }) => {
  await page.goto(app.url);
  await button(page, 'Import a table…').waitFor();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'a\tb\n1,234\t7\n5,678\t8\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.getByRole('alert')).toContainText('could be a decimal mark');
  await expect(button(page, 'Import')).toBeDisabled();
  await button(page, 'Read a decimal comma').click();
  await expect(cells(page)).toHaveText(['1.234', '7', '5.678', '8']);
  await expect(button(page, 'Import')).toBeEnabled();

  async function drop(name, content) {
    const dataTransfer = await page.evaluateHandle(
      ([name, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], name));
        return transfer;
      },
      [name, content],
    );
    await page.dispatchEvent('main', 'dragenter', { dataTransfer });
    await expect(page.getByText('Drop to open')).toBeVisible();
    await page.dispatchEvent('main', 'drop', { dataTransfer });
  }
  await drop('dropped.csv', 'x,y\n3,4\n5,6\n');
  await expect(cells(page)).toHaveText(['3', '4', '5', '6']);
  await drop('letter.kindred', 'Not a project at all.');
  await expect(page.getByRole('alert')).toContainText('not a Kindred project');
});

test('a survey in an archive gets its scale, ticks and missing codes, and can update its dataset', async ({
  page,
  app,
  folder,
}) => {
  const answers = ['Meh', 'Great', 'Awful', 'No idea'];
  const rows = Array.from(
    { length: 12 },
    (_, row) => `${answers[row % 4]},${row % 3 ? '' : 'Web'},${row === 2 ? 999 : 20 + row},999`,
  );
  const survey = ['mood,web,age,cost', 'How was it?,Which did you use?,Your age,What did you pay?', ...rows].join('\n');
  const path = join(folder, 'survey.zip');
  writeFileSync(path, zipSync({ 'wave1.csv': Buffer.from('a,b\n1,2\n'), 'wave2.csv': Buffer.from(survey) }));
  await page.goto(app.url);
  await chooseTable(page, path);
  await chooseOption(page, 'File in archive', 'wave1.csv');
  await expect(cells(page)).toHaveText(['1', '2']);
  await button(page, 'Reset File in archive').click();

  await button(page, 'If a blank means no, read yes and no').click();
  await button(page, 'Treat as missing').click();
  await button(page, 'Options for mood').click();
  await page.getByRole('radio', { name: 'Ordered scale' }).check();
  await page.getByRole('textbox', { name: 'Missing codes of this column' }).fill('No idea');
  await button(page, 'Move Awful up').click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Order of the scale' })).toHaveText(/1\s*Awful\s*2\s*Meh\s*3\s*Great/);
  await expectAccessible(page);
  await button(page, 'Apply').click();
  const firstRows = async () => (await cells(page).allInnerTexts()).slice(0, 16).join(' ');
  await expect.poll(firstRows).toBe('2 yes 20 999 3 no 21 999 1 no missing 999 missing yes 23 999');
  await expectAccessible(page);

  await button(page, 'Import').click();
  await expect(page.getByRole('grid')).toBeVisible();
  expect((await app.call('dataset.get', { datasetId: 1 })).source.options).toEqual({
    ticks: ['web'],
    levelOrder: ['mood=Awful,Meh,Great'],
    columnMissingCodes: ['age=999', 'mood=No idea'],
  });

  await chooseTable(page, path);
  await chooseOption(page, 'Options for a column', 'cost');
  await page.getByRole('textbox', { name: 'Missing codes of this column' }).fill('999');
  await page.keyboard.press('Enter');
  await expect(cells(page).nth(3)).toHaveText('missing');
  await button(page, 'Update survey').click();
  await expect
    .poll(async () => (await app.call('dataset.get', { datasetId: 1 })).source.options)
    .toEqual({ columnMissingCodes: ['cost=999'] });
});

test('a labelled rating becomes the response by its codes', async ({ page, app }) => {
  await page.goto(app.url);
  await chooseTable(page, 'tests/fixtures/import/rating.sav');
  await expect(cells(page).first()).toHaveText('very poor');
  await button(page, 'Import').click();
  await chooseResponse(page, 'sat');
  await button(page, 'Set up a run').click();
  await button(page, /treat it as a number/).click();
  await page.getByRole('tab', { name: 'Data' }).click();
  await expect(page.getByRole('grid').getByRole('columnheader', { name: 'sat' })).toContainText('Number');
});
