import type { CallInput } from '@shared/api/calls';
import type { ColumnProfile } from '@shared/api/views';
import type { DatasetSummary } from '@shared/project';
import type { Cell } from '@shared/table';
import type { App } from '../state/app.svelte';
import { BlockCache } from './block-cache.svelte';

const TILE_ROWS = 128;
const TILE_COLUMNS = 16;
const PROFILE_COLUMNS = 4;

/** The blocks that hold `places`, then those within half a block of them, which a scroll reaches next. */
function blocksAround(places: number[], blockSize: number, count: number): number[] {
  if (places.length === 0) return [];
  const ahead = [Math.min(count - 1, places.at(-1)! + blockSize / 2), Math.max(0, places[0] - blockSize / 2)];
  return [...new Set([...places, ...ahead].map((place) => Math.floor(place / blockSize)))];
}

export interface CellSource {
  want(rows: number[], places: number[]): void;
  /** Undefined until it arrives. */
  at(row: number, place: number): Cell | undefined;
}

/** `indices` are the table's columns that the grid shows; a place is a position among them. */
export function cellSource(app: App, dataset: DatasetSummary, compute: string[], indices: number[]): CellSource {
  const across = Math.ceil(indices.length / TILE_COLUMNS);
  const tiles = new BlockCache(
    (key) => {
      const [firstRow, firstPlace] = [Math.floor(key / across) * TILE_ROWS, (key % across) * TILE_COLUMNS];
      const rowCount = Math.min(TILE_ROWS, dataset.rows - firstRow);
      const columns = indices.slice(firstPlace, firstPlace + TILE_COLUMNS);
      return app.host.call('dataset.cells', { datasetId: dataset.id, compute, firstRow, rowCount, columns });
    },
    (error) => app.toasts.fail(error),
  );
  return {
    want(rows, places) {
      const strips = blocksAround(places, TILE_COLUMNS, indices.length);
      tiles.want(
        blocksAround(rows, TILE_ROWS, dataset.rows).flatMap((band) => strips.map((strip) => band * across + strip)),
      );
    },
    at: (row, place) =>
      tiles.get(Math.floor(row / TILE_ROWS) * across + Math.floor(place / TILE_COLUMNS))?.[row % TILE_ROWS]?.[
        place % TILE_COLUMNS
      ],
  };
}

export interface KeptSource {
  want(rows: number[]): void;
  /** Whether the row passes the filters. It does until their answer arrives. */
  at(row: number): boolean;
}

export function keptSource(app: App, dataset: DatasetSummary, compute: string[], where: string[]): KeptSource {
  const bands = new BlockCache(
    (key) => {
      const firstRow = key * TILE_ROWS;
      const rowCount = Math.min(TILE_ROWS, dataset.rows - firstRow);
      return app.host.call('dataset.kept', { datasetId: dataset.id, compute, where, firstRow, rowCount });
    },
    (error) => app.toasts.fail(error),
  );
  return {
    want: (rows) => bands.want(where.length > 0 ? blocksAround(rows, TILE_ROWS, dataset.rows) : []),
    at: (row) => bands.get(Math.floor(row / TILE_ROWS))?.[row % TILE_ROWS] ?? true,
  };
}

export interface ProfileSource {
  want(places: number[]): void;
  at(place: number): ColumnProfile | undefined;
}

export function profileSource(
  app: App,
  indices: number[],
  request: Omit<CallInput<'dataset.profiles'>, 'columns'>,
): ProfileSource {
  const blocks = new BlockCache(
    (key) => {
      const columns = indices.slice(key * PROFILE_COLUMNS, (key + 1) * PROFILE_COLUMNS);
      return app.host.call('dataset.profiles', { ...request, columns });
    },
    (error) => app.toasts.fail(error),
  );
  return {
    want: (places) => blocks.want(blocksAround(places, PROFILE_COLUMNS, indices.length)),
    at: (place) => blocks.get(Math.floor(place / PROFILE_COLUMNS))?.[place % PROFILE_COLUMNS],
  };
}
