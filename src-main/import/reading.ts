import { InputError } from '@shared/errors';
import { IMPORT_OPTIONS } from '@shared/import-options';
import type { ImportOptionName, ImportOptions } from '@shared/import-options';
import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import { flagOf } from '@shared/settings/text';

/** One reading of one file: what was asked for, and what has been decided and noticed so far. */
export class Reading {
  format = 'Unknown';
  applicable: ImportOptionName[] = [];
  sheets: string[] = [];
  /** The options in force, whether given or detected. */
  readonly options: ImportOptions;
  readonly notes: Note[] = [];
  /** True once a preview has stopped short of the end of the file. */
  partial = false;
  problem: InputError | null = null;

  constructor(
    readonly given: ImportOptions,
    readonly purpose: 'import' | 'preview',
    readonly onProgress: (share: number) => void = () => {},
  ) {
    this.options = { ...given };
  }

  tell(code: string, message: string): void {
    this.notes.push(info(code, message));
  }

  warn(code: string, message: string): void {
    this.notes.push(warning(code, message));
  }

  /** Stops an import. A preview carries on, so that the user can see what is wrong. */
  refuse(message: string, option?: ImportOptionName): void {
    const error = new InputError(message, option);
    if (this.purpose === 'import') throw error;
    this.problem ??= error;
  }
}

/** An option as both the Import screen and the command line name it: "Header row (--header-row 0)". */
export function optionText(name: ImportOptionName, value?: string | number): string {
  return `${IMPORT_OPTIONS[name].label} (${flagOf(name)}${value === undefined ? '' : ` ${value}`})`;
}

/** A user's text inside a message. */
export function quoted(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ');
  return `"${line.length > 60 ? `${line.slice(0, 59)}…` : line}"`;
}
