import { readFileSync, writeFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/screens';
import { openTab, PLANTED } from '../support/window';

const details = (page) => page.getByRole('complementary', { name: 'Details' });
const network = (page) => page.getByRole('listbox', { name: /^Network of/ });

async function open(page, app, settings = {}, path = PLANTED) {
  const run = await app.run(await app.importTable(path), { response: 'yield', splits: 10, ...settings });
  await page.goto(app.url);
  return run;
}

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await download.path());
}

test('Groups states the result, and a predictor chosen there is chosen everywhere', async ({ page, app }) => {
  const { analysis } = await open(page, app);
  await expect(page.getByRole('heading', { name: /12 of 24 predictors/ })).toBeVisible();
  expect(analysis.groups).toHaveLength(3);
  const size = (member) => Math.abs(analysis.predictors.find(({ name }) => name === member).estimate);
  for (const [index, { members }] of analysis.groups.entries()) {
    const chips = page.getByRole('list', { name: `Members of group ${index + 1}` }).getByRole('button');
    await expect(chips).toHaveText(members.toSorted((a, b) => size(b) - size(a)));
  }
  await expect(page.getByRole('article', { name: 'Group 3' })).toContainText('Goes with lower yield');
  await page.getByRole('button', { name: 'Agreement' }).first().hover();
  await expect(page.getByRole('tooltip')).toContainText('same group');

  const [first, second] = analysis.groups[1].members;
  const plot = page.getByRole('img', { name: /^Interval plot.*medians across splits/ });
  await plot.locator(`[data-predictor="${first}"]`).click();
  await expect(details(page).getByRole('heading', { name: first })).toBeVisible();
  await plot.press('ArrowDown');
  await expect(page.getByRole('button', { name: second, pressed: true })).toHaveCount(2);
  await expect(details(page)).toContainText(
    analysis.predictors.find(({ name }) => name === second).estimate.toFixed(3),
  );
  await expectAccessible(page);

  await page.getByRole('searchbox', { name: 'Filter predictors' }).fill(second);
  await expect(page.getByRole('table', { name: 'Predictors' }).getByRole('rowheader')).toHaveText([second]);
  await openTab(page, 'Network');
  await expect(network(page).getByRole('option', { selected: true })).toContainText(second);
});

test('a response with two levels is named by its level, and a doubtful result says so first', async ({
  page,
  app,
  folder,
}) => {
  const [header, ...lines] = readFileSync(PLANTED, 'utf8').trim().split('\n');
  const graded = lines.map((line) => line.replace(/^[^,]+/, (value) => (Number(value) > 8 ? 'rich' : 'poor')));
  writeFileSync(`${folder}/graded.csv`, [header, ...graded].join('\n'));
  const { analysis } = await open(page, app, { seed: 4, alpha: 0.3 }, `${folder}/graded.csv`);
  const cardOf = (name) => page.getByRole('article').filter({ hasText: name });
  await expect(cardOf('nitrogen_kg')).toContainText('Goes with yield = rich');
  await expect(cardOf('weed_cover_pct')).toContainText('Goes with yield = poor');
  await expect(page.getByRole('heading', { name: 'Association with yield = rich' })).toBeVisible();
  await expect(page.getByText('another seed could move them')).toBeInViewport();
  const loose = analysis.groups.filter(({ agreement }) => agreement !== null && agreement < 0.7);
  expect(loose).not.toEqual([]);
  await expect(page.getByRole('button', { name: 'Loose' })).toHaveCount(loose.length);
  await cardOf('weed_cover_pct').getByRole('button', { name: 'weed_cover_pct' }).click();
  await expect(details(page)).toContainText('Higher values go with yield = poor');
});

const POOLED = { aggregate: 'pooled', grouping: 'joint' };

