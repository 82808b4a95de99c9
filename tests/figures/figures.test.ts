import { matchedSplitLabels } from '@shared/compare/matched-splits';
import { agreementMap } from '@shared/figures/agreement-map';
import { intervalPlot } from '@shared/figures/interval-plot';
import { networkFigure } from '@shared/figures/network-figure';
import { runScene, splitScene } from '@shared/figures/network-scene';
import { groupColour } from '@shared/figures/palette';
import { selectionFrequencies } from '@shared/figures/selection-frequencies';
import { coefficientPath, crossValidationCurve } from '@shared/figures/selection-path';
import { splitMap } from '@shared/figures/split-map';
import { toSvg } from '@shared/figures/svg';
import { DARK, LIGHT } from '@shared/figures/theme';
import { formatShare } from '@shared/words';
import { describe, expect, it } from 'vitest';
import { simulatedTable, sourceOf } from '../export/sources';
import { collisions, markOf, ofTag, textBoxes } from './marks';

const numbered = (count, prefix = 'x') => Array.from({ length: count }, (_, k) => `${prefix}${k + 1}`);
const runOn = (names, beta, settings = {}, rows = 400) =>
  sourceOf(simulatedTable(['y', ...names], beta, rows), settings);

const BETA = [2, 2, 2, 0.6, 0.6, -1, -1, 0.15];
const AWKWARD = ['<b>', 'a&b', '=1+1', 'größe', '__proto__', '"q"', '中文名称', 'W'.repeat(90)];
const SOURCES = {
  'planted groups': runOn(numbered(12), BETA),
  'awkward names': runOn(AWKWARD, BETA),
  'one predictor': runOn(numbered(5), [1]),
  'no stable predictor': runOn(numbered(10), [], { selectionAdjust: 'none', selectionAlpha: 0.3, threshold: 0.9 }),
  'nothing selected': runOn(numbered(4), [], { selectionAlpha: 1e-9 }),
  'the first group only': runOn(numbered(12), BETA, { groups: 1 }),
  '1,050 splits': runOn(numbered(4), [1, 1, -1], { splits: 1050 }, 80),
  '170 direct predictors': runOn(numbered(170, 'Neighbourhood = Number_'), BETA, { estimator: 'direct' }),
  'a penalised fit': runOn(
    numbered(12),
    BETA.map((beta) => beta * 1e6),
    { estimator: 'penalized' },
  ),
};

function figuresOf({ run: { analysis }, split }, options) {
  const { path } = split(0);
  return [
    intervalPlot(analysis, 'Partial correlation', options),
    selectionFrequencies(analysis, 0.5, options),
    splitMap(analysis, options),
    agreementMap(analysis, options),
    ...(path ? [crossValidationCurve(path, options), coefficientPath(path, new Map(), options)] : []),
  ];
}

