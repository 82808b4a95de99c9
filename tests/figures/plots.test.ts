import { analyzeDesign } from '@main/engine/analyze';
import { diagnose } from '@main/engine/diagnostics/diagnose';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { reportHtml } from '@main/export/report/report';
import { figureCaptions } from '@shared/wording/captions';
import { effectPlot } from '@shared/figures/effect-plot';
import { fitPlots } from '@shared/figures/fit-plots';
import { intervalPlot } from '@shared/figures/interval-plot';
import { selectionFrequencies } from '@shared/figures/selection-frequencies';
import { toSvg } from '@shared/figures/svg';
import { LIGHT } from '@shared/figures/theme';
import { resolveSettings } from '@shared/settings/rules';
import { describe, expect, it } from 'vitest';
import { sourceOf } from '../export/sources';
import { responses } from '../families/tables';
import { numbers, tableOf, texts, times } from '../statistics/tables';
import { collisions, ofTag, textBoxes } from './marks';

const { x1, x2, x3, x6, ill, visits, months, died } = responses;
const table = tableOf(
  ...Object.entries({ x1, x6, ill, visits, months, died }).map(([name, values]) => numbers(name, values)),
  numbers(
    '<b>latitude',
    x2.map((value) => 42 + value / 1e5),
  ),
  numbers(
    'separated',
    x1.map((value) => Number(value > 0)),
  ),
  texts(
    'zone',
    times(300, (i) => (x3[i] > 0.5 ? 'A very long name for the north' : x3[i] > -1 ? 'Urban' : 'a&b')),
  ),
);

function runOf(given) {
  const settings = resolveSettings({ estimator: 'direct', predictors: ['x1', '<b>latitude', 'zone'], ...given });
  const analysis = analyzeDesign(prepareDesign(table, settings), settings);
  return { run: { analysis, settings }, diagnostics: diagnose(table, settings, analysis) };
}

const RUNS = {
  'a number': runOf({ response: 'x6' }),
  'yes/no': runOf({ response: 'ill', family: 'binomial' }),
  'separated classes': runOf({ response: 'separated', family: 'binomial' }),
  'a count': runOf({ response: 'visits', family: 'poisson' }),
  'a survival time': runOf({ response: 'months', family: 'cox', event: 'died' }),
};

describe.each(Object.entries(RUNS))('the plots of %s', (_, { run, diagnostics }) => {
  it.each([268, 760])('hold finite numbers, escaped names and labels that stand apart, %i wide', (width) => {
    const options = { width, theme: LIGHT };
    const figures = [
      ...fitPlots(run, diagnostics).map(({ draw }) => draw(options)),
      ...diagnostics.terms.map((term) => effectPlot(run, diagnostics, term, options)),
    ];
    expect(figures).toHaveLength(6);
    for (const figure of figures) {
      const boxes = textBoxes(figure);
      expect(toSvg(figure, LIGHT)).not.toMatch(/NaN|Infinity|undefined|null|<b>|a&b/);
      expect(collisions(boxes), figure.description).toEqual([]);
      expect(boxes.filter((box) => Math.abs(box.x - width / 2) > (width - box.width) / 2 + 6)).toEqual([]);
    }
  });
});

it('a point lies where the axes say, and leads to its row', () => {
  const { run, diagnostics } = RUNS['a number'];
  const term = diagnostics.terms.find(({ name }) => name === 'x1');
  const figure = effectPlot(run, diagnostics, term, { width: 400, theme: LIGHT });
  const ticks = ofTag(figure.nodes, 'text').map(({ attributes, children: [label] }) => ({ label, ...attributes }));
  const tick = (label, anchor) => ticks.find((one) => one.label === label && one['text-anchor'] === anchor);
  const across = (value) => tick('0', 'middle').x + (value * (tick('2', 'middle').x - tick('0', 'middle').x)) / 2;
  const up = (value) => tick('0', 'end').y - 3.85 + (value * (tick('2', 'end').y - tick('0', 'end').y)) / 2;
  for (const row of [0, 1, 150, 299]) expect(figure.probe(across(x1[row]), up(x6[row])).point.row).toBe(row);
});

it('the figures of a pooled run speak of no medians and no threshold, and need no splits', () => {
  const pooled = { response: 'visits', estimator: 'split', aggregate: 'pooled', splits: 2 };
  const { run, diagnostics } = runOf(pooled);
  const options = { width: 700, theme: LIGHT };
  const figures = [intervalPlot(run.analysis, 'r', options), selectionFrequencies(run.analysis, 0.5, options)];
  expect(JSON.stringify([figures, figureCaptions(run.analysis)])).not.toMatch(/median|Stable above/);

  const source = sourceOf(table, { ...run.settings, aggregate: 'consensus' });
  const analysis = analyzeDesign(prepareDesign(table, run.settings), { ...run.settings, splits: 0 });
  const html = reportHtml({ ...source.run, settings: run.settings, analysis }, source.dataset, diagnostics);
  expect(html).toContain('Residual against Fitted value');
  expect(html).toContain('Plots of visits against x1');
  expect(html).not.toContain('How often each predictor was selected');
});

it('a threshold is never rounded up to 100%', () => {
  const { analysis } = runOf({ response: 'visits', estimator: 'split', splits: 2 }).run;
  expect(selectionFrequencies(analysis, 0.999, { width: 700, theme: LIGHT }).description).toContain('above 99.9%');
});
