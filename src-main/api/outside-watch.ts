import type { Desk } from './desk';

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
