import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/errors';
import { copyDatabase, formatOf, migrate } from './migrate';
import { isWritable } from './paths';
import { explain, foreign, unwritable } from './problems';
import { MIGRATIONS } from './schema';
import { verifyContent, verifyHeader } from './verify';

const LOCK_WAIT_MS = 30_000;

export interface OpenOptions {
  /** Start a project if there is none at the path. */
  create?: boolean;
  migrations?: readonly string[];
}

function requireFolder(path: string): void {
  if (!existsSync(dirname(path))) {
    throw new InputError(`The folder ${dirname(path)} does not exist. Create it, or choose another.`);
  }
}

interface Connection {
  path: string;
  db: Database;
  /** The temporary folder that holds what `db` reads, if that is not the file itself. */
  folder?: string;
}

function openDatabase(path: string, readonly: boolean): Database {
  // The default rollback journal keeps a project one file, which is safe to copy whenever nothing is being saved.
  const db = new Sqlite(path, { readonly, timeout: LOCK_WAIT_MS });
  try {
    db.pragma('trusted_schema = OFF');
    db.pragma('foreign_keys = ON');
    db.pragma('synchronous = FULL');
    // On macOS a plain fsync leaves the data in the drive's cache, where a power cut loses it.
    db.pragma('fullfsync = ON');
    db.pragma('secure_delete = FAST');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

function removeFolder(folder: string | undefined): void {
  try {
    if (folder) rmSync(folder, { recursive: true, force: true });
  } catch {
    // Windows keeps a file until it is closed.
  }
}

/** A read-only project of an older format cannot be migrated where it lies, so a private copy stands in for it. */
function connectToCopy(original: Database, migrations: readonly string[]): Connection {
  const folder = mkdtempSync(join(tmpdir(), 'kindred-'));
  const copy = join(folder, 'copy.kindred');
  try {
    copyDatabase(original, copy);
    const db = openDatabase(copy, false);
    try {
      migrate(db, migrations, { keepBackup: false });
    } finally {
      db.close();
    }
    return { path: original.name, db: openDatabase(copy, true), folder };
  } finally {
    original.close();
    // An open file outlives its name, so that not even a crash leaves the copy behind.
    removeFolder(folder);
  }
}

function connect(path: string, { create = false, migrations = MIGRATIONS }: OpenOptions): Connection {
  const exists = existsSync(path);
  if (exists) verifyHeader(path);
  else if (create) requireFolder(path);
  else throw new InputError(`There is no project at ${path}. Check the name, or whether the file has moved.`);

  let db: Database | undefined;
  try {
    db = openDatabase(path, exists && !(isWritable(path) && isWritable(dirname(path))));
    verifyContent(db, migrations);
    const format = formatOf(db);
    if (format === 0 && !create) throw foreign(path);
    if (db.readonly && format > 0 && format < migrations.length) return connectToCopy(db, migrations);
    migrate(db, migrations);
    return { path, db };
  } catch (error) {
    db?.close();
    throw explain(error, path);
  }
}

/** The connection to a project file. Every read and write is one transaction, and fails in plain words. */
export class ProjectFile {
  private connection: Connection;

  constructor(path: string, options: OpenOptions = {}) {
    this.connection = connect(resolve(path), options);
  }

  get path(): string {
    return this.connection.path;
  }

  get readOnly(): boolean {
    return this.db.readonly;
  }

  get isOpen(): boolean {
    return this.db.open;
  }

  private get db(): Database {
    return this.connection.db;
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
    const exists = existsSync(target);
    // A rename would go past the file's own write protection.
    if (exists && !isWritable(target)) {
      throw new InputError(`${target} is write-protected, and was left as it is. Choose another name.`);
    }
    try {
      copyDatabase(this.db, exists ? realpathSync(target) : target, this.path);
    } catch (error) {
      throw explain(error, target);
    }
    const next = connect(target, {});
    leave();
    this.close();
    this.connection = next;
  }

  close(): void {
    this.db.close();
    removeFolder(this.connection.folder);
  }

  private explained<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      throw explain(error, this.path);
    }
  }
}
