<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import Flask from '@lucide/svelte/icons/flask-conical';
  import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
  import House from '@lucide/svelte/icons/house';
  import Lock from '@lucide/svelte/icons/lock';
  import Monitor from '@lucide/svelte/icons/monitor';
  import Moon from '@lucide/svelte/icons/moon';
  import Plus from '@lucide/svelte/icons/plus';
  import Sun from '@lucide/svelte/icons/sun';
  import { counted } from '@shared/words';
  import { useApp } from '../state/context';
  import { chooseSavePath, chooseTable } from '../state/project-actions';
  import Badge from '../ui/Badge.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import { runCommand } from './commands';
  import DatasetRow from './DatasetRow.svelte';
  import JobQueue from './JobQueue.svelte';
  import ProjectMenu from './ProjectMenu.svelte';
  import SidebarRow from './SidebarRow.svelte';

  const PLACES = [
    { screen: 'start', label: 'Start', icon: House },
    { screen: 'compare', label: 'Compare', icon: GitCompare },
    { screen: 'studies', label: 'Studies', icon: Flask },
  ] as const;
  const THEMES = {
    system: { label: 'Follow the system', icon: Monitor },
    light: { label: 'Light', icon: Sun },
    dark: { label: 'Dark', icon: Moon },
  } as const;

  const app = useApp();

  const themeItems = (['system', 'light', 'dark'] as const).map((name) => ({
    ...THEMES[name],
    run: () => app.theme.prefer(name),
  }));

  function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-row]')];
    const at = rows.indexOf(event.target as HTMLElement);
    if (at < 0 || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    event.preventDefault();
    rows[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
  }
</script>

<!-- The arrow keys only move focus between the buttons inside. -->
<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<nav aria-label="Project" onkeydown={moveFocus}>
  <button type="button" class="link skip" onclick={() => document.querySelector('main')?.focus()}>
    Skip the sidebar
  </button>
  <ProjectMenu />
  <div class="places">
    {#each PLACES as place (place.screen)}
      <SidebarRow label={place.label} current={app.screen === place.screen} onopen={() => app.show(place.screen)}>
        {#snippet lead()}<place.icon size={15} />{/snippet}
        {#snippet trail()}
          {#if place.screen === 'compare' && app.compared.length}
            <span class="spacer"></span><Badge tone="accent">{counted(app.compared.length, 'run')}</Badge>
          {/if}
        {/snippet}
      </SidebarRow>
    {/each}
  </div>
  <div class="row heading">
    <span class="eyebrow spacer">Datasets and runs</span>
    <IconButton icon={Plus} label="Import a table" disabled={app.readOnly} onclick={() => chooseTable(app)} />
  </div>
  <ul class="plain-list datasets" aria-label="Datasets">
    {#each app.project?.datasets ?? [] as dataset (dataset.id)}
      <li><DatasetRow {dataset} /></li>
    {:else}
      <li class="none small">Nothing yet. Import a table, or try an example.</li>
    {/each}
  </ul>
  <JobQueue />
  <div class="row foot small">
    <span class="row spacer saved" title={app.project?.path}>
      {#if app.readOnly}<Lock size={13} /> Read-only
      {:else if app.project?.untitled}
        <button type="button" class="link" onclick={() => chooseSavePath(app)}>Name this project…</button>
      {:else if app.project}<Check size={13} /> Saved as you work
      {/if}
    </span>
    <Menu label="Theme" icon={THEMES[app.theme.preference].icon} iconOnly items={themeItems} />
    <IconButton icon={CircleHelp} label="Terms and shortcuts" onclick={() => runCommand(app, 'show-help')} />
  </div>
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--sidebar-width);
    border-right: 1px solid var(--border);
    background: var(--sidebar);
    user-select: none;
  }
  .skip {
    position: fixed;
    top: var(--space-2);
    left: var(--space-2);
    z-index: 1;
    padding: var(--space-2) var(--space-3);
    background: var(--surface);
  }
  .skip:not(:focus) {
    translate: 0 -100px;
  }
  .places,
  .datasets {
    padding: 0 var(--space-2);
  }
  .heading {
    margin-top: var(--space-4);
    padding: 0 10px 2px var(--space-4);
  }
  .datasets {
    flex: 1;
    overflow-y: auto;
  }
  .datasets > li + li {
    margin-top: var(--space-2);
  }
  .none {
    padding: 0 var(--space-2);
    color: var(--text-faint);
  }
  .foot {
    gap: 2px;
    padding: var(--space-2) 10px var(--space-2) var(--space-4);
  }
  .saved {
    gap: 6px;
    color: var(--text-faint);
  }
</style>
