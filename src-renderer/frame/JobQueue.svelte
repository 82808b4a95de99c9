<script lang="ts">
  import { useApp } from '../state/context';
  import JobProgress from '../ui/JobProgress.svelte';
  import { runCommand } from './commands';

  const MOST_SHOWN = 3;
  const app = useApp();

  const shown = $derived(
    [...app.jobs].sort((a, b) => Number(b.state === 'running') - Number(a.state === 'running')).slice(0, MOST_SHOWN),
  );
</script>

{#if app.jobs.length}
  <section aria-label="Queue">
    <div class="row">
      <span class="eyebrow spacer">Queue</span>
      {#if app.jobs.length > 1}
        <button type="button" class="link small" onclick={() => runCommand(app, 'cancel-all')}>Cancel all</button>
      {/if}
    </div>
    {#each shown as job (job.id)}<JobProgress {job} />{/each}
    {#if app.jobs.length > shown.length}
      <p class="muted small">and {app.jobs.length - shown.length} more</p>
    {/if}
  </section>
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    margin: var(--space-2) var(--space-2) 0;
    padding: var(--space-2) 10px var(--space-3);
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface);
  }
</style>
