// The import options that are about single columns, seen column by column.
import { columnItem, splitColumnItem } from '@shared/column-items';
import type { ImportOptions } from '@shared/import-options';
import { listed } from '@shared/words';

export const COLUMN_OPTIONS = ['columnMissingCodes', 'levelOrder', 'ticks'];

export interface ColumnRule {
  missingCodes: string[];
  /** Empty unless the column is a scale. */
  order: string[];
  isTicked: boolean;
}

export const NO_RULE: ColumnRule = { missingCodes: [], order: [], isTicked: false };

/** An item for a column that the table lacks is kept under its name too, so that it can be removed. */
export function rulesIn(options: ImportOptions, names: string[]): Map<string, ColumnRule> {
  const rules = new Map<string, ColumnRule>();
  const change = (name: string, changes: Partial<ColumnRule>): unknown =>
    rules.set(name, { ...(rules.get(name) ?? NO_RULE), ...changes });
  const split = (item: string): { column: string; values: string[] } =>
    splitColumnItem(item, (name) => names.includes(name)) ??
    splitColumnItem(item, (name) => !name.includes('=')) ?? { column: item, values: [] };
  for (const { column, values } of options.columnMissingCodes?.map(split) ?? []) {
    change(column, { missingCodes: [...(rules.get(column)?.missingCodes ?? []), ...values] });
  }
  for (const { column, values } of options.levelOrder?.map(split) ?? []) change(column, { order: values });
  for (const name of options.ticks ?? []) change(name, { isTicked: true });
  return rules;
}

/** An option without items is undefined. */
export function optionsFor(rules: Map<string, ColumnRule>): ImportOptions {
  const items = (of: (name: string, rule: ColumnRule) => string | false): string[] | undefined => {
    const all = [...rules].flatMap(([name, rule]) => of(name, rule) || []);
    return all.length > 0 ? all : undefined;
  };
  return {
    columnMissingCodes: items((name, { missingCodes }) => missingCodes.length > 0 && columnItem(name, missingCodes)),
    levelOrder: items((name, { order }) => order.length > 0 && columnItem(name, order)),
    ticks: items((name, { isTicked }) => isTicked && name),
  };
}

export function describeRule({ missingCodes, order, isTicked }: ColumnRule): string {
  return [
    order.length > 0 && `Scale from ${order[0]} to ${order.at(-1)}`,
    isTicked && 'Yes and no',
    missingCodes.length > 0 && `Missing: ${listed(missingCodes)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
