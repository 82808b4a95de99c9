import type { ExportFormat } from '../export-formats';
import type { Answer, AppEvent, Reply } from './transport';
import type { WrittenFile } from './views';

export const CHANNELS = { call: 'kindred:call', native: 'kindred:native', event: 'kindred:event' } as const;

/** What only the desktop app can do for the screens. A cancelled dialog answers null or false. */
interface NativeCalls {
  chooseProject(input: null): string | null;
  chooseSavePath(input: { suggestedName: string }): string | null;
  closeWindow(input: null): void;
  /** Gives a pasted table a path. */
  stash(input: { fileName: string; content: Uint8Array }): string;
  saveFile(input: { fileName: string; content: Uint8Array }): boolean;
  saveWritten(input: WrittenFile): boolean;
  exportRun(input: { runId: number; format: ExportFormat }): boolean;
}
export type NativeName = keyof NativeCalls;
export type NativeInput<Name extends NativeName> = Parameters<NativeCalls[Name]>[0];
export type NativeOutput<Name extends NativeName> = ReturnType<NativeCalls[Name]>;

/** All that the preload script lets the page reach. */
export interface DesktopBridge {
  call(name: string, input: unknown): Promise<Answer>;
  native<Name extends NativeName>(name: Name, input: NativeInput<Name>): Promise<Reply<NativeOutput<Name>>>;
  listen(listener: (event: AppEvent) => void): void;
  /** Empty for a file that is not on disk. */
  pathOf(file: object): string;
}
