/**
 * The items whose name holds the query, in any case. A query with commas also lists whole names. An exact match comes
 * first: among thousands of names, a short one is part of many others.
 */
export function searchByName<Item extends { name: string }>(items: readonly Item[], query: string): Item[] {
  const part = query.trim().toLowerCase();
  if (!part) return [...items];
  const wholeNames = new Set(part.split(',').map((name) => name.trim()));
  const isExact = ({ name }: Item): number => Number(name.toLowerCase() === part);
  return items
    .filter(({ name }) => name.toLowerCase().includes(part) || wholeNames.has(name.toLowerCase()))
    .sort((a, b) => isExact(b) - isExact(a));
}
