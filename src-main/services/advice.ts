import type { Note } from '@shared/notes';
import type { Settings } from '@shared/settings/definitions';
import { applies } from '@shared/settings/rules';
import type { Table } from '@shared/table';
import { slowRunNote } from '@shared/wording/progress';
import { checkSetup } from '../engine/prepare/prepare';

const LONG_WAIT_SECONDS = 120;

/** The first estimates are too long, so a long one has to last this long before it is believed. */
const CONFIRM_MS = 3000;

/** The size of the paper's own screen. */
const SCREEN = 500;

/** Offers the correlation screen, once only, when a run on a wide table turns out to take minutes. */
export function screenAdviser(settings: Settings, table: () => Table): (secondsLeft: number | null) => Note | null {
  let isSettled = settings.screenCorrelation !== null || !applies(settings, 'screenCorrelation');
  let longSince: number | null = null;
  return (secondsLeft) => {
    longSince = (secondsLeft ?? 0) < LONG_WAIT_SECONDS ? null : (longSince ?? Date.now());
    if (isSettled || longSince === null || Date.now() - longSince < CONFIRM_MS) return null;
    isSettled = true;
    const { candidates, rowsUsed } = checkSetup(table(), settings, { warns: false });
    return candidates > Math.max(rowsUsed, 2 * SCREEN) ? slowRunNote(candidates, SCREEN) : null;
  };
}
