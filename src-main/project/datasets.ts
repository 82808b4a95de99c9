import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/errors';
import type { Note } from '@shared/notes';
import { freeName } from '@shared/project';
import type { Dataset, DatasetSource, DatasetSummary, RunSummary } from '@shared/project';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import type { Table } from '@shared/table';
import { readColumns, readColumnSummaries, writeColumns } from './columns';
import type { ProjectFile } from './file';
import { fingerprintOf } from './fingerprint';
import { isSameFile, stampOf } from './paths';
import { InconsistencyError } from './problems';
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

/** Former data stay for as long as a run needs them. */
export const DROP_UNUSED_FORMER_DATA = `
  DELETE FROM datasets WHERE former_of NOTNULL AND (
    (former_of, fingerprint) NOT IN (SELECT dataset_id, fingerprint FROM runs)
    OR (former_of, fingerprint) IN (SELECT id, fingerprint FROM datasets))`;

function recordSource(db: Database, id: number, { path }: DatasetSource): void {
  if (path !== null) db.prepare('INSERT OR IGNORE INTO sources VALUES (?, ?, ?)').run(id, path, stampOf(path));
}

export class DatasetStore {
  /** Only the table last used stays in memory, since one can take most of a gigabyte. */
  private loaded: { fingerprint: string; table: Table } | null = null;

  constructor(private readonly file: ProjectFile) {}

  list(): DatasetSummary[] {
    return this.file.read((db) =>
      db
        .prepare(`SELECT ${SUMMARY} FROM datasets WHERE deleted_at IS NULL AND former_of IS NULL ORDER BY id`)
        .all()
        .map((row) => datasetRecord.parse(row)),
    );
  }

  /** Of a dataset, or of the former data of one. */
  summary(id: number): DatasetSummary {
    const query = `SELECT ${SUMMARY} FROM datasets
      WHERE id = ? AND coalesce(former_of, id) IN (SELECT id FROM datasets WHERE deleted_at IS NULL)`;
    return this.file.read((db) => {
      const row = db.prepare(query).get(id);
      if (!row) throw new InputError(`This project has no dataset ${id}. It may have been deleted.`);
      return datasetRecord.parse(row);
    });
  }

  /** The id under which the data of a run lie: its dataset's, unless that has been updated since. */
  idOfData({ id, datasetId, fingerprint }: RunSummary): number {
    const query = 'SELECT id FROM datasets WHERE coalesce(former_of, id) = ? AND fingerprint = ?';
    return this.file.read((db) => {
      const found = db.prepare(query).pluck().get(datasetId, fingerprint) as number | undefined;
      if (found === undefined) throw new InconsistencyError(`the data of run ${id} are missing`);
      return found;
    });
  }

  formerIds(): number[] {
    return this.file.read(
      (db) => db.prepare('SELECT id FROM datasets WHERE former_of NOTNULL').pluck().all() as number[],
    );
  }

  get(id: number): Dataset {
    return this.file.read((db) => {
      const row = db.prepare(`SELECT ${SUMMARY}, source, notes, setup FROM datasets WHERE id = ?`).get(id);
      return { ...datasetDetailRecord.parse(row), columns: readColumnSummaries(db, id) };
    });
  }

  table(id: number): Table {
    return this.file.read((db) => {
      const summary = this.summary(id);
      if (this.loaded?.fingerprint !== summary.fingerprint) {
        this.loaded = null;
        this.loaded = { fingerprint: summary.fingerprint, table: readColumns(db, summary) };
      }
      return this.loaded.table;
    });
  }

  tableOf(run: RunSummary): Table {
    return this.table(this.idOfData(run));
  }

  /** A name that is in use gets a number. */
  add({ name, table, source, notes, setup = resolveSettings({}, 'recommended') }: NewDataset): number {
    return this.file.write((db) => {
      const size = [table.rows, table.columns.length];
      const { lastInsertRowid } = db
        .prepare('INSERT INTO datasets VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, NULL, NULL)')
        .run(freeName(name, this.names()), ...size, fingerprintOf(table), ...[source, notes, setup].map(toJson));
      const id = Number(lastInsertRowid);
      this.writeTable(db, id, table);
      recordSource(db, id, source);
      return id;
    });
  }

  /** The dataset that already holds this table, or else a new one. */
  findOrAdd(dataset: NewDataset): number {
    const { table, source } = dataset;
    const fingerprint = fingerprintOf(table);
    return this.file.write((db) => {
      const id = this.list().find((other) => other.fingerprint === fingerprint)?.id;
      if (id === undefined) return this.add(dataset);
      this.loaded = { fingerprint, table };
      const { path } = this.get(id).source;
      // The file has moved, and a copied command should name one that exists.
      if (source.path !== null && !existsSync(path ?? '')) this.update(id, dataset);
      else recordSource(db, id, source);
      return id;
    });
  }

  /** Gives a dataset other data. Its name and set-up stay, and its runs keep the data that they used. */
  update(id: number, { table, source, notes }: Pick<NewDataset, 'table' | 'source' | 'notes'>): void {
    const fingerprint = fingerprintOf(table);
    this.file.write((db) => {
      const present = this.list().find((dataset) => dataset.id === id);
      if (!present) throw new InputError(`This project has no dataset ${id} to update.`);
      if (present.fingerprint !== fingerprint) {
        const { lastInsertRowid: formerId } = db
          .prepare(
            `INSERT INTO datasets SELECT NULL, name, row_count, column_count, fingerprint, source, notes, setup, NULL, id
             FROM datasets WHERE id = ?`,
          )
          .run(id);
        db.prepare('UPDATE columns SET dataset_id = ? WHERE dataset_id = ?').run(formerId, id);
        this.writeTable(db, id, table);
      }
      db.prepare(
        'UPDATE datasets SET row_count = ?, column_count = ?, fingerprint = ?, source = ?, notes = ? WHERE id = ?',
      ).run(table.rows, table.columns.length, fingerprint, toJson(source), toJson(notes), id);
      db.exec(DROP_UNUSED_FORMER_DATA);
      recordSource(db, id, source);
    });
  }

  rename(id: number, name: string): void {
    this.file.write((db) => {
      db.prepare('UPDATE datasets SET name = @name WHERE @id IN (id, former_of)').run({ id, name });
    });
  }

  /** For a dataset that comes back from the trash, and may find its name taken. */
  settleName(id: number): void {
    const others = this.list().filter((other) => other.id !== id);
    const taken = others.map(({ name }) => name);
    this.rename(id, freeName(this.summary(id).name, taken));
  }

  saveSetup(id: number, setup: Settings): void {
    this.file.write((db) => db.prepare('UPDATE datasets SET setup = ? WHERE id = ?').run(toJson(setup), id));
  }

  /** Whether any dataset was ever read from this file, under this name or another. */
  isSource(path: string): boolean {
    const stamp = stampOf(path);
    if (stamp === '') return false;
    const sources = this.file.read((db) => db.prepare('SELECT path, stamp FROM sources').raw().all() as string[][]);
    return sources.some(([source, sourceStamp]) => sourceStamp === stamp || isSameFile(source, path));
  }

  private names(): string[] {
    return this.list().map(({ name }) => name);
  }

  private writeTable(db: Database, id: number, table: Table): void {
    writeColumns(db, id, table);
    this.loaded = { fingerprint: fingerprintOf(table), table };
  }
}
