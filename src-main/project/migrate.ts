import { existsSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { APPLICATION_ID } from './schema';

export const formatOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number;

/**
 * Writes a consistent copy, which appears at `target` whole or not at all. Its owner may change it, and nobody else
 * gets a permission that `original`, or a file that it replaces, withholds.
 */
export function copyDatabase(db: Database, target: string, original = db.name): void {
  const modeOf = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mode;
  const shared = 0o066 & (modeOf(original) ?? 0) & (modeOf(target) ?? 0o066);
  const partial = `${target}.${process.pid}.partial`;
  try {
    rmSync(partial, { force: true });
    writeFileSync(partial, '', { flag: 'wx', mode: 0o600 | shared });
    db.prepare('VACUUM INTO ?').run(partial);
    // A journal left by the file being replaced would be played back into the copy.
    rmSync(`${target}-journal`, { force: true });
    renameSync(partial, target);
  } finally {
    rmSync(partial, { force: true });
  }
}

function backUp(db: Database, format: number): void {
  const stem = `${db.name.replace(/\.kindred$/, '')}.format-${format}`;
  let target = `${stem}.backup.kindred`;
  for (let copy = 2; existsSync(target); copy++) target = `${stem}.backup-${copy}.kindred`;
  copyDatabase(db, target);
}

/** Brings a blank or older project to the newest format in one transaction, after a backup of an older one. */
export function migrate(db: Database, migrations: readonly string[], { keepBackup = true } = {}): void {
  const format = formatOf(db);
  if (format >= migrations.length) return;
  // Deleted data then leaves the file, which matters when a project is handed on.
  if (format === 0) db.pragma('auto_vacuum = FULL');
  else if (keepBackup) backUp(db, format);
  db.transaction(() => {
    // Another process may have got there first.
    for (const migration of migrations.slice(formatOf(db))) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
