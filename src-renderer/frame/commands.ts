import { COMMANDS } from '@shared/api/commands';
import type { CommandName } from '@shared/api/commands';
import type { App } from '../state/app.svelte';
import { chooseProject, chooseSavePath, chooseTable, closeProject, newProject } from '../state/project-actions';
import { cancelJobs } from '../state/run-actions';
import { isResultScreen } from '../state/screens';
import type { Screen } from '../state/screens';
import type { MenuItem } from '../ui/menu-item';
import { describeAccelerator, RESERVED_BY_BROWSERS } from './accelerators';

export const IS_MAC = navigator.userAgent.includes('Mac');

interface Handler {
  run: (app: App) => unknown;
  enabled?: (app: App) => boolean;
}

const show = (screen: Screen): Handler => ({ run: (app) => app.show(screen) });
const hasProject = (app: App): boolean => app.project !== null;

/** From Set-up this starts the run; from elsewhere it leads there, so that no run starts on unseen settings. */
function run(app: App): unknown {
  if (app.screen !== 'setup') return app.show('setup');
  // Leaving a box commits what was typed in it.
  (document.activeElement as HTMLElement | null)?.blur();
  return app.setup.submit?.();
}

function openExportMenu(app: App): void {
  if (!isResultScreen(app.screen)) app.show('groups');
  app.exportMenuOpen = true;
}

const HANDLERS: Record<CommandName, Handler> = {
  'new-project': { run: newProject },
  'open-project': { run: chooseProject },
  'save-as': { run: chooseSavePath, enabled: hasProject },
  'close-project': { run: closeProject, enabled: hasProject },
  import: { run: chooseTable },
  export: { run: openExportMenu, enabled: (app) => app.run !== null },
  run: { run },
  'duplicate-run': { run: (app) => app.openSetup(), enabled: (app) => app.runId !== null },
  'cancel-all': { run: (app) => cancelJobs(app, app.jobs) },
  'show-start': show('start'),
  'show-data': show('data'),
  'show-setup': show('setup'),
  'show-groups': show('groups'),
  'show-network': show('network'),
  'show-splits': show('splits'),
  'show-model': show('model'),
  'show-compare': show('compare'),
  'show-studies': show('studies'),
  'toggle-theme': { run: (app) => app.theme.toggle() },
  'show-help': { run: (app) => (app.dialog = { kind: 'help' }) },
};

const isEnabled = (app: App, name: CommandName): boolean => HANDLERS[name].enabled?.(app) ?? true;

/** An open dialog is answered first: a command would change what it is about. */
export function runCommand(app: App, name: CommandName): void {
  if (isEnabled(app, name) && (!app.dialog || name === 'toggle-theme')) HANDLERS[name].run(app);
}

export function shortcutOf(app: App, name: CommandName): string | undefined {
  const { shortcut } = COMMANDS[name];
  if (app.host.kind === 'browser' && RESERVED_BY_BROWSERS.includes(shortcut)) return undefined;
  return describeAccelerator(shortcut, IS_MAC);
}

export function commandItem(app: App, name: CommandName, extra: Partial<MenuItem> = {}): MenuItem {
  return {
    label: COMMANDS[name].label,
    shortcut: shortcutOf(app, name),
    disabled: !isEnabled(app, name),
    run: () => runCommand(app, name),
    ...extra,
  };
}