test('a pooled run shows its stand-ins, effects and covariate, and the cuts that grouped it', async ({ page, app }) => {
  const { ageAsCovariate: expected } = JSON.parse(readFileSync('tests/fixtures/reference/pooled.json', 'utf8'));
  await open(page, app, { ...POOLED, response: 'y', covariates: ['age'] }, 'tests/fixtures/reference/standins.csv');
  await expect(page.getByText(/holds fixed .* the covariate age/)).toBeInViewport();
  const { name, standIns, coefficient } = expected.signals.find((signal) => signal.standIns.length > 0);
  await expect(page.getByRole('article').getByRole('listitem').filter({ hasText: name })).toContainText(
    new RegExp(`or ${standIns[0]}.*Probability .*%.*Effect ${coefficient.toFixed(3)}`, 's'),
  );
  const table = page.getByRole('table', { name: 'Predictors' });
  await expect(table.getByRole('row', { name: new RegExp(`^${name} or`) })).toContainText(coefficient.toFixed(3));
  await expect(table.getByRole('row', { name: /^x5/ })).toContainText('Possible');
  await expectAccessible(page);

  await openTab(page, 'Splits');
  await expect(page.getByRole('table', { name: 'Grouping on all rows' }).getByRole('row')).toContainText([
    'Misfit',
    'Would mix signs',
    new RegExp(`${expected.misfits[1].toFixed(2)}.*Accepted`),
  ]);
  await expectAccessible(page);
});

test('a pooled answer stands while its splits run, and after they are stopped', async ({ page, app }) => {
  const settings = { ...POOLED, response: 'yield', splits: 10_000, covariance: 'bootstrap' };
  const { runId } = await app.call('run.start', { datasetId: await app.importTable(PLANTED), settings });
  await page.goto(app.url);
  await expect(page.getByRole('heading', { name: /predictors help to explain yield/ })).toBeVisible();
  await page.getByRole('main').getByRole('button', { name: /^Stop/ }).click();
  const { analysis } = await app.finished(runId);
  await expect(page.getByRole('article')).toHaveCount(analysis.groups.length);
  await openTab(page, 'Splits');
  await expect(page.getByText(/The findings .*do not depend on the splits/)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Grouping on all rows' })).toBeVisible();
});

test('Splits opens a split from its map, with every test that it made', async ({ page, app }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const run = await open(page, app, { splits: 120 });
  await openTab(page, 'Splits');
  await expect(page.getByRole('img', { name: /^Bar chart of how often/ })).toBeVisible();
  const label = page
    .getByRole('img', { name: /^Heat map of the agreement/ })
    .locator('[data-predictor] text')
    .nth(10);
  await label.click();
  await expect(details(page).getByRole('heading', { name: await label.textContent() })).toBeVisible();
  await expect(label).toBeInViewport();
  await expectAccessible(page);

  await page.getByLabel('Splits shown').click();
  await page.getByRole('option', { name: '101 to 120' }).click();
  const cells = page
    .getByRole('img', { name: /Splits 101 to 120 of 120/ })
    .locator('[data-predictor] path')
    .first();
  await cells.click({ position: { x: 2, y: 8 } });
  await expect(page.getByRole('heading', { name: /^Split 1[01]\d selected/ })).toBeVisible();

  await page.getByRole('textbox', { name: 'Split number' }).fill('9999');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: /^Split 120 selected/ })).toBeVisible();
  const { grouping, path } = await app.call('run.split', { runId: run.id, split: 119 });
  const tests = page.getByRole('table', { name: 'Grouping tests' });
  const folded = tests.getByRole('button', { name: /more that were separated/ });
  while (await folded.count()) await folded.first().click();
  await expect(tests.getByText(/^(Joined|Separated)$/)).toHaveCount(grouping.tests.length);
  const { name, statistic, cutoff } = grouping.tests.find(({ joined }) => !joined);
  await expect(tests.getByRole('row', { name }).first()).toContainText(
    new RegExp(`${statistic.toFixed(2)}\\s*${cutoff.toFixed(2)}\\s*Separated`),
  );
  await expect(page.getByRole('table', { name: 'Selection tests' }).getByText('Kept')).toHaveCount(
    path.tTests.filter(({ kept }) => kept).length,
  );
  await expect(page.getByRole('img', { name: /against the penalty/ })).toHaveCount(2);
  await expectAccessible(page);
});

