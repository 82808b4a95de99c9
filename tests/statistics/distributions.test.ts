import { describe, expect, it } from 'vitest';
import { twoSidedTPValue, upperNormalQuantile } from '@main/engine/distributions';

describe('the two-sided t p-value', () => {
  it.each([
    [0.5, 3, 6.51447964848151e-1],
    [-2, 10, 7.33880347707404e-2],
    [23.8, 147, 2.77295315291782e-52],
    [50, 5, 6.04775762660123e-8],
    [1e-4, 5e4, 9.99920211942994e-1],
    [1.8, 2.5e6, 7.18607587353777e-2],
    [30, 1e5, 7.37853687222182e-197],
    [1000, 1, 6.36619560161118e-4],
  ])('matches R at t = %d on %d degrees of freedom', (t, degrees, p) => {
    expect(twoSidedTPValue(t, degrees) / p).toBeCloseTo(1, 6);
  });

  it('is 1 at zero and 0 for a perfect fit', () => {
    expect([0, Infinity, -Infinity].map((t) => twoSidedTPValue(t, 5))).toEqual([1, 0, 0]);
  });
});

describe('the upper normal quantile', () => {
  it.each([
    [0.975, -1.95996398454005],
    [0.4, 0.2533471031358],
    [0.025, 1.95996398454005],
    [1e-4, 3.71901648545568],
    [1e-5, 4.26489079392283],
    [1e-9, 5.99780701500769],
    [1e-17, 8.4937932241096],
    [1e-100, 21.27345356096532],
    [1e-300, 37.0470962993612],
  ])('matches R at %d', (p, z) => {
    expect(upperNormalQuantile(p)).toBeCloseTo(z, 11);
  });

  it('stays finite when a divided level underflows', () => {
    expect(upperNormalQuantile(0)).toBeCloseTo(38.4674, 3);
  });
});
