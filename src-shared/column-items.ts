// The items of the import options that are about one column, such as "age=998,999".
import { joinList, splitList } from './settings/text';

export const columnItem = (column: string, values: readonly string[]): string => `${column}=${joinList(values)}`;

/** A name may hold an equals sign too, so the longest name that the table has is taken. Null if it has none. */
export function splitColumnItem(
  item: string,
  isColumn: (name: string) => boolean,
): { column: string; values: string[] } | null {
  for (let at = item.lastIndexOf('='); at > 0; at = item.lastIndexOf('=', at - 1)) {
    const column = item.slice(0, at).trim();
    if (isColumn(column)) return { column, values: splitList(item.slice(at + 1)) };
  }
  return null;
}
