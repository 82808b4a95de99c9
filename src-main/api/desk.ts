import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '@shared/errors';
import type { ProjectView } from '@shared/project';
import { explain } from '../project/problems';
import { Project } from '../project/project';
import { freeProjectPath, isProjectName, PROJECT_EXTENSION, projectName } from './file-names';
import type { Recents } from './recents';

/** Holds the one project that a window has open. */
export class Desk {
  private current: Project | null = null;
  /** Where a project lives until the user gives it a place, so that no work waits on a dialog to be saved. */
  readonly untitledFolder: string;

  /** @param onLeave Called before the open project is closed. */
  constructor(
    home: string,
    private readonly recents: Recents,
    private readonly onLeave: () => void,
  ) {
    this.untitledFolder = resolve(join(home, 'projects'));
  }

  get project(): Project | null {
    return this.current;
  }

  require(): Project {
    if (!this.current) throw new InputError('No project is open. Open one, or import a table.');
    return this.current;
  }

  view(): ProjectView | null {
    return this.current && this.viewOf(this.current);
  }

  startUntitled(name: string): Project {
    return this.adopt(new Project(this.untitledPath(name), { create: true }));
  }

  open(path: string): void {
    if (!this.isOpen(path)) this.adopt(new Project(path));
  }

  /** For a project whose own place is only temporary. */
  openCopy(path: string): void {
    new Project(path).close();
    const target = this.untitledPath(projectName(path));
    copyFileSync(path, target);
    this.open(target);
  }

  saveAs(path: string, overwrite: boolean): void {
    const project = this.require();
    const target = resolve(isProjectName(path) ? path : path + PROJECT_EXTENSION);
    if (this.isOpen(target)) return;
    // Leave to replace `path` is no leave to replace the file that has the extension added.
    if (existsSync(target) && !(overwrite && isProjectName(path))) {
      throw new InputError(
        `${target} already exists. Choose another name, or pick that file to replace it.`,
        'overwrite',
      );
    }
    const former = project.file.path;
    project.saveAs(target);
    if (this.isUntitled(former)) this.discard(former);
    this.recents.add(target);
  }

  close(): void {
    const project = this.current;
    if (!project) return;
    this.onLeave();
    this.current = null;
    const { path } = project.file;
    const isUnused = this.isUntitled(path) && project.isUnused();
    project.close();
    if (isUnused) this.discard(path);
  }

  private adopt(project: Project): Project {
    try {
      // A project that cannot be shown must not displace the open one.
      this.viewOf(project);
    } catch (error) {
      project.close();
      throw error;
    }
    this.close();
    this.recents.add(project.file.path);
    return (this.current = project);
  }

  private viewOf({ file, datasets, runs }: Project): ProjectView {
    const { path, readOnly } = file;
    const content = file.read(() => ({ datasets: datasets.list(), runs: runs.list(), sweeps: runs.sweeps() }));
    return { path, name: projectName(path), untitled: this.isUntitled(path), readOnly, ...content };
  }

  private untitledPath(name: string): string {
    try {
      mkdirSync(this.untitledFolder, { recursive: true });
    } catch (error) {
      throw explain(error, this.untitledFolder);
    }
    return freeProjectPath(this.untitledFolder, name);
  }

  private isOpen(path: string): boolean {
    const own = this.current?.file.path;
    return own !== undefined && existsSync(own) && existsSync(path) && realpathSync(own) === realpathSync(path);
  }

  private isUntitled(path: string): boolean {
    return dirname(path) === this.untitledFolder;
  }

  private discard(path: string): void {
    rmSync(path, { force: true });
    this.recents.forget(path);
  }
}
