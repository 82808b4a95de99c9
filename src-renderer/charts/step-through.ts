/** The name that an arrow key, Home or End moves to; undefined for any other key. */
export function stepThrough(names: readonly string[], current: string | null, key: string): string | undefined {
  const index = current === null ? -1 : names.indexOf(current);
  if (key === 'ArrowDown' || key === 'ArrowRight') return names[Math.min(index + 1, names.length - 1)];
  if (key === 'ArrowUp' || key === 'ArrowLeft') return names[Math.max(index - 1, 0)];
  if (key === 'Home') return names[0];
  return key === 'End' ? names.at(-1) : undefined;
}
