const ESTIMATE_AFTER_MS = 500;

/** The estimate rests on the last one or two spans of this length. */
const SPAN_MS = 10_000;

interface Mark {
  at: number;
  progress: number;
}

/** Estimates the time left from recent progress, since work starts slowly while workers warm up or seek the answer. */
export class Pace {
  progress = 0;
  private marks: Mark[] = [];

  report(progress: number): void {
    const [at, last] = [performance.now(), this.marks.at(-1)];
    if (!last || at - last.at > SPAN_MS) this.marks = [...this.marks.slice(-1), { at, progress }];
    this.progress = progress;
  }

  get secondsLeft(): number | null {
    const [from] = this.marks;
    if (!from || this.progress <= from.progress) return null;
    const elapsed = performance.now() - from.at;
    if (elapsed < ESTIMATE_AFTER_MS) return null;
    return ((elapsed / 1000) * (1 - this.progress)) / (this.progress - from.progress);
  }
}
