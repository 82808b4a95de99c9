import { InputError } from '@shared/errors';
import type { ImportOptionName, ImportOptions } from '@shared/import-options';
import { info, warning } from '@shared/notes';
import type { Note, Remedy } from '@shared/notes';

/** One reading of one file: what was asked for, and what has been decided and noticed so far. */
export class Reading {
  format = 'Unknown';
  applicable: ImportOptionName[] = [];
  sheets: string[] = [];
  members: string[] = [];
  /** The options in force, whether given or detected. */
  readonly options: ImportOptions;
  readonly notes: Note[] = [];
  /** True once a preview has stopped short of the end of the file. */
  partial = false;
  /** True if the options were made for another file, whose columns this one need not have. */
  inherits = false;
  problem: InputError | null = null;

  constructor(
    readonly given: ImportOptions,
    readonly purpose: 'import' | 'preview',
    readonly onProgress: (share: number) => void = () => {},
  ) {
    this.options = { ...given };
  }

  tell(code: string, message: string, ...remedies: Remedy[]): void {
    this.notes.push(info(code, message, ...remedies));
  }

  warn(code: string, message: string, ...remedies: Remedy[]): void {
    this.notes.push(warning(code, message, ...remedies));
  }

  /** Stops an import. A preview carries on, so that the user can see what is wrong. */
  refuse(message: string, ...ways: (Remedy | ImportOptionName)[]): void {
    const error = new InputError(message, ...ways);
    if (this.purpose === 'import') throw error;
    this.problem ??= error;
  }
}

/** A user's text inside a message. */
export function quoted(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 59)}…` : line}"`;
}
