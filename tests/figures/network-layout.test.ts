import { footprint, layoutNetwork } from '@shared/figures/network-layout';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collisions } from './marks';

const clustersOf = (lengths) =>
  lengths.map((names, k) => ({
    heading: `Group ${k + 1}`,
    group: k + 1,
    members: names.map((length, j) => `${k}.${j}${'x'.repeat(length)}`),
  }));
const anyClusters = fc
  .array(fc.array(fc.nat(50), { maxLength: 25, size: 'max' }), { maxLength: 14, size: 'max' })
  .map(clustersOf);

const inside = (inner, outer) =>
  Math.abs(inner.x - outer.x) <= (outer.width - inner.width) / 2 + 1e-6 &&
  Math.abs(inner.y - outer.y) <= (outer.height - inner.height) / 2 + 1e-6;

describe('layoutNetwork', () => {
  it('lets no vertex, label, island or the response overlap another', async () => {
    await fc.assert(
      fc.property(anyClusters, fc.constantFrom(0.8, 1.5, 2.2), (clusters, aspect) => {
        const { places, islands, response, bounds } = layoutNetwork('y', clusters, aspect);
        expect(collisions([...places.values()].map(footprint))).toEqual([]);
        expect(collisions([response, ...islands])).toEqual([]);
        for (const island of islands) {
          expect(inside(island, bounds)).toBe(true);
          const { members } = clusters[island.group - 1];
          expect(members.filter((name) => !inside(footprint(places.get(name)), island))).toEqual([]);
        }
        expect(places.size).toBe(clusters.flatMap(({ members }) => members).length);
      }),
      { numRuns: 60 },
    );
  });

  it('puts two groups on either side of the response, the first on the left', () => {
    const { islands } = layoutNetwork('y', clustersOf([Array(7).fill(2), Array(6).fill(2)]));
    expect(islands.map(({ x }) => Math.sign(x))).toEqual([-1, 1]);
  });

  it('keeps the labels of 60 predictors at 10 pixels or more in a laptop’s window', () => {
    const { bounds } = layoutNetwork('y', clustersOf(Array(6).fill(Array(10).fill(4))), 1.7);
    expect(12 * Math.min(1000 / bounds.width, 580 / bounds.height)).toBeGreaterThanOrEqual(10);
  });

  it('takes names that objects reserve', () => {
    const { places } = layoutNetwork('y', [{ heading: '', group: 1, members: ['__proto__', 'constructor'] }]);
    expect([...places.keys()]).toEqual(['__proto__', 'constructor']);
  });
});
