import { readFileSync } from 'node:fs';
import { createRandom } from '@main/engine/random';
import { mean, range, sum } from 'd3-array';
import { expect, expectAccessible, test } from '../support/screens';
import { writeTable } from '../support/small-table';
import { button, chooseColumn, chooseResponse, chooseTable, heading, openTab, sidebar } from '../support/window';

const METHOD = { aggregate: 'pooled', grouping: 'joint', minLevel: 10, splits: 4 };
const WILD_ROW = 18;

/** The logarithm of price rises with size and garden, and falls with noise and age. `wear` only tracks age. */
function houses(rows, seed) {
  const random = createRandom(seed, 'houses');
  const [size, garden, noise, age, wear, luck, error] = range(7).map(() => range(rows).map(() => random.normal()));
  return Array.from({ length: rows }, (_, row) => ({
    price: Math.exp(5 + 0.6 * size[row] + 0.6 * garden[row] - 0.4 * noise[row] - 0.5 * age[row] + 0.3 * error[row]),
    size: size[row],
    garden: row + 1 === WILD_ROW ? 1234 : garden[row],
    noise: noise[row],
    age: age[row],
    wear: age[row] + 0.5 * wear[row],
    luck: luck[row],
    zone: ['north', 'south', 'north', 'south', 'trial'][row % 5],
  }));
}

const logged = (rows) => rows.map(({ price, ...rest }) => ({ ...rest, log_price: Math.log(price) }));

/** What least squares on age leaves of each column. A regression on these has the slopes of one that holds age fixed. */
function withoutAge(rows, names) {
  const centred = (name) => rows.map((row) => row[name] - mean(rows, (other) => other[name]));
  const age = centred('age');
  const left = names.map((name) => {
    const values = centred(name);
    const slope = sum(values, (value, at) => value * age[at]) / sum(age, (value) => value ** 2);
    return values.map((value, at) => value - slope * age[at]);
  });
  return rows.map((_, at) => Object.fromEntries(names.map((name, column) => [name, left[column][at]])));
}

const close = (value) => expect.closeTo(value, 9);
const findings = ({ predictors }) => predictors.filter(({ stable }) => stable);
const slopes = (analysis) => Object.fromEntries(findings(analysis).map(({ name, coefficient }) => [name, coefficient]));

test('a skewed table is prepared, analysed, compared and used to predict, as if the file had been edited', async ({
  page,
  app,
  folder,
}) => {
  const write = (rows, name) => {
    const names = Object.keys(rows[0]);
    return writeTable(folder, names, rows.length, (row, column) => rows[row][names[column]], `${name}.csv`);
  };
  async function runHere(name) {
    await page.getByLabel('Run name').fill(name);
    await button(page, 'Run').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    return app.finished((await app.call('workspace.get')).project.runs.at(-1).id);
  }
  const runFile = async (rows, name, settings = {}) =>
    app.run(await app.importTable(write(rows, name)), { ...METHOD, response: 'log_price', ...settings }, name);
  function expectSame({ analysis }, { analysis: expected }) {
    expect(findings(expected).length).toBeGreaterThan(1);
    expect(analysis).toMatchObject({
      rowsUsed: expected.rowsUsed,
      groups: expected.groups.map(({ members }) => ({ members })),
      predictors: expected.predictors.map(({ name, probability, estimate, standardError, selectedShare }) => ({
        name,
        selectedShare,
        probability: close(probability),
        estimate: close(estimate),
        standardError: close(standardError),
      })),
    });
  }

  const table = houses(300, 1);
  await page.goto(app.url);
  await chooseTable(page, write(table, 'houses'));
  await button(page, 'Import').click();
  await chooseResponse(page, 'price');
  await button(page, 'Set up a run').click();
  await button(page, 'Advanced').click();
  await page.getByRole('textbox', { name: 'Splits' }).fill('4');
  await button(page, 'Advanced').click();

  await expect(page.getByText('price is strongly skewed')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Take the logarithm of price').click();
  await expect(button(page, 'Response: log_price')).toBeVisible();
  await expect(page.getByText('strongly skewed')).toBeHidden();
  expectSame(await runHere('Logarithm'), await runFile(logged(table), 'file 1'));

  await openTab(page, 'Data');
  await page.getByRole('searchbox').fill('zone');
  await heading(page, 'zone').click();
  await button(page, 'Keep levels…').click();
  await page.getByRole('checkbox', { name: 'trial' }).uncheck();
  await button(page, 'Keep these').click();
  await expect(page.getByText('240 of 300 rows kept')).toBeVisible();
  await openTab(page, 'Set-up');
  const filtered = logged(table).filter(({ zone }) => zone !== 'trial');
  expectSame(await runHere('Filter'), await runFile(filtered, 'file 2'));

  await openTab(page, 'Set-up');
  await chooseColumn(page, 'Add a covariate', 'age');
  const adjusted = await runHere('Covariate');
  expectSame(adjusted, await runFile(filtered, 'file 3', { covariates: ['age'] }));
  expect(slopes(adjusted.analysis)).not.toHaveProperty('garden');

  await button(page, `Leave out row ${WILD_ROW}`).click();
  await expect(page.getByText('239 of 300 rows will be used')).toBeVisible();
  const final = await runHere('Outlier');
  const clean = filtered.filter(({ garden }) => garden !== 1234);
  const byHand = await runFile(clean, 'file 4', { covariates: ['age'] });
  expectSame(final, byHand);
  const residuals = await runFile(withoutAge(clean, ['log_price', 'size', 'garden', 'noise']), 'file 5');
  const { size, garden, noise } = slopes(residuals.analysis);
  expect(slopes(final.analysis)).toEqual({ size: close(size), garden: close(garden), noise: close(noise) });

  for (const name of ['Covariate', 'Outlier']) await page.getByRole('checkbox', { name: `Compare ${name}` }).check();
  await button(sidebar(page), /^Compare/).click();
  const settings = page.getByRole('region', { name: 'Settings of each run' });
  await expect(settings.getByRole('row', { name: /^Row filters/ })).toContainText(`row() != ${WILD_ROW}`);
  await expect(page.getByRole('group', { name: 'Moved' }).getByRole('button', { name: 'garden' })).toBeVisible();

  const fresh = houses(12, 2).map(({ size, garden, noise, age }) => ({ size, garden, noise, age }));
  const path = write(fresh, 'fresh');
  await button(sidebar(page), /^Outlier/).click();
  await openTab(page, 'Model');
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Score a new table…').click();
  await (await chooser).setFiles(path);
  const download = page.waitForEvent('download');
  await button(page, 'Save as CSV').click();
  const predictedIn = (file) => {
    const [names, ...rows] = readFileSync(file, 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    return rows.map((cells) => Number(cells[names.indexOf('predicted')]));
  };
  const { intercept, terms } = byHand.analysis.model;
  expect(predictedIn(await (await download).path())).toEqual(
    fresh.map((row) => close(intercept + sum(terms, ({ name, coefficient }) => coefficient * row[name]))),
  );
});
