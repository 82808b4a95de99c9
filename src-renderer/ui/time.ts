import type { Job } from '@shared/api/views';
import { formatShare } from '@shared/words';

export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${seconds.toFixed(seconds < 0.1 ? 2 : 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

/** An estimate, so it is rounded up and never finer than it can be known. */
function formatTimeLeft(seconds: number): string {
  if (seconds <= 59) return `${Math.max(1, Math.ceil(seconds))} s left`;
  return seconds < 5400 ? `${Math.ceil(seconds / 60)} min left` : `${Math.round(seconds / 3600)} h left`;
}

export function describeProgress({ state, progress, secondsLeft }: Job): string {
  if (state === 'queued') return 'Waiting';
  return secondsLeft === null ? formatShare(progress) : `${formatShare(progress)} · ${formatTimeLeft(secondsLeft)}`;
}

export function formatMoment(iso: string): string {
  const moment = new Date(iso);
  return Number.isNaN(moment.getTime())
    ? iso
    : moment.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
