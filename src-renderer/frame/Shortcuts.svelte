<script lang="ts">
  import { COMMANDS } from '@shared/api/commands';
  import type { CommandName } from '@shared/api/commands';
  import { useApp } from '../state/context';
  import { matchesAccelerator } from './accelerators';
  import { IS_MAC, runCommand } from './commands';

  const app = useApp();

  $effect(() => app.host.onEvent((event) => event.type === 'command' && runCommand(app, event.command)));

  function onkeydown(event: KeyboardEvent): void {
    // On the desktop the native menus own the shortcuts.
    if (app.host.kind !== 'browser' || !event.key) return;
    const names = Object.keys(COMMANDS) as CommandName[];
    const name = names.find((name) => matchesAccelerator(COMMANDS[name].shortcut, event, IS_MAC));
    if (!name) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) runCommand(app, name);
  }
</script>

<svelte:window onkeydowncapture={onkeydown} />
