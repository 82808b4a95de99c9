import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/errors';
import type { Note } from '@shared/notes';
import type { Dataset, DatasetSource, DatasetSummary } from '@shared/project';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import type { Table } from '@shared/table';
import { readColumns, readColumnSummaries, writeColumns } from './columns';
import type { ProjectFile } from './file';
import { fingerprintOf } from './fingerprint';
import { datasetDetailRecord, datasetRecord } from './records';

export interface NewDataset {
  name: string;
  table: Table;
  source: DatasetSource;
  notes: Note[];
  setup?: Settings;
}

const SUMMARY = 'id, name, row_count AS rows, column_count AS columnCount, fingerprint';

const toJson = (value: unknown): string => JSON.stringify(value);

function insertDataset(db: Database, { name, table, source, notes, setup = DEFAULT_SETTINGS }: NewDataset): number {
  const { lastInsertRowid } = db
    .prepare('INSERT INTO datasets VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, NULL, NULL)')
    .run(name, table.rows, table.columns.length, fingerprintOf(table), ...[source, notes, setup].map(toJson));
  writeColumns(db, Number(lastInsertRowid), table);
  return Number(lastInsertRowid);
}

export class DatasetStore {
  /** Only the table last used stays in memory, since one can take most of a gigabyte. */
  private loaded: { id: number; table: Table } | null = null;

  constructor(private readonly file: ProjectFile) {}

  list(): DatasetSummary[] {
    return this.file.read((db) =>
      db
        .prepare(`SELECT ${SUMMARY} FROM datasets WHERE deleted_at IS NULL ORDER BY id`)
        .all()
        .map((row) => datasetRecord.parse(row)),
    );
  }

  summary(id: number): DatasetSummary {
    const summary = this.list().find((dataset) => dataset.id === id);
    if (!summary) throw new InputError(`This project has no dataset ${id}. It may have been deleted.`);
    return summary;
  }

  get(id: number): Dataset {
    return this.file.read((db) => {
      this.summary(id);
      const row = db.prepare(`SELECT ${SUMMARY}, source, notes, setup FROM datasets WHERE id = ?`).get(id);
      return { ...datasetDetailRecord.parse(row), columns: readColumnSummaries(db, id) };
    });
  }

  table(id: number): Table {
    if (this.loaded?.id !== id) {
      this.loaded = null;
      this.loaded = { id, table: this.file.read((db) => readColumns(db, this.summary(id))) };
    }
    return this.loaded.table;
  }

  add(dataset: NewDataset): number {
    return this.keepLoaded(
      dataset,
      this.file.write((db) => insertDataset(db, dataset)),
    );
  }

  /** The dataset that already holds this table, or else a new one. */
  findOrAdd(dataset: NewDataset): number {
    const fingerprint = fingerprintOf(dataset.table);
    const find = (): number | undefined => this.list().find((other) => other.fingerprint === fingerprint)?.id;
    return this.keepLoaded(
      dataset,
      this.file.write((db) => find() ?? insertDataset(db, dataset)),
    );
  }

  rename(id: number, name: string): void {
    this.file.write((db) => db.prepare('UPDATE datasets SET name = ? WHERE id = ?').run(name, id));
  }

  saveSetup(id: number, setup: Settings): void {
    this.file.write((db) => db.prepare('UPDATE datasets SET setup = ? WHERE id = ?').run(toJson(setup), id));
  }

  private keepLoaded({ table }: NewDataset, id: number): number {
    this.loaded = { id, table };
    return id;
  }
}
