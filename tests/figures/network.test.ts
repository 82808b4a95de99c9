import { networkFigure } from '@shared/figures/network-figure';
import { overlap, piecesOf } from '@shared/figures/network-layout';
import { edgeMarks, networkMarks } from '@shared/figures/network-marks';
import { EDGE_LIMIT, runScene } from '@shared/figures/network-scene';
import { LIGHT } from '@shared/figures/theme';
import { resolveSettings } from '@shared/settings/rules';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collisions, markOf, ofTag, textBoxes } from './marks';

/** Each predictor has a name, an estimate and a group; group 0 makes it a near miss. */
function runOf(given, { response = 'y', weight = 'partial', correlation = () => 0.6 } = {}) {
  const predictors = given.map(({ group, estimate, ...rest }) => ({
    ...{ group: group || null, stable: group > 0, selectedShare: 1, metric: (1 + estimate) / 2 },
    ...{ estimate, lower: estimate - 0.01, upper: estimate + 0.01, ...rest },
  }));
  const matrix = predictors.map((_, i) => predictors.map((_, j) => correlation(Math.min(i, j), Math.max(i, j))));
  const names = predictors.map(({ name }) => name);
  const pairs = { names, weight: matrix, agreement: matrix, correlation: matrix };
  const analysis = { response, splitCount: 10, predictors, pairs, nearMisses: [] };
  return { analysis, settings: resolveSettings({ response, weight }) };
}

const anyRun = fc
  .record({
    predictors: fc.array(
      fc.record({ length: fc.nat(60), group: fc.nat(7), size: fc.integer({ min: 2, max: 90 }), standIns: fc.nat(3) }),
      { minLength: 1, maxLength: 30, size: 'max' },
    ),
    signs: fc.array(fc.constantFrom(-1, 1, 0), { minLength: 8, maxLength: 8 }),
    response: fc.nat(50),
    weight: fc.constantFrom('partial', 'distance'),
  })
  .map(({ predictors, signs, response, weight }) =>
    runOf(
      predictors.map(({ length, group, size, standIns }, k) => ({
        name: `${k}${'x'.repeat(length)}`,
        group,
        estimate: ((signs[group] || (k % 2) * 2 - 1) * size) / 100,
        standIns: Array.from({ length: standIns }, (_, j) => `other${j}`),
      })),
      { response: `y${'y'.repeat(response)}`, weight },
    ),
  );
const anyView = fc.constantFrom({ width: 480, height: 420 }, { width: 1000, height: 540 });

const BOSTON = [
  { name: 'rm', group: 1, estimate: 0.39 },
  { name: 'zn', group: 2, estimate: 0.1 },
  { name: 'rad', group: 2, estimate: 0.2, standIns: ['tax'] },
  { name: 'dis', group: 3, estimate: -0.34, signFlips: true },
  { name: 'lstat', group: 3, estimate: -0.44 },
  { name: '__proto__', group: 0, estimate: 0.02 },
];
const withRole = (scene, role) =>
  Object.values(networkMarks(scene, LIGHT))
    .flat()
    .filter((mark) => mark.role === role);
const contents = (scene) => textBoxes(networkFigure(scene, { theme: LIGHT })).map(({ content }) => content);

