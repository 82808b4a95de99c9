<script lang="ts">
  import File from '@lucide/svelte/icons/file-chart-column';
  import X from '@lucide/svelte/icons/x';
  import { useApp } from '../state/context';
  import { openProject } from '../state/project-actions';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { formatMoment } from '../ui/time';

  const FIRST_SHOWN = 4;
  const app = useApp();

  let unfolded = $state(false);
  const { recents } = $derived(app.workspace);
</script>

<Card flush>
  <ul class="plain-list" aria-label="Recent projects">
    {#each unfolded ? recents : recents.slice(0, FIRST_SHOWN) as { path, name, openedAt } (path)}
      <li class="row">
        <button type="button" class="row" title={path} onclick={() => openProject(app, path)}>
          <File size={15} color="var(--text-muted)" />
          <span class="truncate name">{name}</span>
          {#if path === app.project?.path}<Badge tone="accent">Current</Badge>{/if}
          <span class="truncate spacer muted small">{path}</span>
          <span class="muted small num moment">{formatMoment(openedAt)}</span>
        </button>
        <IconButton
          icon={X}
          label="Remove {name} from this list"
          onclick={() => app.attempt(() => app.host.call('project.forget', { path }))}
        />
      </li>
    {/each}
    {#if !unfolded && recents.length > FIRST_SHOWN}
      <li class="row">
        <button type="button" class="link" onclick={() => (unfolded = true)}>Show all {recents.length}</button>
      </li>
    {/if}
  </ul>
</Card>

<style>
  li {
    padding-right: var(--space-2);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  li:hover {
    background: var(--hover);
  }
  button {
    flex: 1;
    min-width: 0;
    height: 38px;
    padding-left: var(--space-4);
    border-radius: var(--radius-large);
    outline-offset: -2px;
  }
  .name {
    max-width: 45%;
    font-weight: 500;
  }
  .moment {
    white-space: nowrap;
  }
</style>
