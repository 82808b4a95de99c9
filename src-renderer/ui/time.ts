import type { Job } from '@shared/api/views';
import { formatProgress } from '@shared/wording/progress';

export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${seconds.toFixed(seconds < 0.1 ? 2 : 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

export function describeProgress({ state, progress, secondsLeft }: Job): string {
  if (state === 'queued') return 'Waiting';
  return progress === 0 ? 'Working…' : formatProgress(progress, secondsLeft);
}

export function formatMoment(iso: string): string {
  const moment = new Date(iso);
  return Number.isNaN(moment.getTime())
    ? iso
    : moment.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
