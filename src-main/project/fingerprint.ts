import { createHash } from 'node:crypto';
import type { Column, Table } from '@shared/table';

export function cellBytes(column: Column): Buffer {
  const cells = column.kind === 'numeric' ? column.values : column.codes;
  return Buffer.from(cells.buffer, cells.byteOffset, cells.byteLength);
}

const known = new WeakMap<Table, string>();

/** Part of the project format: saved datasets are checked against it. */
export function fingerprintOf(table: Table): string {
  let fingerprint = known.get(table);
  if (fingerprint) return fingerprint;
  const hash = createHash('sha256').update(String(table.rows));
  for (const column of table.columns) {
    hash.update(JSON.stringify([column.name, column.kind, column.kind === 'numeric' ? null : column.levels]));
    hash.update(cellBytes(column));
    if (column.kind !== 'numeric' && column.numbers) hash.update(JSON.stringify(column.numbers));
  }
  fingerprint = hash.digest('hex');
  known.set(table, fingerprint);
  return fingerprint;
}
