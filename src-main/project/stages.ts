import type { SplitNetwork } from '@shared/results/split';
import type { z } from '@shared/schema';
import type { ProjectFile } from './file';
import { expandNetwork, pack, shrinkNetwork, unpack } from './packing';
import { requireReadable, STAGE_RECORDS } from './records';
import type { StageKeys } from './stage-keys';

type StagePart = keyof typeof STAGE_RECORDS;
type StageValue<Part extends StagePart> = z.output<(typeof STAGE_RECORDS)[Part]>;

/** The stages of one run, some of which other runs may have computed. */
export interface RunStages {
  get<Part extends StagePart>(part: Part, split: number): StageValue<Part> | null;
  /** As `get`, for the first `count` splits. */
  first<Part extends StagePart>(part: Part, count: number): (StageValue<Part> | null)[];
  put<Part extends StagePart>(part: Part, split: number, value: StageValue<Part>): void;
}

type Address = [key: string, part: StagePart, split: number];

const KEY_OF_PART = {
  summary: 'prepare',
  selection: 'select',
  path: 'select',
  search: 'select',
  network: 'network',
} as const;

export class StageStore {
  /** Stages wait here until a save succeeds, so a full disk costs no computation. */
  private readonly unsaved = new Map<string, { address: Address; packed: Buffer }>();

  constructor(private readonly file: ProjectFile) {}

  of(keys: StageKeys): RunStages {
    const addressOf = (part: StagePart, split: number): Address => [keys[KEY_OF_PART[part]], part, split];
    const get = <Part extends StagePart>(part: Part, split: number): StageValue<Part> | null =>
      this.read(addressOf(part, split)) as StageValue<Part> | null;
    return {
      get,
      // In one transaction, since each takes a lock on the file.
      first: (part, count) => this.file.read(() => Array.from({ length: count }, (_, split) => get(part, split))),
      put: (part, split, value) => {
        const address = addressOf(part, split);
        if (part !== 'path') requireReadable(STAGE_RECORDS[part], value);
        const packed = pack(part === 'network' ? shrinkNetwork(value as SplitNetwork) : value);
        this.unsaved.set(address.join(), { address, packed });
      },
    };
  }

  save(): void {
    if (this.unsaved.size === 0) return;
    this.file.write((db) => {
      const insert = db.prepare(`INSERT OR IGNORE INTO stages VALUES (?, ?, ?, '', ?)`);
      for (const { address, packed } of this.unsaved.values()) insert.run(...address, packed);
    });
    this.unsaved.clear();
  }

  /** For when there is no one to tell. What cannot be saved stays in memory, for the next `save` to report. */
  trySave(): void {
    try {
      this.save();
    } catch {
      // Nothing is lost but time.
    }
  }

  private read(address: Address): unknown {
    return this.file.read((db) => {
      const packed = this.unsaved.get(address.join())?.packed;
      const query = 'SELECT value, packed FROM stages WHERE key = ? AND part = ? AND split = ?';
      const row = packed ? { value: '', packed } : db.prepare(query).get(...address);
      if (!row) return null;
      const [, part] = address;
      return STAGE_RECORDS[part].parse(part === 'network' ? expandNetwork(unpack(row)) : unpack(row));
    });
  }
}
