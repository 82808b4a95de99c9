import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import type { Rectangle } from 'electron';
import { z } from '@shared/schema';
import { PreferenceFile } from '../../api/preferences';
import { builtFile, homeFolder, resourcesFolder } from '../node/locations';
import { APP_URL } from './security';

const windowStateSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) }),
  isMaximized: z.boolean(),
});

/** A window last seen on a monitor that is gone would open out of reach. */
function isVisible({ x, y, width, height }: Rectangle): boolean {
  return screen
    .getAllDisplays()
    .some(
      ({ workArea: area }) =>
        x < area.x + area.width && x + width > area.x && y < area.y + area.height && y + height > area.y,
    );
}

export function openWindow(): BrowserWindow {
  const stateFile = new PreferenceFile(join(homeFolder(), 'window.json'), windowStateSchema);
  const state = stateFile.read();
  const window = new BrowserWindow({
    ...(state && isVisible(state.bounds) ? state.bounds : { width: 1360, height: 860 }),
    minWidth: 900,
    minHeight: 600,
    title: 'Kindred',
    icon: join(resourcesFolder(), 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#131417' : '#f9f9fb',
    webPreferences: {
      preload: builtFile('preload/preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (state?.isMaximized) window.maximize();
  window.on('close', () => stateFile.write({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() }));
  // All that matters is in the main process, so a page that crashes can simply start again.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (['crashed', 'oom', 'killed'].includes(reason) && !window.isDestroyed()) window.webContents.reload();
  });
  void window.loadURL(APP_URL);
  return window;
}