describe('any network', () => {
  it('keeps its words and its cards apart', async () => {
    await fc.assert(
      fc.property(anyRun, anyView, (run, view) => {
        const scene = runScene(run, { view, nearMisses: true });
        const figure = networkFigure(scene, { theme: LIGHT });
        expect(collisions(textBoxes({ nodes: figure.nodes.slice(0, 1) }))).toEqual([]);
        expect(collisions([scene.layout.response, ...scene.layout.cards])).toEqual([]);
        expect([...scene.layout.places.keys()].sort()).toEqual([...run.analysis.pairs.names].sort());
      }),
      { numRuns: 60 },
    );
  });

  it('leads no edge behind the response or across a card', async () => {
    await fc.assert(
      fc.property(anyRun, anyView, (run, view) => {
        const scene = runScene(run, { view, nearMisses: true });
        const { response, cards } = scene.layout;
        const points = edgeMarks({ ...scene, drawn: Infinity }, LIGHT)
          .flatMap(({ route }) => piecesOf(route))
          .flatMap(([a, b, c]) =>
            Array.from({ length: 19 }, (_, k) => (k + 1) / 20).map((t) => {
              const at = (axis) => (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * b[axis] + t ** 2 * c[axis];
              return { x: at('x'), y: at('y'), width: 0, height: 0 };
            }),
          );
        expect(points.filter((point) => overlap(point, response, 2))).toEqual([]);
        expect(points.filter((point) => cards.some((card) => overlap(point, card, -0.01)))).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });

  it('puts no predictor under the heading of the other direction', async () => {
    await fc.assert(
      fc.property(anyRun, anyView, (run, view) => {
        const { vertices, layout } = runScene(run, { view, nearMisses: true });
        for (const { name, sign } of vertices) {
          const { y, card } = layout.places.get(name);
          const above = layout.sections.findLast((section) => section.side === card.side && section.y < y);
          expect((above?.sign ?? 0) * sign, name).not.toBeLessThan(0);
        }
      }),
      { numRuns: 40 },
    );
  });

  it('moves and resizes nothing when the near misses appear', async () => {
    await fc.assert(
      fc.property(anyRun, (run) => {
        const [without, within] = [false, true].map((nearMisses) => runScene(run, { nearMisses }));
        expect(within.layout).toEqual(without.layout);
        expect(withRole(within, 'vertex')).toEqual(expect.arrayContaining(withRole(without, 'vertex')));
        if (without.vertices.length > 0) expect(edgeMarks(within, LIGHT)).toEqual(edgeMarks(without, LIGHT));
        expect(withRole(within, 'band')).toEqual(withRole(without, 'band'));
      }),
      { numRuns: 20 },
    );
  });
});

describe('at a glance', () => {
  const scene = runScene(runOf(BOSTON));
  const { places } = scene.layout;

  it('what lowers the response is on its left, and the strongest group and member are on top', () => {
    const side = (sign) => [...places].filter(([, { x }]) => Math.sign(x) === sign).sort((a, b) => a[1].y - b[1].y);
    expect(side(-1).map(([name]) => name)).toEqual(['lstat', 'dis']);
    expect(side(1).map(([name]) => name)).toEqual(['rm', 'rad', 'zn', '__proto__']);
    expect(contents(scene)).toEqual(expect.arrayContaining(['↓ Goes with lower y', '↑ Goes with higher y', '−0.39']));
  });

  it('a dot’s area and a band’s width follow the size of the estimate, or on request the metric', () => {
    const radii = (own) => Object.fromEntries(withRole(own, 'vertex').map(({ name, radius }) => [name, radius]));
    const [bySize, byMetric] = [scene, runScene(runOf(BOSTON), { size: 'metric' })].map(radii);
    expect((bySize.lstat / bySize.zn) ** 2).toBeCloseTo(4.4);
    expect(byMetric.lstat).toBeLessThan(byMetric.zn);
    const [lowering, strong, weak] = withRole(scene, 'band').map(({ strokeWidth }) => strokeWidth);
    expect([lowering / strong, weak / strong]).toEqual([expect.closeTo(1), expect.closeTo(0.15 / 0.39)]);
  });

  it('a lead is bold, and stand-ins and a flipped sign are named', () => {
    const figure = networkFigure(scene, { theme: LIGHT });
    const weightOf = (name) => ofTag([markOf(figure, name)], 'text')[0].attributes['font-weight'];
    expect(['lstat', 'dis', 'rad', 'zn'].map(weightOf)).toEqual([600, 400, 600, 400]);
    expect(
      textBoxes({ nodes: ['rad', 'dis'].map((name) => markOf(figure, name)) }).map(({ content }) => content),
    ).toEqual(['rad', '+0.20', 'or tax', 'dis', '−0.34', 'sign flips']);
  });

  it('estimates without a sign claim no direction', () => {
    const unsigned = BOSTON.map((one) => ({ ...one, estimate: Math.abs(one.estimate) }));
    expect(contents(runScene(runOf(unsigned, { weight: 'distance' }))).join()).not.toMatch(/Goes with|\+/);
  });

  it('a heading over the near misses comes and goes with them', () => {
    const misses = Array.from({ length: 6 }, (_, k) => ({ name: `miss${k}`, group: 0, estimate: 0.02 }));
    const run = runOf([...BOSTON, ...misses]);
    const shown = [false, true].map((nearMisses) =>
      contents(runScene(run, { nearMisses, view: { width: 900, height: 300 } })),
    );
    expect(shown.map((words) => words.includes('Either direction'))).toEqual([false, true]);
  });

  it('near misses show when there is nothing else', () => {
    expect(runScene(runOf(BOSTON.slice(-1))).vertices).toMatchObject([{ name: '__proto__', hollow: true }]);
  });
});

describe('forty predictors with long names', () => {
  const predictors = Array.from({ length: 40 }, (_, k) => ({
    name: `Neighborhood = Northridge_Heights_${k}`,
    group: 1 + Math.floor(k / 7),
    estimate: (k < 28 ? 0.5 : 0.2) - k / 100,
  }));
  const run = runOf(predictors, { correlation: (i, j) => (-1) ** j / (1 + (j - i) / 10) });
  const scene = runScene(run);

  it('fit a laptop’s window whole, with names of 9 pixels or more', () => {
    const { width, height } = scene.layout.bounds;
    expect(12 * Math.min(1000 / width, 540 / height)).toBeGreaterThanOrEqual(9);
    expect(contents(scene)).toEqual(expect.arrayContaining(run.analysis.pairs.names));
  });

  it('show a few edges, dashed where negative, and all those of the predictor in focus', () => {
    const few = edgeMarks(scene, LIGHT);
    expect(few.map(({ dashed }) => dashed)).toEqual(scene.edges.slice(0, 8).map(({ value }) => value < 0));
    expect(edgeMarks(scene, LIGHT, predictors[39].name).filter(({ stroke }) => stroke === LIGHT.accent)).toHaveLength(
      39,
    );
    expect(edgeMarks({ ...scene, drawn: 780 }, LIGHT)).toHaveLength(EDGE_LIMIT);
  });

  it('use both sides when all go the same way', () => {
    const { cards, sections } = runScene(runOf(predictors.map((one) => ({ ...one, estimate: 0.2 })))).layout;
    expect(new Set(cards.map(({ side }) => side))).toEqual(new Set([-1, 1]));
    expect(sections.map(({ sign }) => sign)).toEqual([1, 1]);
  });
});
