import { DatasetStore } from './datasets';
import { ProjectFile } from './file';
import type { OpenOptions } from './file';
import { ResultStore } from './results';
import { RunStore } from './runs';
import { StageStore } from './stages';
import { Trash } from './trash';

/** An open project. Every change is saved as it is made. */
export class Project {
  readonly file: ProjectFile;
  readonly datasets: DatasetStore;
  readonly runs: RunStore;
  readonly stages: StageStore;
  readonly results: ResultStore;
  readonly trash: Trash;

  constructor(path: string, options?: OpenOptions) {
    this.file = new ProjectFile(path, options);
    this.datasets = new DatasetStore(this.file);
    this.runs = new RunStore(this.file);
    this.stages = new StageStore(this.file);
    this.results = new ResultStore(this.file, this.runs, this.stages);
    this.trash = new Trash(this.file);
  }

  /** Whether it holds no dataset. One that cannot be read may hold anything. */
  isUnused(): boolean {
    try {
      return this.datasets.list().length === 0;
    } catch {
      return false;
    }
  }

  /** Runs that are under way go on, and end in the copy. */
  saveAs(target: string): void {
    this.file.continueAt(target, () => this.leaveFile());
  }

  close(): void {
    this.stages.trySave();
    this.leaveFile();
    this.runs.disown();
    this.file.close();
  }

  private leaveFile(): void {
    this.runs.markOwnInterrupted();
    try {
      this.trash.empty();
    } catch {
      // A full or read-only disk need not keep the project open. A later close empties the trash.
    }
  }
}
