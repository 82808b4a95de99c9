import { toFailure } from '@shared/errors';

export interface ToastAction {
  label: string;
  run: () => unknown;
}

export interface Toast {
  id: number;
  tone: 'info' | 'error';
  message: string;
  action?: ToastAction;
}

const MOST_SHOWN = 4;

export class Toasts {
  shown = $state.raw<Toast[]>([]);
  #lastId = 0;

  /** Goes by itself, later when there is an action to reach for. */
  show(message: string, action?: ToastAction): void {
    const id = this.#add({ tone: 'info', message, action });
    setTimeout(() => this.dismiss(id), action ? 12_000 : 4000);
  }

  /** Stays until it is dismissed. Cancelling is no failure, and shows nothing. */
  fail(error: unknown): void {
    const { kind, message } = toFailure(error);
    if (kind !== 'cancelled') this.#add({ tone: 'error', message });
  }

  dismiss(id: number): void {
    this.shown = this.shown.filter((toast) => toast.id !== id);
  }

  /** An action names things by id, which would mean something else in another project. */
  dropActions(): void {
    this.shown = this.shown.filter((toast) => !toast.action);
  }

  #add(toast: Omit<Toast, 'id'>): number {
    const others = this.shown.filter(({ message, action }) => action || message !== toast.message);
    this.shown = [...others, { ...toast, id: ++this.#lastId }].slice(-MOST_SHOWN);
    return this.#lastId;
  }
}
