import { expect, test } from 'vitest';
import { Models } from '@main/engine/search/models';
import { gatherSets } from '@main/engine/search/sets';

function firstSet(isSampled, weighted) {
  const models = Models.over(3, isSampled);
  for (const [members, weight] of weighted) models.add(members, weight);
  const candidates = { indices: [0, 1, 2], correlation: () => 0.9, likeness: () => 0.9 };
  return gatherSets(candidates, models)[0].members;
}

test('of two stand-ins that cover nearly all that a lead leaves, a sample keeps the more probable', () => {
  const weighted = [
    [[0], 300],
    [[0, 1], 400],
    [[1, 2], 297],
    [[2], 3],
  ];
  expect(firstSet(true, weighted)).toEqual([0, 1]);
  expect(firstSet(false, weighted)).toEqual([0, 2]);
});

test('a predictor that accompanies the lead is no stand-in', () => {
  const weighted = [
    [[0, 1], 60],
    [[0], 20],
    [[1], 6],
    [[], 14],
  ];
  expect(firstSet(false, weighted)).toEqual([0]);
});
