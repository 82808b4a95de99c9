import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellText } from '@renderer/data/cell-text';
import { recycler, scrollToShow, trackLength, windowAt } from '@renderer/data/scroll-axis';
import { LIMITS } from '@shared/limits';

const axes = fc.record({
  count: fc.oneof(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 1, max: LIMITS.rows })),
  size: fc.constantFrom(26, 144),
  viewport: fc.integer({ min: 300, max: 2000 }),
});
const shares = fc.double({ min: 0, max: 1, noNaN: true });
const farthest = (axis) => Math.max(0, trackLength(axis) - axis.viewport);

test('the end of the track shows the whole of the last item, however many there are', async () => {
  await fc.assert(
    fc.property(axes, (axis) => {
      const { first, length, shift } = windowAt(axis, farthest(axis));
      expect(first + length).toBe(axis.count);
      expect(length * axis.size - shift).toBe(Math.min(axis.viewport, axis.count * axis.size));
      expect(trackLength(axis)).toBeLessThan(2 ** 24);
    }),
  );
});

test('the items drawn fill the view at any scroll position', async () => {
  await fc.assert(
    fc.property(axes, shares, (axis, share) => {
      const { length, shift } = windowAt(axis, share * farthest(axis));
      expect(length * axis.size - shift).toBeGreaterThanOrEqual(Math.min(axis.viewport, axis.count * axis.size));
    }),
  );
});

test('scrolling to an item shows all of it', async () => {
  await fc.assert(
    fc.property(axes, shares, shares, (axis, from, to) => {
      const place = Math.round(to * (axis.count - 1));
      const { first, shift } = windowAt(axis, scrollToShow(axis, Math.round(from * farthest(axis)), place));
      const start = (place - first) * axis.size - shift;
      expect(start).toBeGreaterThanOrEqual(0);
      expect(start + axis.size).toBeLessThanOrEqual(axis.viewport);
    }),
  );
});

test('an element keeps its item through a short scroll, and its position through a jump', () => {
  const recycle = recycler();
  const keys = (first) => recycle(first, 4).map(({ key }) => key);
  expect([keys(0), keys(1), keys(900), keys(898)]).toEqual([
    [0, 1, 2, 3],
    [1, 2, 3, 0],
    [1, 2, 3, 0],
    [3, 0, 1, 2],
  ]);
});

test.each([
  [0, '0'],
  [null, 'missing'],
  [0.1 + 0.2, '0.3'],
  [-1234567.891, '−1234567.89'],
  [123456789012, '123456789012'],
  [1.5e-7, '1.5e−7'],
  [2e21, '2e+21'],
  ['-5', '-5'],
])('the cell %s reads %s', (cell, text) => {
  expect(cellText(cell)).toBe(text);
});
