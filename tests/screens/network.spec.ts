import { copyFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '../support/screens';
import { openTab, PLANTED } from '../support/window';

const details = (page) => page.getByRole('complementary', { name: 'Details' });
const network = (page) => page.getByRole('listbox', { name: /^Network of/ });

async function open(page, app, settings) {
  const run = await app.run(await app.importTable(PLANTED), { response: 'yield', splits: 10, ...settings });
  await page.goto(app.url);
  await openTab(page, 'Network');
  return run;
}

/** A canvas has no elements to point at, so ask cytoscape what it drew. */
async function drawn(page) {
  await expect(network(page)).toHaveAttribute('aria-busy', 'false');
  return network(page)
    .locator('.canvas')
    .evaluate(({ _cyreg: { cy } }) => ({
      zoom: cy.zoom(),
      response: cy.nodes('.response')[0].renderedPosition(),
      edges: cy
        .edges('.link')
        .map((edge) => ({ meant: edge.data('route').slice(1, -1), controls: edge.controlPoints() })),
      vertices: cy.nodes('.vertex').map((node) => ({
        name: node.data('name'),
        position: node.renderedPosition(),
        width: node.width(),
        faded: node.hasClass('faded'),
      })),
    }));
}

test('the network shows sign and strength, and answers the pointer, the keyboard and the search', async ({
  page,
  app,
}) => {
  const { analysis } = await open(page, app, { aggregate: 'pooled', grouping: 'joint' });
  const before = await drawn(page);
  const estimateOf = (name) => analysis.predictors.find((predictor) => predictor.name === name).estimate;
  expect(before.vertices).toHaveLength(12);
  for (const { name, position } of before.vertices) {
    expect(Math.sign(position.x - before.response.x), name).toBe(Math.sign(estimateOf(name)));
  }
  const sizes = before.vertices.toSorted((a, b) => a.width - b.width).map(({ name }) => Math.abs(estimateOf(name)));
  expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
  expect(before.edges.length).toBeLessThanOrEqual(8);

  const [{ name, position }, next] = before.vertices.slice(5);
  await network(page).hover({ position });
  await expect(page.getByRole('tooltip')).toContainText(name);
  await network(page).click({ position });
  await expect(details(page).getByRole('heading', { name })).toBeVisible();
  const { edges, zoom } = await drawn(page);
  expect(edges.length).toBeGreaterThanOrEqual(11);
  // The routes keep clear of the response only if cytoscape follows them.
  for (const { meant, controls } of edges) {
    expect(controls).toEqual(meant.map(({ x, y }) => ({ x: expect.closeTo(x), y: expect.closeTo(y) })));
  }
  await network(page).press('ArrowRight');
  await expect(details(page).getByRole('heading', { name: next.name })).toBeVisible();
  await network(page).press('+');
  expect((await drawn(page)).zoom).toBeGreaterThan(zoom);

  await page.getByRole('slider').press('End');
  await expect(page.getByText('66 of 66')).toBeVisible();
  await page.getByRole('searchbox', { name: 'Find a predictor' }).fill(name.toUpperCase());
  const after = await drawn(page);
  expect(after.edges).toHaveLength(66);
  expect(after.vertices.filter(({ faded }) => !faded)).toMatchObject([{ name }]);
  await expectAccessible(page);
});

test('near misses move nothing, and the paper’s weights, metric and splits are a click away', async ({ page, app }) => {
  const run = await open(page, app, { selectionAdjust: 'none', selectionAlpha: 0.4, threshold: 0.8 });
  const before = await drawn(page);
  await page.getByRole('switch', { name: 'Near misses' }).click();
  await expect(network(page).getByRole('option')).toHaveCount(run.analysis.pairs.names.length);
  const after = await drawn(page);
  expect(after.vertices.length).toBeGreaterThan(before.vertices.length);
  expect(after.vertices.slice(0, before.vertices.length)).toEqual(before.vertices);

  await page.getByRole('radio', { name: 'Weight' }).check();
  await expect(page.getByText('no measure of likeness')).toBeVisible();
  await page.getByRole('radio', { name: 'Metric' }).check();
  const metricOf = ({ name }) => run.analysis.predictors.find((predictor) => predictor.name === name).metric;
  const { vertices } = await drawn(page);
  expect(vertices.toSorted((a, b) => a.width - b.width).at(-1)).toEqual(
    vertices.toSorted((a, b) => metricOf(a) - metricOf(b)).at(-1),
  );

  await page.getByRole('radio', { name: 'One split' }).check();
  await page.getByRole('button', { name: 'Previous split' }).click();
  const { network: last } = await app.call('run.split', { runId: run.id, split: 9 });
  await expect(network(page).getByRole('option', { name: last.names[0] })).toContainText(
    last.estimate[0].toFixed(3).replace('-', '−'),
  );
  expect((await drawn(page)).vertices.map(({ name }) => name).sort()).toEqual(last.names.toSorted());
});

test('a run of project format 1 has its network and its plots', async ({ page, app, folder }) => {
  copyFileSync('tests/fixtures/projects/format-1.kindred', `${folder}/old.kindred`);
  await app.call('project.open', { path: `${folder}/old.kindred` });
  const { project } = await app.call('workspace.get');
  const run = project.runs.find(({ groupSizes, settings }) => groupSizes?.length > 1 && settings.weight === 'partial');
  await page.goto(app.url);
  await page.getByRole('navigation').getByRole('button', { name: run.name }).first().click();
  await openTab(page, 'Network');
  await expect(page.getByRole('radiogroup', { name: 'Lines show' })).toHaveText(/^\s*Agreement\s+Weight\s*$/);
  const [{ name, position }] = (await drawn(page)).vertices;
  await network(page).click({ position });
  await expect(details(page).getByRole('img', { name: `against ${name}` })).toBeVisible();
  await openTab(page, 'Model');
  await expect(page.getByText('This run is from an earlier release')).toBeVisible();
  await expect(page.getByRole('img', { name: /Residual against Fitted value/ })).toBeVisible();
});
