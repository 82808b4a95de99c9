import { expect, test } from 'vitest';
import { describeAccelerator, matchesAccelerator } from '@renderer/frame/accelerators';
import { describeProgress, formatDuration } from '@renderer/ui/time';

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
