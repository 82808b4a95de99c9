/** Something the user can put right. The message names the cause and the remedy. */
export class InputError extends Error {
  /** @param option The setting or import option that settles it, if there is one. */
  constructor(
    message: string,
    readonly option?: string,
  ) {
    super(message);
    this.name = 'InputError';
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
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', message: error.message, option: error.option };
  if (error instanceof CancelledError) return { kind: 'cancelled', message: error.message };
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function fromFailure(failure: Failure): Error {
  if (failure.kind === 'input') return new InputError(failure.message, failure.option);
  return failure.kind === 'cancelled' ? new CancelledError() : new Error(failure.message);
}
