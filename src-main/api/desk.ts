import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@shared/errors';
import type { ProjectView } from '@shared/project';
import {
  freeProjectPath,
  isProjectName,
  isSameFile,
  isUntitled,
  PROJECT_EXTENSION,
  projectName,
  untitledFolder,
} from '../project/paths';
import { explain } from '../project/problems';
import { Project } from '../project/project';
import type { Recents } from './preferences';

function hasRunsUnderWay(path: string): boolean {
  let project: Project | undefined;
  try {
    project = new Project(path);
    return project.runs.countUnderWayElsewhere() > 0;
  } catch {
    // What is absent, foreign or damaged has no runs.
    return false;
  } finally {
    project?.close();
  }
}

/** Holds the one project that a window has open. */
export class Desk {
  private current: Project | null = null;

  /** @param onLeave Called before the open project is closed. */
  constructor(
    private readonly home: string,
    private readonly recents: Recents,
    private readonly onLeave: () => void,
  ) {}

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
    if (hasRunsUnderWay(target)) {
      throw new InputError(`Another Kindred is running an analysis in ${target}. Choose another name, or wait for it.`);
    }
    const former = project.file.path;
    project.saveAs(target);
    if (isUntitled(this.home, former)) this.discard(former);
    this.recents.add(target);
  }

  close(): void {
    const project = this.current;
    if (!project) return;
    this.onLeave();
    this.current = null;
    const { path } = project.file;
    const isUnused = isUntitled(this.home, path) && project.isUnused();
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
    return { path, name: projectName(path), untitled: isUntitled(this.home, path), readOnly, ...content };
  }

  private untitledPath(name: string): string {
    const folder = untitledFolder(this.home);
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw explain(error, folder);
    }
    return freeProjectPath(folder, name);
  }

  private isOpen(path: string): boolean {
    return this.current !== null && isSameFile(this.current.file.path, path);
  }

  private discard(path: string): void {
    rmSync(path, { force: true });
    this.recents.forget(path);
  }
}

const POLL_MS = 1000;

/** Notices what another process does to the open project: a run that it adds or finishes, or its death. */
export class OutsideWatch {
  private readonly timer = setInterval(() => this.poll(), POLL_MS).unref();
  private seen: string | null = null;

  constructor(
    private readonly desk: Desk,
    private readonly onChange: () => void,
  ) {}

  stop(): void {
    clearInterval(this.timer);
  }

  private poll(): void {
    const state = this.state();
    if (state === this.seen) return;
    this.seen = state;
    this.onChange();
  }

  private state(): string | null {
    const { project } = this.desk;
    if (!project) return null;
    try {
      const version = project.file.outsideVersion();
      return version === null ? this.seen : `${version} ${project.runs.countUnderWayElsewhere()}`;
    } catch {
      // Reading the workspace fails in the same way, and tells the user why.
      return 'unreadable';
    }
  }
}
