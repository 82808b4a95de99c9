import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from '@shared/api/desktop-bridge';
import type { DesktopBridge } from '@shared/api/desktop-bridge';
import type { AppEvent } from '@shared/api/transport';

const bridge: DesktopBridge = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  native: (name, input) => ipcRenderer.invoke(CHANNELS.native, name, input),
  listen: (listener) => {
    ipcRenderer.on(CHANNELS.event, (_, event: AppEvent) => listener(event));
    ipcRenderer.send(CHANNELS.event);
  },
  // Before Electron 29 the path was a property of the file.
  pathOf: (file) => (webUtils ? webUtils.getPathForFile(file as never) : ((file as { path?: string }).path ?? '')),
};

contextBridge.exposeInMainWorld('kindredDesktop', bridge);
