import { statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/errors';
import { formatOf } from './migrate';
import { applicationIdOf } from './paths';
import { damaged, foreign } from './problems';
import { APPLICATION_ID } from './schema';

const PAGE_BYTES = 4096;

function readApplicationId(path: string): number | null {
  try {
    return applicationIdOf(path);
  } catch {
    throw new InputError(`Kindred is not allowed to read ${path}. Change its permissions, or open a copy.`);
  }
}

/** Turns a foreign file away before SQLite sees it, since merely opening some databases rewrites them. */
export function verifyHeader(path: string): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw foreign(path);
  if (stats.size === 0) return;
  const id = readApplicationId(path);
  const isBlank = id === 0 && stats.size <= PAGE_BYTES;
  if (id !== APPLICATION_ID && !isBlank) throw foreign(path);
}

/** Everything but indexes, with each table's columns. Triggers and views would run a stranger's SQL. */
function outline(db: Database): string {
  const objects = db
    .prepare(`SELECT type, name FROM sqlite_schema WHERE type != 'index' AND name NOT GLOB 'sqlite_*' ORDER BY name`)
    .all() as { type: string; name: string }[];
  const columnsOf = db.prepare('SELECT name, type, hidden FROM pragma_table_xinfo(?)');
  return JSON.stringify(objects.map(({ type, name }) => [type, name, type === 'table' && columnsOf.all(name)]));
}

function expectedOutline(migrations: readonly string[]): string {
  const model = new Sqlite(':memory:');
  for (const migration of migrations) model.exec(migration);
  const expected = outline(model);
  model.close();
  return expected;
}

/** Refuses a newer or damaged project. It only reads. */
export function verifyContent(db: Database, migrations: readonly string[]): void {
  db.transaction(() => {
    const format = formatOf(db);
    if (format > migrations.length) {
      throw new InputError(
        `${db.name} was saved by a newer Kindred (format ${format}; this one reads up to ${migrations.length}). ` +
          'It was left as it is. Update Kindred to open it.',
      );
    }
    if (outline(db) !== expectedOutline(migrations.slice(0, format))) {
      throw damaged(db.name, 'its tables are not those of a project');
    }
    if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw damaged(db.name, 'it fails the integrity check');
  })();
}
