/** The part of a keyboard event that decides a shortcut. */
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export const UNDO = 'CmdOrCtrl+Z';

/** A browser keeps these for its own windows, and never hands them to a page. */
export const RESERVED_BY_BROWSERS: readonly string[] = ['CmdOrCtrl+N', 'CmdOrCtrl+Shift+W'];

export function matchesAccelerator(accelerator: string, press: KeyPress, mac: boolean): boolean {
  const parts = accelerator.split('+');
  const key = parts.at(-1)!;
  const [primary, other] = mac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  // The digit row types other characters on some layouts.
  const sameKey = press.key.toLowerCase() === key.toLowerCase() || press.code === `Digit${key}`;
  const modifiers = primary === parts.includes('CmdOrCtrl') && press.shiftKey === parts.includes('Shift');
  return sameKey && modifiers && !other && !press.altKey;
}

export function describeAccelerator(accelerator: string, mac: boolean): string {
  if (!mac) return accelerator.replace('CmdOrCtrl', 'Ctrl');
  return accelerator.replace('CmdOrCtrl+Shift+', '⇧⌘').replace('CmdOrCtrl+', '⌘').replace('Enter', '↩');
}
