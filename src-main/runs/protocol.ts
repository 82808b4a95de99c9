import type { Reply } from '@shared/api/transport';
import type { Column, Table } from '@shared/table';
import type { Design } from '../engine/design';

export type ToWorker =
  /** A design arrives without its columns, which follow in batches. Null frees the last one. */
  | { type: 'design'; design: Design | null }
  | { type: 'columns'; columns: Float64Array[] }
  /** A batch of a table's columns, for a task that reads the table itself. */
  | { type: 'table'; columns: Column[] }
  | { type: 'task'; name: string; input: unknown };

/** What a task sends ahead of its reply. */
export type TaskUpdate = { type: 'progress'; share: number } | { type: 'columns'; columns: Column[] };

export type FromWorker = TaskUpdate | { type: 'reply'; reply: Reply };

interface WorkerListener {
  onMessage(message: FromWorker): void;
  /** `reason` follows "it", as in "it ran out of memory". */
  onExit(reason: string): void;
}

export interface WorkerChannel {
  post(message: ToWorker): void;
  kill(): void;
  /** It works on the caller's own thread, so messages are not copied. */
  isInline?: boolean;
}

/** How a host starts a worker: a utility process or a thread. */
export type StartWorker = (listener: WorkerListener) => WorkerChannel;

const BATCH_CELLS = 2 ** 21;

/** A message is copied twice on its way, so a large table travels a few columns at a time. */
export function* columnBatches<Item>(columns: readonly Item[], rows: number): Generator<Item[]> {
  const size = Math.max(1, Math.floor(BATCH_CELLS / Math.max(rows, 1)));
  for (let start = 0; start < columns.length; start += size) yield columns.slice(start, start + size);
}

/** Posting a view would copy the whole buffer behind it. */
export function standalone<Cells extends Float64Array | Int32Array>(cells: Cells): Cells {
  return cells.byteLength === cells.buffer.byteLength ? cells : (cells.slice() as Cells);
}

/** A table's columns, ready to post. */
export function* tableBatches({ rows, columns }: Table): Generator<Column[]> {
  for (const batch of columnBatches(columns, rows)) {
    yield batch.map((column) =>
      column.kind === 'numeric'
        ? { ...column, values: standalone(column.values) }
        : { ...column, codes: standalone(column.codes) },
    );
  }
}
