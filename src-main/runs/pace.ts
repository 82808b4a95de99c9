const ESTIMATE_AFTER_MS = 500;

/** Estimates the time left from the first report of progress on, which leaves out start-up. */
export class Pace {
  progress = 0;
  private first: { at: number; progress: number } | null = null;

  report(progress: number): void {
    // Progress that falls belongs to a new phase, with a pace of its own.
    if (!this.first || progress < this.progress) this.first = { at: performance.now(), progress };
    this.progress = progress;
  }

  get secondsLeft(): number | null {
    const { first, progress } = this;
    if (!first || progress <= first.progress) return null;
    const elapsed = performance.now() - first.at;
    return elapsed < ESTIMATE_AFTER_MS ? null : ((elapsed / 1000) * (1 - progress)) / (progress - first.progress);
  }
}