describe.each(Object.entries(SOURCES))('with %s', (_, source) => {
  const { analysis } = source.run;

  it.each([440, 1100])('every label is apart from the others and inside a figure %i wide', (width) => {
    for (const figure of figuresOf(source, { width, theme: LIGHT })) {
      const boxes = textBoxes(figure);
      const outside = ({ x, y, ...size }) =>
        Math.abs(x - width / 2) > (width - size.width) / 2 + 1 ||
        Math.abs(y - figure.height / 2) > (figure.height - size.height) / 2 + 1;
      expect(collisions(boxes), figure.description).toEqual([]);
      expect(boxes.filter(outside), figure.description).toEqual([]);
    }
  });

  it('every figure holds only finite numbers and escaped names', () => {
    const options = { width: 700, theme: DARK, selected: analysis.pairs.names[0] };
    const scenes = [runScene(source.run), splitScene(source.run, source.split(0))];
    for (const figure of [...figuresOf(source, options), ...scenes.map((scene) => networkFigure(scene, options))]) {
      expect(toSvg(figure, DARK)).not.toMatch(/NaN|Infinity|undefined|null|<b>|a&b|(width|height)="-/);
    }
  });
});

const options = { width: 800, theme: LIGHT };
const { analysis: planted } = SOURCES['planted groups'].run;
const rowHeight = (figure, name) => ofTag([markOf(figure, name)], 'rect')[0].attributes.y + 10;

describe('intervalPlot', () => {
  const figure = intervalPlot(planted, 'Partial correlation', options);

  it('draws each estimate and its bounds where the axis says, in its group’s colour', () => {
    const ticks = textBoxes(figure).filter(({ content }) => /^−?\d(\.\d\d?)?$/.test(content) && content.includes('.'));
    const [a, b] = [ticks[0], ticks.at(-1)].map(({ content, x }) => ({ x, value: Number(content.replace('−', '-')) }));
    const valueAt = (x) => a.value + ((x - a.x) * (b.value - a.value)) / (b.x - a.x);
    for (const { name, estimate, lower, upper, group } of planted.predictors.filter(({ stable }) => stable)) {
      const row = [markOf(figure, name)];
      const [{ attributes: bar }, { attributes: dot }] = [ofTag(row, 'line')[0], ofTag(row, 'circle').at(-1)];
      expect([bar.x1, dot.cx, bar.x2].map(valueAt)).toEqual([lower, estimate, upper].map((v) => expect.closeTo(v, 3)));
      expect(dot.fill).toBe(groupColour(group));
    }
  });

  it('repeats the scale above a plot too tall to see whole', () => {
    const zeros = (analysis) =>
      textBoxes(intervalPlot(analysis, 'r', options)).filter(({ content }) => content === '0');
    expect(zeros(SOURCES['one predictor'].run.analysis)).toHaveLength(1);
    expect(zeros(SOURCES['170 direct predictors'].run.analysis)).toHaveLength(2);
  });

  it('speaks of medians only when there were splits, and counts the rows that it leaves out', () => {
    const direct = toSvg(intervalPlot(SOURCES['170 direct predictors'].run.analysis, 'r', options), LIGHT);
    expect(toSvg(figure, LIGHT)).toContain('medians across splits');
    expect(direct).not.toContain('medians');
    expect(direct).toContain('and 20 more');
  });
});

describe('splitMap', () => {
  it('names the split and the group under the pointer, on a later page too', () => {
    const { analysis } = SOURCES['1,050 splits'].run;
    const figure = splitMap(analysis, { ...options, page: 10 });
    const y = rowHeight(figure, analysis.pairs.names[2]);
    const probes = Array.from({ length: 800 }, (_, x) => figure.probe(x, y)).filter((probe) => probe?.split);
    expect([...new Set(probes.map(({ split }) => split))]).toEqual(Array.from({ length: 50 }, (_, k) => 1000 + k));
    for (const { split, text } of probes) {
      const label = matchedSplitLabels(analysis)[2][split];
      expect(text).toContain(label === null ? 'not selected' : `group ${label}`);
    }
  });

  it('keeps a steady group in its colour when a stray predictor renumbers a split’s groups', () => {
    const analysis = {
      groups: [{ members: ['a', 'b'] }, { members: ['c', 'd'] }],
      pairs: { names: ['a', 'b', 'c', 'd', 'stray'] },
      splitCount: 4,
      // prettier-ignore
      splitLabels: [[1, 1, 1, 1], [1, 1, 2, 1], [2, 3, 2, 0], [2, 3, 2, null], [null, 2, null, 1]],
    };
    // prettier-ignore
    expect(matchedSplitLabels(analysis)).toEqual([[1, 1, 1, 1], [1, 1, 2, 1], [2, 2, 2, 0], [2, 2, 2, null], [null, 3, null, 1]]);
  });
});

describe('agreementMap', () => {
  it('writes in each cell the agreement that the pointer reports there', () => {
    const figure = agreementMap(planted, options);
    const cells = textBoxes(figure).filter(({ content, x, y }) => /^\d+$/.test(content) && figure.probe(x, y));
    expect(cells.length).toBeGreaterThanOrEqual(7 * 6);
    for (const { content, x, y } of cells) {
      const [i, j] = /^(\w+) and (\w+)/
        .exec(figure.probe(x, y).text)
        .slice(1)
        .map((name) => planted.pairs.names.indexOf(name));
      expect(`${content}%`).toBe(formatShare(planted.pairs.agreement[i][j]));
    }
  });
});
