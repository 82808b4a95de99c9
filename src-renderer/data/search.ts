/** Columns whose name holds the query, or any of its comma-separated parts, in any case. */
export function searchColumns<Column extends { name: string }>(columns: Column[], query: string): Column[] {
  const parts = query
    .toLowerCase()
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length === 0) return columns;
  return columns.filter(({ name }) => {
    const lowered = name.toLowerCase();
    return parts.some((part) => lowered.includes(part));
  });
}

/** An exact match first: among thousands of names, a short one is part of many others. */
export function exactFirst<Column extends { name: string }>(columns: Column[], query: string): Column[] {
  const wanted = query.trim().toLowerCase();
  const exact = columns.filter(({ name }) => name.toLowerCase() === wanted);
  return exact.length === 0 ? columns : [...exact, ...columns.filter((column) => !exact.includes(column))];
}

/** The items from one place to another, in either order, with both ends. */
export function between<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.slice(Math.min(from, to), Math.max(from, to) + 1);
}
