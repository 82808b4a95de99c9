import { DROP_UNUSED_FORMER_DATA } from './datasets';
import type { ProjectFile } from './file';

type Deletable = 'datasets' | 'runs';

/** How long another process's deletions are left for it to undo. */
const UNDO_MS = 24 * 60 * 60 * 1000;

/** Deletion with undo: a deleted record is only hidden until the project is closed. */
export class Trash {
  /** This process's deletions, known by their time. */
  private readonly stamps = new Set<string>();

  constructor(private readonly file: ProjectFile) {}

  delete(table: Deletable, ids: number[]): void {
    const stamp = new Date().toISOString();
    this.mark(table, ids, stamp);
    this.stamps.add(stamp);
  }

  restore(table: Deletable, ids: number[]): void {
    this.mark(table, ids, null);
  }

  /** Removes for good this process's deletions, and those that a crash left behind. */
  empty(): void {
    const isDue = 'deleted_at < @before OR deleted_at IN (SELECT value FROM json_each(@stamps))';
    const due = { before: new Date(Date.now() - UNDO_MS).toISOString(), stamps: JSON.stringify([...this.stamps]) };
    const tables = this.file.read((db) =>
      ['datasets', 'runs'].filter((table) => db.prepare(`SELECT 1 FROM ${table} WHERE ${isDue}`).get(due)),
    );
    if (tables.length === 0) return;
    this.file.write((db) => {
      for (const table of tables) db.prepare(`DELETE FROM ${table} WHERE ${isDue}`).run(due);
      db.exec(`
        ${DROP_UNUSED_FORMER_DATA};
        DELETE FROM sweeps WHERE id NOT IN (SELECT sweep_id FROM runs WHERE sweep_id IS NOT NULL);
        DELETE FROM stages WHERE key NOT IN (
          SELECT prepare_key FROM runs UNION SELECT select_key FROM runs UNION SELECT network_key FROM runs
        )`);
    });
  }

  private mark(table: Deletable, ids: number[], stamp: string | null): void {
    this.file.write((db) => {
      // Former data go with their runs, and not on their own.
      const only = table === 'datasets' ? 'AND former_of IS NULL' : '';
      const update = db.prepare(`UPDATE ${table} SET deleted_at = ? WHERE id = ? ${only}`);
      for (const id of ids) update.run(stamp, id);
    });
  }
}
