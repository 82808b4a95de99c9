import { expect, test } from 'vitest';
import { againstPaper, formatTime, studyReading } from '@shared/wording/studies';

test('a study’s figure is judged against the paper’s by its Monte Carlo error', () => {
  const row = (measured, standardError, published, unit = 'share') => ({ measured, standardError, published, unit });
  expect(againstPaper(row(0.92, 0.005, 0.94), 2000)).toBe('consistent');
  expect(againstPaper(row(0.85, 0.008, 0.94), 2000)).toBe('lower');
  expect(againstPaper(row(1, 0, 0.94), 10)).toBe('consistent');
  expect(againstPaper(row(0.01, 0.001, -0.014, 'value'), 1000)).toBe('higher');
  expect(againstPaper(row(1, 0.1, 7000, 'milliseconds'), 100)).toBeNull();
  expect(studyReading({ replicates: 2000, rows: [row(0.94, 0.005, 0.94), row(0.5, 0.01, 0.4), row(1, 0, null)] })).toBe(
    '1 of 2 figures is consistent with the paper’s; 1 is higher.',
  );
});

test('times take a unit that suits them', () => {
  expect([0.234, 6960, 374340].map(formatTime)).toEqual(['0.23 ms', '7 s', '6.2 min']);
});
