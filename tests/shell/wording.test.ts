import { expect, test } from 'vitest';
import { describeAccelerator, matchesAccelerator } from '@renderer/frame/accelerators';
import { splitNotes } from '@shared/wording/splits';
import { describeProgress, formatDuration } from '@renderer/ui/time';
import { withoutFlags } from '@renderer/ui/without-flags';

test.each([
  ['Fill them with --missing median.', 'Fill them with “Gaps: Fill with the median”.'],
  ['Use --screen-variance or a screen.', 'Use “Variance screen” or a screen.'],
  ['Set Header row (--header-row 0).', 'Set Header row (0).'],
  ['Set Decimal mark (--decimal point or --decimal comma).', 'Set Decimal mark (point or comma).'],
  ['Treat it as numbers (--as-numeric).', 'Treat it as numbers.'],
  ['The cells “--” and --seeds (--x) are text.', 'The cells “--” and --seeds (--x) are text.'],
])('a screen words %s without its flags', (message, shown) => {
  expect(withoutFlags(message)).toBe(shown);
});

test('times are rounded without reaching 60 of a unit', () => {
  expect([0.042, 9.96, 59.7, 3725].map(formatDuration)).toEqual(['0.04 s', '10 s', '1 min 0 s', '1 h 2 min']);
  const left = (secondsLeft) => describeProgress({ state: 'running', progress: 0.5, secondsLeft });
  expect([null, 0, 59.5].map(left)).toEqual(['50%', '50% · 1 s left', '50% · 1 min left']);
});

test('a shortcut needs its own modifiers and no others', () => {
  const press = (keys) => ({ code: '', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false, ...keys });
  expect(matchesAccelerator('CmdOrCtrl+Shift+S', press({ key: 'S', ctrlKey: true, shiftKey: true }), false)).toBe(true);
  expect(matchesAccelerator('CmdOrCtrl+Shift+S', press({ key: 's', ctrlKey: true }), false)).toBe(false);
  expect(matchesAccelerator('CmdOrCtrl+E', press({ key: 'e', ctrlKey: true }), true)).toBe(false);
  expect(matchesAccelerator('CmdOrCtrl+E', press({ key: 'e', ctrlKey: true, altKey: true }), false)).toBe(false);
  expect(matchesAccelerator('CmdOrCtrl+1', press({ key: '&', code: 'Digit1', metaKey: true }), true)).toBe(true);
  expect([true, false].map((mac) => describeAccelerator('CmdOrCtrl+Shift+S', mac))).toEqual(['⇧⌘S', 'Ctrl+Shift+S']);
});

test('a split names a predictor that it dropped as too rare', () => {
  const notes = splitNotes({ selection: { dropped: [] }, network: { dropped: [{ name: 'pool', reason: 'rare' }] } });
  expect(notes).toMatchObject([{ message: 'Left out as too rare to bootstrap on these rows: pool.' }]);
});
