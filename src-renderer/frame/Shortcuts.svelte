<script lang="ts">
  import { COMMANDS } from '@shared/api/commands';
  import type { CommandName } from '@shared/api/commands';
  import { useApp } from '../state/context';
  import { closeWindow, openProject } from '../state/project-actions';
  import { matchesAccelerator, UNDO } from './accelerators';
  import { IS_MAC, runCommand } from './commands';
  import { isTyping } from './typing';

  const app = useApp();

  $effect(() =>
    app.host.onEvent((event) => {
      if (event.type === 'command') runCommand(app, event.command);
      else if (event.type === 'open-project') void openProject(app, event.path);
      else if (event.type === 'close-window') void closeWindow(app);
    }),
  );

  function onkeydown(event: KeyboardEvent): void {
    // Autofill sends key events that have no key.
    if (!event.key) return;
    if (matchesAccelerator(UNDO, event, IS_MAC) && !isTyping(event) && !app.dialog) app.toasts.undoLatest();
    // On the desktop the native menus own the other shortcuts.
    if (app.host.kind !== 'browser') return;
    const names = Object.keys(COMMANDS) as CommandName[];
    const name = names.find((name) => matchesAccelerator(COMMANDS[name].shortcut, event, IS_MAC));
    if (!name) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) runCommand(app, name);
  }
</script>

<svelte:window onkeydowncapture={onkeydown} />
