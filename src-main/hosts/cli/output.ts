import type { Note } from '@shared/notes';
import { formatProgress } from '@shared/wording/progress';
import { withFlags } from '@shared/wording/remedies';
import { Pace } from '../../runs/pace';

/** A user's text must not steer the terminal. */
const visible = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function printLines(lines: string[]): void {
  process.stdout.write(`${lines.map(visible).join('\n')}\n`);
}

/** To standard error, so that standard output holds the result alone. */
export function printAside(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${visible(message)}\n`);
}

export const printError = (message: string): void => printAside(`kindred: ${message}`);

export function printNotes(notes: Note[]): void {
  for (const note of notes) printAside(`${note.level === 'warning' ? 'Warning' : 'Note'}: ${withFlags(note)}`);
}

const QUIET_MS = { terminal: 200, log: 5000 };

/** Shows a changing line on standard error: in place on a terminal, and now and then in a log. Null clears it. */
export function statusPrinter(): (text: string | null) => void {
  const { isTTY } = process.stderr;
  let shownAt = Date.now();
  return (text) => {
    if (text === null) return void (isTTY && process.stderr.write('\r\x1b[K'));
    if (Date.now() - shownAt < (isTTY ? QUIET_MS.terminal : QUIET_MS.log)) return;
    shownAt = Date.now();
    process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  };
}

export function progressPrinter(label: string, onEstimate?: (secondsLeft: number) => void): (share: number) => void {
  const [show, pace] = [statusPrinter(), new Pace()];
  return (share) => {
    if (share >= 1) return show(null);
    pace.report(share);
    const { secondsLeft } = pace;
    if (secondsLeft !== null) onEstimate?.(secondsLeft);
    show(`${label}: ${formatProgress(share, secondsLeft)}`);
  };
}

/** Aligned lines, with the columns whose heading is in `numeric` set to the right. */
export function tabulate(headings: string[], body: string[][], numeric: string[] = []): string[] {
  const rows = [headings, ...body].map((row) => row.map(visible));
  const widths = headings.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    numeric.includes(headings[column]) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
