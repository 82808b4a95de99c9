import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareRuns } from '@shared/compare/compare';
import { runWith } from './runs';

const compare = (...groupings) => compareRuns(groupings.map((groups) => runWith(groups)));
const codes = (...runs) => compareRuns(runs).notes.map((note) => note.code);

const NAMES = ['a', 'b', 'c', 'd', 'e', '__proto__', 'constructor', '<b>'];
const grouping = fc
  .array(fc.nat(4), { minLength: NAMES.length, maxLength: NAMES.length })
  .map((labels) => [1, 2, 3, 4].map((k) => NAMES.filter((_, i) => labels[i] === k)).filter((group) => group.length));
const groupings = fc.array(grouping, { minLength: 2, maxLength: 5 });

describe('a change of lead within one signal', () => {
  const pooled = (groups, standIns) => runWith(groups, { standIns });

  test('is no move, whichever run knows the stand-ins', () => {
    for (const runs of [
      [pooled('wt a | b', { wt: ['disp'] }), runWith('disp a | b')],
      [runWith('wt a | b'), pooled('disp a | b', { disp: ['wt'] })],
      [pooled('wt a | b', { wt: ['cyl'] }), pooled('disp a | b', { disp: ['cyl'] })],
    ]) {
      const result = compareRuns(runs);
      expect([result.moved, result.agreement[0][1]]).toEqual([[], 1]);
      expect(result.predictors[0]).toMatchObject({ name: 'wt', leads: ['wt', 'disp'] });
      expect(result.runs[1].groups[0]).toEqual({ members: ['disp', 'a'], matched: 1 });
      expect(result.notes).toMatchObject([{ code: 'changed-lead', message: expect.stringContaining('wt, or disp') }]);
    }
  });

  test('still moves when the signal changes group', () => {
    expect(compareRuns([pooled('wt a c | b d', { wt: ['disp'] }), runWith('a c | b d disp')]).moved).toEqual(['wt']);
  });

  test('does not join two predictors that one run holds side by side', () => {
    expect(compareRuns([pooled('wt a', { wt: ['disp'] }), runWith('disp wt a')]).moved).toEqual(['disp']);
  });
});

test('filters and computed columns that differ are pointed out', () => {
  const computing = (definition) => runWith('a b', { settings: { compute: [definition] } });
  expect(codes(computing('a = log(x)'), computing('a = sqrt(x)'))).toEqual(['different-computed']);
  expect(codes(computing('a = log(x)'), computing('a=log(x)'))).toEqual([]);
  const { notes } = compareRuns([runWith('a b'), runWith('a b', { rowsUsed: 90, settings: { where: ['x > 0'] } })]);
  expect(notes[0].message).toContain('their filters differ');
});

