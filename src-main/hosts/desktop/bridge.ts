import { ipcMain } from 'electron';
import type { BrowserWindow, IpcMainInvokeEvent } from 'electron';
import { CHANNELS } from '@shared/api/desktop-bridge';
import { toReply } from '@shared/api/reply';
import type { Backend } from '../../api/backend';
import { callNative } from './native-calls';
import { isFromPage } from './security';

/** Joins a window's page to the back end. Resolves when the page first listens for events. */
export function connectWindow(window: BrowserWindow, backend: Backend): Promise<void> {
  const page = window.webContents;
  const handle = (channel: string, answer: (name: unknown, input: unknown) => Promise<unknown>): void =>
    ipcMain.handle(channel, (event: IpcMainInvokeEvent, name: unknown, input: unknown) => {
      if (!isFromPage(event, page)) throw new Error('Only Kindred’s own page may call its back end.');
      return answer(name, input);
    });
  handle(CHANNELS.call, (name, input) => backend.answer(name, input));
  handle(CHANNELS.native, (name, input) => toReply(() => callNative(name, input, window, backend.services)));

  let stopListening = (): void => {};
  window.on('closed', () => stopListening());
  return new Promise((resolve) => {
    ipcMain.on(CHANNELS.event, (event) => {
      if (!isFromPage(event, page)) return;
      // A reloaded page asks again.
      stopListening();
      stopListening = backend.listen((appEvent) => page.send(CHANNELS.event, appEvent));
      resolve();
    });
  });
}
