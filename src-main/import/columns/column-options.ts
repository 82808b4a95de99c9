// What the user can say about one column: its missing codes, the order of its scale, or that it is ticked or blank.
import { columnItem, splitColumnItem } from '@shared/column-items';
import { IMPORT_OPTIONS } from '@shared/import-options';
import { change, info } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import { GAP_CODE } from '@shared/table';
import type { Column } from '@shared/table';
import { levelsUnseen } from '@shared/wording/prediction';
import { listed } from '@shared/words';
import { BLANK } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import type { CountedColumn } from './census';
import type { ColumnContext } from './context';
import { readTexts } from './text';

const MOST_TICK_TEXTS = 3;
const UNTICKED = /^(no?|0|false|off|unchecked|not selected)$/i;

export interface ColumnOptions {
  missingCodes: Map<string, string[]>;
  orders: Map<string, string[]>;
  ticks: Set<string>;
}

export const asMissing = (label: string, column: string, texts: string[]): Remedy =>
  change(label, { columnMissingCodes: [columnItem(column, texts)] });

export function columnOptions(names: string[], reading: Reading): ColumnOptions {
  const { columnMissingCodes = [], levelOrder = [], ticks = [] } = reading.given;
  const known = new Set(names);
  const refuse = (option: 'columnMissingCodes' | 'levelOrder' | 'ticks', item: string, form = ''): void => {
    if (reading.inherits) return;
    const columns = `The columns are ${listed(names.map(quoted), 12)}.`;
    reading.refuse(`${IMPORT_OPTIONS[option].label}: ${quoted(item)} names no column${form}. ${columns}`, option);
  };
  const itemsOf = (option: 'columnMissingCodes' | 'levelOrder', items: string[]): [string, string[]][] =>
    items.flatMap((item) => {
      const parts = splitColumnItem(item.normalize('NFC'), (name) => known.has(name));
      if (!parts) refuse(option, item, ' before an equals sign');
      return parts ? [[parts.column, parts.values]] : [];
    });

  const missingCodes = new Map<string, string[]>();
  for (const [name, codes] of itemsOf('columnMissingCodes', columnMissingCodes)) {
    missingCodes.set(name, [...(missingCodes.get(name) ?? []), ...codes]);
  }
  const orders = new Map(itemsOf('levelOrder', levelOrder));
  for (const name of ticks) {
    if (!known.has(name)) refuse('ticks', name);
    if (orders.has(name)) reading.refuse(`${quoted(name)} is both a scale and a tick column. Keep it as one.`, 'ticks');
  }
  return { missingCodes, orders, ticks: new Set(ticks) };
}

/** Each text as its place in the order, from 1. Case is ignored where that leaves no doubt. */
export function scaleColumn(context: ColumnContext, column: CountedColumn, order: string[], reading: Reading): Column {
  const { name } = column;
  const { levels, codes } = readTexts({ ...context, naText: order.includes('NA') ? 'category' : 'gap' }, column, false);
  const lower = order.map((text) => text.toLowerCase());
  const numbers = levels.map(
    (level) => 1 + (order.includes(level) ? order.indexOf(level) : lower.indexOf(level.toLowerCase())) || NaN,
  );
  const unplaced = levels.filter((_, code) => Number.isNaN(numbers[code]));
  const repeated = order.find((text, at) => order.indexOf(text) < at);
  if (repeated) reading.refuse(`The order of ${quoted(name)} lists ${quoted(repeated)} twice.`, 'levelOrder');
  else if (unplaced.length > 0 && reading.inherits) {
    const rows = codes.filter((code) => Number.isNaN(numbers[code])).length;
    context.notes.add(name, levelsUnseen([{ column: name, levels: unplaced, rows }]));
  } else if (unplaced.length > 0) {
    reading.refuse(
      `The order of ${quoted(name)} lacks ${listed(unplaced.map(quoted))}. It must list every text of the scale.`,
      'levelOrder',
      ...(unplaced.length < levels.length && unplaced.length <= 10
        ? [asMissing('If those are not on the scale, read them as missing values', name, unplaced)]
        : []),
    );
  }
  const places = order.map((text, at) => `${quoted(text)} as ${at + 1}`);
  context.notes.add(name, info('level-order', `${quoted(name)} was read as a scale: ${listed(places, 12)}.`));
  return { name, kind: 'numeric', values: Float64Array.from(codes, (code) => numbers[code] ?? NaN) };
}

/** A blank is no. A written missing value, such as NA, stays missing. */
export function tickColumn(context: ColumnContext, column: CountedColumn, reading: Reading): Column {
  const { grid, rows, notes } = context;
  const { name, index } = column;
  const { levels, codes } = readTexts(context, column, false);
  const ticks = levels.filter((level) => !UNTICKED.test(level));
  if (ticks.length > MOST_TICK_TEXTS) {
    reading.refuse(`${quoted(name)} is not a column of ticks: it holds ${listed(ticks.map(quoted), 4)}.`, 'ticks');
  }
  const yes = ticks.length > 0 ? `${listed(ticks.map(quoted))} as yes, and ` : '';
  notes.add(name, info('ticks', `${quoted(name)} was read with ${yes}a blank as no.`));
  const isYes = levels.map((level) => Number(!UNTICKED.test(level)));
  return {
    name,
    kind: 'categorical',
    levels: ['no', 'yes'],
    codes: codes.map((code, at) => isYes[code] ?? (grid.form(rows[at], index) === BLANK ? 0 : GAP_CODE)),
    numbers: [0, 1],
  };
}
