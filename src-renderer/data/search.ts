/** Columns whose name holds the query, in any case. A query with commas also lists whole names. */
export function searchColumns<Column extends { name: string }>(columns: Column[], query: string): Column[] {
  const part = query.trim().toLowerCase();
  if (!part) return columns;
  const wholeNames = new Set(part.split(',').map((name) => name.trim()));
  return columns.filter(({ name }) => name.toLowerCase().includes(part) || wholeNames.has(name.toLowerCase()));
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