describe('who moved', () => {
  test('renumbering moves nobody', () => {
    const result = compare('a b | c d', 'd c | b a');
    expect(result.moved).toEqual([]);
    expect(result.agreement.flat()).toEqual([1, 1, 1, 1]);
    expect(result.runs[1].groups.map((group) => group.matched)).toEqual([2, 1]);
    expect(result.summary).toBe('Both runs find the same 2 groups. No predictor moves.');
  });

  test('a new group in front moves only its own members', () => {
    expect(compare('a b | c d', 'x | a b | c d').moved).toEqual(['x']);
  });

  test('a predictor that changes sides moves, and its neighbours do not', () => {
    const result = compare('a b c | d e', 'a b | c d e');
    expect(result.moved).toEqual(['c']);
    expect(result.alwaysTogether).toEqual([
      ['a', 'b'],
      ['d', 'e'],
    ]);
    expect(result.summary).toBe(
      '4 of 5 predictors keep their group in both runs; c moves. Agreement between runs is 0.17.',
    );
  });

  test('in a merger or a parting, the smaller side moves', () => {
    expect(compare('d e | a b c', 'a b c d e').moved).toEqual(['d', 'e']);
    expect(compare('a b c d e', 'd e | a b c').moved).toEqual(['d', 'e']);
  });

  test('a group keeps its number across a run that lacks it', () => {
    expect(compare('a b | c d', [], 'c d x').runs[2].groups[0].matched).toBe(2);
  });

  test('the order of groups never changes who moved or the agreement', async () => {
    await fc.assert(
      fc.property(groupings, (runs) => {
        const [plain, reversed] = [compare(...runs), compare(...runs.map((groups) => [...groups].reverse()))];
        expect([...reversed.moved].sort()).toEqual([...plain.moved].sort());
        expect(reversed.agreement).toEqual(plain.agreement);
      }),
      { numRuns: 500 },
    );
  });

  test('no two groups of a run share a matched number, and a repeated grouping is matched as before', async () => {
    await fc.assert(
      fc.property(groupings, (runs) => {
        const matched = compare(...runs, runs[1]).runs.map((run) => run.groups.map((group) => group.matched));
        for (const numbers of matched) expect(new Set(numbers).size).toBe(numbers.length);
        expect(matched.at(-1)).toEqual(matched[1]);
      }),
    );
  });
});

describe('agreement', () => {
  test('a predictor outside every group stands alone', () => {
    // Of 10 pairs, 4 are together in the first run and 2 in the second, both of them shared.
    expect(compare('a b c | d e', 'a b | d e').agreement[0][1]).toBeCloseTo((2 - 0.8) / (3 - 0.8), 14);
  });

  test('a run without groups agrees only with another', () => {
    const result = compare('a b c', [], []);
    expect(result.agreement).toEqual([
      [1, 0, 0],
      [0, 1, 1],
      [0, 1, 1],
    ]);
    expect(result.summary).toMatch(/^Only 1 of the 3 runs finds a group/);
    expect(compare([], []).summary).toBe('Neither run finds a group.');
  });

  test('lone predictors agree only when they are the same ones', () => {
    expect(compare('a | b', 'b | a', 'c').agreement[0]).toEqual([1, 1, 0]);
  });

  test('the result is plain JSON with a symmetric matrix', async () => {
    await fc.assert(
      fc.property(groupings, (runs) => {
        const result = compare(...runs);
        expect(JSON.parse(JSON.stringify(result))).toEqual(result);
        expect(result.agreement[0][1]).toBe(compare(runs[1], runs[0]).agreement[0][1]);
      }),
    );
  });
});

describe('settings and notes', () => {
  test('only differing settings are listed, and the order of a list is no difference', () => {
    const runs = [
      runWith('a b', { settings: { exclude: ['p', 'q'] } }),
      runWith('a b', { settings: { exclude: ['q', 'p'], tau: 0.1, screenVariance: 5 } }),
    ];
    expect(compareRuns(runs).differingSettings).toEqual({ tau: [0, 0.1], screenVariance: [null, 5] });
  });

  test('runs that are not like for like are marked', () => {
    const run = runWith('a b');
    expect(codes(run, run)).toEqual([]);
    expect(codes(run, runWith('a b', { fingerprint: 'other' }))).toEqual(['different-data']);
    expect(codes(run, runWith('a b', { settings: { response: 'z' } }))).toEqual(['different-response']);
    expect(codes(run, runWith('a b', { rowsUsed: 90 }))).toEqual(['different-rows']);
    expect(codes(run, runWith('a b', { engineVersion: '2' }))).toEqual(['different-engine']);
    expect(compareRuns([run, runWith('a b', { fingerprint: 'other' })]).runs[1].sameData).toBe(false);
  });

  test('the zero that a single group brings is explained', () => {
    expect(codes(runWith('a b c d e'), runWith('a b c d'))).toEqual(['single-group']);
  });

  test('one run is refused', () => {
    expect(() => compare('a b')).toThrow('two or more finished runs');
  });
});
