import { change, info } from '../notes';
import type { Note } from '../notes';
import { counted, formatShare } from '../words';

/** An estimate, so it is rounded up and never finer than it can be known. */
function formatTimeLeft(seconds: number): string {
  if (seconds <= 59) return `${Math.max(1, Math.ceil(seconds))} s left`;
  return seconds < 5400 ? `${Math.ceil(seconds / 60)} min left` : `${Math.round(seconds / 3600)} h left`;
}

export function formatProgress(progress: number, secondsLeft: number | null): string {
  return secondsLeft === null ? formatShare(progress) : `${formatShare(progress)} · ${formatTimeLeft(secondsLeft)}`;
}

export function slowRunNote(candidates: number, screen: number): Note {
  return info(
    'slow-run',
    `This run will take minutes, because every split chooses among ${counted(candidates, 'candidate')}. ` +
      'A screen is much faster, but can miss a predictor that shows only when others are held fixed.',
    change(`Screen to ${screen} predictors`, { screenCorrelation: screen }),
  );
}
