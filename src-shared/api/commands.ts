/** What the menus and shortcuts can ask of the window. Shortcuts are Electron accelerators. */
export const COMMANDS = {
  'new-project': { label: 'New Project', shortcut: 'CmdOrCtrl+N' },
  'open-project': { label: 'Open Project…', shortcut: 'CmdOrCtrl+O' },
  'save-as': { label: 'Save As…', shortcut: 'CmdOrCtrl+Shift+S' },
  'close-project': { label: 'Close Project', shortcut: 'CmdOrCtrl+Shift+W' },
  import: { label: 'Import a Table…', shortcut: 'CmdOrCtrl+I' },
  export: { label: 'Export…', shortcut: 'CmdOrCtrl+E' },
  run: { label: 'Run', shortcut: 'CmdOrCtrl+Enter' },
  'duplicate-run': { label: 'Duplicate with Changes', shortcut: 'CmdOrCtrl+D' },
  'cancel-all': { label: 'Cancel All', shortcut: 'CmdOrCtrl+.' },
  'show-start': { label: 'Start', shortcut: 'CmdOrCtrl+Shift+H' },
  'show-data': { label: 'Data', shortcut: 'CmdOrCtrl+1' },
  'show-setup': { label: 'Set-up', shortcut: 'CmdOrCtrl+2' },
  'show-groups': { label: 'Groups', shortcut: 'CmdOrCtrl+3' },
  'show-network': { label: 'Network', shortcut: 'CmdOrCtrl+4' },
  'show-splits': { label: 'Splits', shortcut: 'CmdOrCtrl+5' },
  'show-model': { label: 'Model', shortcut: 'CmdOrCtrl+6' },
  'show-compare': { label: 'Compare', shortcut: 'CmdOrCtrl+7' },
  'show-studies': { label: 'Studies', shortcut: 'CmdOrCtrl+8' },
  'toggle-theme': { label: 'Switch Theme', shortcut: 'CmdOrCtrl+Shift+L' },
  'show-help': { label: 'Terms and Shortcuts', shortcut: 'F1' },
} as const;
export type CommandName = keyof typeof COMMANDS;
