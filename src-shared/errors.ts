import type { Remedy } from './notes';

/** Something the user can put right. The message names the cause, and any remedy that is not a setting. */
export class InputError extends Error {
  /** The setting or import option that settles it, if there is one. */
  readonly option?: string;
  readonly remedies: Remedy[];

  /** @param ways The remedies, the likeliest first. A bare name only says which setting or option is at fault. */
  constructor(message: string, ...ways: (Remedy | string | undefined)[]) {
    super(message);
    this.name = 'InputError';
    this.remedies = ways.filter((way) => typeof way === 'object');
    const [first] = ways;
    this.option = typeof first === 'object' ? (first.option ?? Object.keys(first.changes)[0]) : first;
  }
}

export class CancelledError extends Error {
  constructor() {
    super('Cancelled.');
    this.name = 'CancelledError';
  }
}

/** An error in a form that crosses a process boundary. */
export interface Failure {
  kind: 'input' | 'cancelled' | 'internal';
  message: string;
  option?: string;
  remedies?: Remedy[];
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) {
    const { message, option, remedies } = error;
    return { kind: 'input', message, option, ...(remedies.length > 0 && { remedies }) };
  }
  if (error instanceof CancelledError) return { kind: 'cancelled', message: error.message };
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function fromFailure(failure: Failure): Error {
  if (failure.kind === 'input') return new InputError(failure.message, failure.option, ...(failure.remedies ?? []));
  return failure.kind === 'cancelled' ? new CancelledError() : new Error(failure.message);
}
