import { toFailure } from '@shared/errors';
import type { Remedy } from '@shared/notes';

export interface ToastAction {
  label: string;
  run: () => unknown;
}

export interface Toast {
  id: number;
  tone: 'info' | 'error';
  message: string;
  action?: ToastAction;
  remedies?: Remedy[];
  onRemedy?: (remedy: Remedy) => unknown;
}

const MOST_SHOWN = 4;

export class Toasts {
  shown = $state.raw<Toast[]>([]);
  #lastId = 0;
  #hintId = 0;
  /** Ways back from deletions, the latest last. They outlive their toasts. */
  #undos: ToastAction[] = [];

  /** Goes by itself, later when there is much to read or an action to reach for. */
  show(message: string, action?: ToastAction): void {
    const id = this.#add({ tone: 'info', message, action });
    setTimeout(() => this.dismiss(id), action ? 12_000 : Math.max(4000, 60 * message.length));
  }

  /** Explains the screen as it is now, so it goes with `dropHint` as soon as that changes. */
  hint(message: string): void {
    this.dropHint();
    this.show(message);
    this.#hintId = this.#lastId;
  }

  dropHint(): void {
    this.dismiss(this.#hintId);
  }

  offerUndo(message: string, undo: () => unknown): void {
    const action: ToastAction = {
      label: 'Undo',
      run: () => {
        this.#undos = this.#undos.filter((other) => other !== action);
        this.shown = this.shown.filter((toast) => toast.action !== action);
        return undo();
      },
    };
    this.#undos.push(action);
    this.show(message, action);
  }

  undoLatest(): void {
    this.#undos.at(-1)?.run();
  }

  /** Stays until it is dismissed. Cancelling is no failure, and shows nothing. */
  fail(error: unknown, onRemedy?: Toast['onRemedy']): void {
    const { kind, message, remedies } = toFailure(error);
    if (kind !== 'cancelled') this.#add({ tone: 'error', message, remedies, onRemedy });
  }

  dismiss(id: number): void {
    this.shown = this.shown.filter((toast) => toast.id !== id);
  }

  /** An action names things by id, which would mean something else in another project. */
  dropActions(): void {
    this.#undos = [];
    this.shown = this.shown.filter((toast) => !toast.action && !toast.onRemedy);
  }

  #add(toast: Omit<Toast, 'id'>): number {
    const others = this.shown.filter(({ message, action }) => action || message !== toast.message);
    this.shown = [...others, { ...toast, id: ++this.#lastId }].slice(-MOST_SHOWN);
    return this.#lastId;
  }
}
