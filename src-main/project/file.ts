import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/errors';
import { copyDatabase, formatOf, migrate } from './migrate';
import { explain, foreign, unwritable } from './problems';
import { MIGRATIONS } from './schema';
import { verifyContent, verifyHeader } from './verify';

const LOCK_WAIT_MS = 30_000;

export interface OpenOptions {
  /** Start a project if there is none at the path. */
  create?: boolean;
  migrations?: readonly string[];
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function requireFolder(path: string): void {
  if (!existsSync(dirname(path))) {
    throw new InputError(`The folder ${dirname(path)} does not exist. Create it, or choose another.`);
  }
}

function connect(path: string, { create = false, migrations = MIGRATIONS }: OpenOptions): Database {
  const exists = existsSync(path);
  if (exists) verifyHeader(path);
  else if (create) requireFolder(path);
  else throw new InputError(`There is no project at ${path}. Check the name, or whether the file has moved.`);

  let db: Database | undefined;
  try {
    const readonly = exists && !(isWritable(path) && isWritable(dirname(path)));
    // The default rollback journal keeps a project one file, which is safe to copy whenever nothing is being saved.
    db = new Sqlite(path, { readonly, timeout: LOCK_WAIT_MS });
    db.pragma('trusted_schema = OFF');
    db.pragma('foreign_keys = ON');
    db.pragma('synchronous = FULL');
    db.pragma('secure_delete = FAST');
    verifyContent(db, migrations);
    if (formatOf(db) === 0 && !create) throw foreign(path);
    migrate(db, migrations);
    return db;
  } catch (error) {
    db?.close();
    throw explain(error, path);
  }
}

/** The connection to a project file. Every read and write is one transaction, and fails in plain words. */
export class ProjectFile {
  private db: Database;

  constructor(path: string, options: OpenOptions = {}) {
    this.db = connect(resolve(path), options);
  }

  get path(): string {
    return this.db.name;
  }

  get readOnly(): boolean {
    return this.db.readonly;
  }

  read<Value>(work: (db: Database) => Value): Value {
    return this.explained(() => (this.db.inTransaction ? work(this.db) : this.db.transaction(work)(this.db)));
  }

  write<Value>(work: (db: Database) => Value): Value {
    if (this.readOnly) throw unwritable(this.path);
    return this.explained(() => this.db.transaction(work).immediate(this.db));
  }

  /** Changes whenever another process commits. Null while one is writing: asking never waits. */
  outsideVersion(): number | null {
    this.db.pragma('busy_timeout = 0');
    try {
      return this.db.pragma('data_version', { simple: true }) as number;
    } catch (error) {
      if (String((error as { code?: unknown }).code).startsWith('SQLITE_BUSY')) return null;
      throw explain(error, this.path);
    } finally {
      this.db.pragma(`busy_timeout = ${LOCK_WAIT_MS}`);
    }
  }

  /** Copies the project to `target` and goes on there. `leave` may write a last time to the file left behind. */
  continueAt(target: string, leave: () => void): void {
    requireFolder(target);
    try {
      copyDatabase(this.db, target);
    } catch (error) {
      throw explain(error, target);
    }
    const next = connect(target, {});
    leave();
    this.db.close();
    this.db = next;
  }

  close(): void {
    this.db.close();
  }

  private explained<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      throw explain(error, this.path);
    }
  }
}
