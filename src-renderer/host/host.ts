import type { CallInput, CallName, CallOutput } from '@shared/api/calls';
import type { AppEvent } from '@shared/api/transport';
import type { WrittenFile } from '@shared/api/views';
import type { ExportFormat } from '@shared/export-formats';

/** Each answers null when the user cancels. */
export interface NativeDialogs {
  chooseProject(): Promise<string | null>;
  /** The dialog itself asks before replacing a file. */
  chooseSavePath(suggestedName: string): Promise<string | null>;
}

/** The screens' only door to the back end, in the desktop app and in a browser alike. */
export interface Host {
  kind: 'desktop' | 'browser';
  /** Rejects with an InputError, a CancelledError or a plain Error, whose message is fit to show. */
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>>;
  /** Returns a function that stops listening. */
  onEvent(listener: (event: AppEvent) => void): () => void;
  /** A path from which the back end can read a chosen, dropped or pasted file. A browser uploads a copy. */
  pathOf(file: File): Promise<string>;
  /** Null in a browser, where the screens list folders themselves. */
  dialogs: NativeDialogs | null;
  /** Closes it even with work under way. In a browser the work goes on in the server, so nothing asks for this. */
  closeWindow?(): Promise<void>;
  /** Asks where to save, or downloads. False when the user cancels. */
  saveFile(fileName: string, content: Blob): Promise<boolean>;
  /** As `saveFile`, for a temporary file that a call has written. */
  saveWritten(file: WrittenFile): Promise<boolean>;
  /** As `saveFile`. A browser cannot ask for PDF. */
  exportRun(runId: number, format: ExportFormat): Promise<boolean>;
}