test('with nothing stable, it shows the near misses and runs a suggestion in one click', async ({ page, app }) => {
  const effective = (await open(page, app)).analysis.groups.flatMap(({ members }) => members);
  const { analysis } = await open(page, app, {
    exclude: effective,
    selectionAdjust: 'none',
    selectionAlpha: 0.3,
    threshold: 0.9,
  });
  await expect(page.getByRole('heading', { name: /^No stable predictors/ })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Near misses' }).getByRole('button')).toHaveText(analysis.nearMisses);
  await expectAccessible(page);
  await openTab(page, 'Network');
  await expect(network(page).getByRole('option').first()).toContainText('Near miss');

  await openTab(page, 'Groups');
  await page.getByRole('button', { name: 'Try: Measure every predictor directly' }).click();
  await expect(page.getByRole('heading', { name: /measured on all rows/ })).toBeVisible();
  await expect(page.getByText(/medians (across|over)/)).toHaveCount(0);
});

test('runs without splits show what they have, and flag a group of mixed signs', async ({ page, app }) => {
  await open(page, app, { estimator: 'penalized', weight: 'coefficient', tau: 100 });
  await expect(page.getByRole('article', { name: 'Group 1' })).toContainText('Mixed signs');
  await openTab(page, 'Splits');
  await expect(page.getByRole('heading', { name: /^One fit on all rows/ })).toBeVisible();
  await expect(page.getByRole('img', { name: /^Cross-validated error/ })).toBeVisible();

  await expect(page.getByRole('table')).toHaveAccessibleName('Grouping tests');

  await app.example('factorial');
  await page.reload();
  await expect(page.getByRole('article', { name: 'Group 1' })).toContainText('The strongest interactions');
  await openTab(page, 'Network');
  await expect(network(page).getByRole('option')).toHaveCount(7);
  await expect(page.getByText('Lines join factors that interact.')).toBeVisible();
  await openTab(page, 'Splits');
  await expect(page.getByRole('table')).toHaveAccessibleName('Grouping tests');
  await expect(page.getByRole('radio')).toHaveCount(0);
});

test('figures save as SVG and PNG, and awkward names stay text', async ({ page, app, folder }) => {
  const names = ['<b>', 'a&b', '=1+1', 'größe', '__proto__', 'a]#.b'];
  const [header, ...rows] = readFileSync(PLANTED, 'utf8').split('\n');
  const spare = [...names];
  const renamed = header.split(',').map((name) => (name === 'yield' ? name : (spare.pop() ?? name)));
  writeFileSync(`${folder}/names.csv`, [renamed.join(','), ...rows].join('\n'));
  await open(page, app, { estimator: 'direct' }, `${folder}/names.csv`);

  for (const [tab, figure] of [
    ['Groups', 'Association with yield'],
    ['Network', 'Network'],
  ]) {
    await openTab(page, tab);
    const svg = (await saved(page, `Save as SVG: ${figure}`)).toString();
    const { texts, width } = await page.evaluate((source) => {
      const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
      return {
        texts: [...root.querySelectorAll('text')].map((text) => text.textContent),
        width: root.getAttribute('width'),
      };
    }, svg);
    expect(texts).toEqual(expect.arrayContaining(names));
    const png = await saved(page, `Save as PNG: ${figure}`);
    expect(png.toString('latin1', 1, 4)).toBe('PNG');
    expect(png.readUInt32BE(16)).toBe(3 * Number(width));
  }
  for (const name of names) await expect(network(page).getByRole('option', { name: `${name}. ` })).toHaveCount(1);
});

test('a coefficient path says when it leaves predictors out', async ({ page, app }) => {
  await app.run(await app.importTable('resources/examples/ames.csv.gz'), { response: 'Sale_Price', splits: 1 });
  await page.goto(app.url);
  await openTab(page, 'Splits');
  await expect(page.getByRole('img', { name: /^The coefficients of 24 predictors/ })).toBeVisible();
  await expect(page.getByText('Only the 24 largest are drawn.')).toBeVisible();
});
