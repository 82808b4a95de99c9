import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapColumns } from '@renderer/compare/columns';
import { flowDiagram } from '@renderer/compare/figures/flow-diagram';
import { layoutFlow } from '@renderer/compare/figures/flow-layout';
import { matchedScenes } from '@renderer/compare/figures/matched-scenes';
import { togetherMatrix } from '@renderer/compare/figures/matrices';
import { membershipMap } from '@renderer/compare/figures/membership-map';
import { memberships } from '@shared/compare/membership';
import { toSvg } from '@shared/figures/svg';
import { LIGHT } from '@shared/figures/theme';
import { resolveSettings } from '@shared/settings/rules';
import { runWith } from './runs';

const options = { width: 700, theme: LIGHT };
const settings = resolveSettings({ response: 'y' });
const VIEW = { width: 480, height: 420 };
const pointsOf = ({ layout }) => [...layout.places.values()].map(({ x, y }) => [x, y]);
const NAMES = ['<b>', 'a&b', '__proto__', ...Array.from({ length: 37 }, (_, index) => `x${index}`)];
const grouping = fc
  .array(fc.nat(4), { minLength: 1, maxLength: NAMES.length, size: 'max' })
  .map((labels) => [1, 2, 3, 4].map((k) => NAMES.filter((_, i) => labels[i] === k)).filter((group) => group.length));
const histories = fc
  .array(grouping, { minLength: 2, maxLength: 6 })
  .map(memberships)
  .filter((rows) => rows.length > 0);

function analysisOf(groups) {
  const predictors = groups.flatMap((members, k) => members.map((name) => ({ name, group: k + 1, stable: true })));
  const ones = predictors.map(() => predictors.map(() => 1));
  return {
    response: 'y',
    splitCount: 10,
    nearMisses: [],
    predictors: predictors.map((row) => ({ ...row, metric: 1, estimate: 0.5, selectedShare: 1 })),
    pairs: { names: predictors.map((row) => row.name), agreement: ones, weight: ones },
  };
}

test('in the flow, each predictor lies inside its group in every run, and no two strands overlap', async () => {
  await fc.assert(
    fc.property(histories, (rows) => {
      const { strands, blocks } = layoutFlow(rows);
      expect(strands.flatMap((strand) => strand.names).sort()).toEqual(rows.map((row) => row.name).sort());
      for (const { run, match, top, height, size } of blocks) {
        const inside = strands
          .filter((strand) => strand.matched[run] === match)
          .sort((a, b) => a.tops[run] - b.tops[run]);
        let edge = top;
        for (const strand of inside) {
          expect(strand.tops[run]).toBeCloseTo(edge);
          edge += strand.thickness;
        }
        expect(edge).toBeCloseTo(top + height);
        expect(size).toBe(rows.filter((row) => row.matched[run] === match).length);
      }
    }),
    { numRuns: 30 },
  );
});

test('the figures hold only finite numbers, and names stay text', async () => {
  await fc.assert(
    fc.property(histories, (rows) => {
      const labels = rows[0].matched.map((_, run) => `<b>${run}`);
      const columns = labels.map((label, index) => ({ label, name: label, index }));
      const figures = [
        flowDiagram(rows, labels, options),
        membershipMap({ rows, columns }, options),
        togetherMatrix(rows, options),
      ];
      for (const figure of figures) expect(toSvg(figure, LIGHT)).not.toMatch(/NaN|Infinity|undefined|<b>/);
    }),
    { numRuns: 20 },
  );
});

test('a sweep’s map has a column for each run, finished or not, under the swept values', () => {
  const chosen = [0, 0.1].flatMap((tau, block) =>
    ['scad', 'mcp'].map((penalty, at) =>
      runWith('a b', { id: 2 * block + at, name: `${tau} ${penalty}`, settings: { tau, penalty } }),
    ),
  );
  const columns = mapColumns(chosen, [chosen[0], chosen[2]], { axes: [{ setting: 'tau' }, { setting: 'penalty' }] });
  expect(columns.map(({ block, label, index }) => [block, label, index])).toEqual([
    ['τ = 0', 'SCAD', 0],
    ['τ = 0', 'MCP', null],
    ['τ = 0.1', 'SCAD', 1],
    ['τ = 0.1', 'MCP', null],
  ]);
  const figure = membershipMap({ rows: memberships([[['a', 'b']], [['a']]]), columns }, options);
  const alongLastRow = Array.from({ length: options.width }, (_, x) => figure.probe(x, figure.height - 8)?.text);
  expect([...new Set(alongLastRow.filter(Boolean))]).toEqual([
    'b: group 1 (0 scad)',
    'b: no result (0 mcp)',
    'b: no group (0.1 scad)',
    'b: no result (0.1 mcp)',
  ]);
});

test('side by side, a predictor keeps its place and a renumbered group its colour', () => {
  // prettier-ignore
  const groupings = [[['a', 'b'], ['c', 'd', 'e']], [['c', 'd', 'new'], ['a', 'b', 'e']]];
  const sides = groupings.map((groups, index) => ({ run: { analysis: analysisOf(groups), settings }, index }));
  const [left, right] = matchedScenes(sides, memberships(groupings), VIEW);
  expect(pointsOf(right)).toEqual(pointsOf(left));
  expect([...left.layout.places.keys()].sort()).toEqual(['a', 'b', 'c', 'd', 'e', 'new']);
  const inColourOf = (group) => right.vertices.filter((vertex) => vertex.group === group).map(({ name }) => name);
  expect([inColourOf(1), inColourOf(2)]).toEqual([
    ['a', 'b', 'e'],
    ['c', 'd', 'new'],
  ]);
  const headings = ({ layout }) => layout.cards.map(({ cluster }) => cluster.heading);
  expect([left, right].map(headings)).toEqual([
    ['Group 1', 'Group 2'],
    ['Group 1', 'Was group 2'],
  ]);
});

test('a signal keeps its place in two networks that know it by different leads', () => {
  const groupings = [[['wt', 'hp']], [['displacement', 'hp']]];
  const sides = groupings.map((groups, index) => ({ run: { analysis: analysisOf(groups), settings }, index }));
  const rows = memberships([groupings[0], groupings[0]]);
  rows.find(({ name }) => name === 'wt').leads = ['wt', 'displacement'];
  const [left, right] = matchedScenes(sides, rows, VIEW);
  expect([...right.layout.places.keys()]).toEqual(['displacement', 'hp']);
  expect(pointsOf(right)).toEqual(pointsOf(left));
  expect(right.layout.cards).toMatchObject([{ cluster: { heading: 'Group 1', faded: false } }]);
});
