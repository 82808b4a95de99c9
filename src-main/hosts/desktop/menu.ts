import { app, Menu } from 'electron';
import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS } from '@shared/api/commands';
import type { CommandName } from '@shared/api/commands';
import type { RecentProject } from '@shared/api/views';

export interface MenuActions {
  command(name: CommandName): void;
  openProject(path: string): void;
}

const DIVIDER: Item = { type: 'separator' };

export function installMenu(recents: RecentProject[], actions: MenuActions): void {
  const isMac = process.platform === 'darwin';
  const items = (...names: CommandName[]): Item[] =>
    names.map((id) => ({
      id,
      label: COMMANDS[id].label,
      accelerator: COMMANDS[id].shortcut,
      click: () => actions.command(id),
    }));
  // A single & would mark a keyboard shortcut.
  const recentItems = recents.map(({ name, path }) => ({
    label: name.replaceAll('&', '&&'),
    click: () => actions.openProject(path),
  }));

  const file: Item[] = [
    ...items('new-project', 'open-project'),
    { label: 'Open Recent', enabled: recents.length > 0, submenu: recentItems },
    ...items('save-as', 'close-project'),
    DIVIDER,
    ...items('import', 'export'),
    DIVIDER,
    { role: isMac ? 'close' : 'quit' },
  ];
  const view: Item[] = [
    ...items(
      'show-start',
      'show-data',
      'show-setup',
      'show-groups',
      'show-network',
      'show-splits',
      'show-model',
      'show-compare',
      'show-studies',
    ),
    DIVIDER,
    ...items('toggle-theme'),
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
    ...(app.isPackaged ? [] : [DIVIDER, { role: 'toggleDevTools' } as const]),
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { role: 'editMenu' },
      { label: '&View', submenu: view },
      { label: '&Run', submenu: items('run', 'duplicate-run', 'cancel-all') },
      ...(isMac ? [{ role: 'windowMenu' } as const] : []),
      { role: 'help', submenu: [...items('show-help'), ...(isMac ? [] : [{ role: 'about' } as const])] },
    ]),
  );
}
