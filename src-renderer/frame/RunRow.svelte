<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Clock from '@lucide/svelte/icons/clock';
  import Star from '@lucide/svelte/icons/star';
  import StickyNote from '@lucide/svelte/icons/sticky-note';
  import { groupColour } from '@shared/figures/palette';
  import type { RunSummary } from '@shared/project';
  import { useApp } from '../state/context';
  import { deleteRuns, renameRun } from '../state/run-actions';
  import { isResultScreen } from '../state/screens';
  import Checkbox from '../ui/Checkbox.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { runMenu } from './run-menu';
  import { describeOutcome, usesOlderData } from './run-tree';
  import SidebarRow from './SidebarRow.svelte';

  let { run, depth }: { run: RunSummary; depth: number } = $props();

  const MOST_GROUPS_DRAWN = 12;
  const app = useApp();

  const isOlder = $derived(
    usesOlderData(
      run,
      app.project?.datasets.find(({ id }) => id === run.datasetId),
    ),
  );
</script>

<SidebarRow
  label={run.name}
  {depth}
  current={app.runId === run.id && isResultScreen(app.screen)}
  menu={runMenu(app, run)}
  onopen={() => app.openRun(run.id)}
  onrename={() => app.readOnly || renameRun(app, run)}
  ondelete={() => app.readOnly || deleteRuns(app, [run])}
>
  {#snippet lead()}
    {#if run.status === 'done'}
      <span class="pick" title="Tick to compare">
        <Checkbox
          label="Compare {run.name}"
          checked={app.compared.includes(run.id)}
          onchange={() => app.tickRun(run.id)}
        />
      </span>
    {:else if run.status === 'running'}<Spinner size={13} />
    {:else if run.status === 'queued'}<Clock size={14} />
    {:else if run.status === 'cancelled'}<Ban size={14} />
    {:else}<CircleAlert size={14} color="var({run.status === 'failed' ? '--danger' : '--warning'})" />
    {/if}
  {/snippet}
  {#snippet trail()}
    {#if run.starred}<Star size={12} color="var(--star)" fill="var(--star)" role="img" aria-label="Starred" />{/if}
    {#if run.annotation}<StickyNote size={12} color="var(--text-faint)" role="img" aria-label="Annotated" />{/if}
  {/snippet}
  {#snippet detail()}
    <span>{describeOutcome(run)}{isOlder ? ' · older data' : ''}</span>
    {#if run.groupSizes?.length}
      <span class="sizes">
        {#each run.groupSizes.slice(0, MOST_GROUPS_DRAWN) as size, index (index)}
          <span style:width="{size * 5}px" style:background={groupColour(index + 1)}></span>
        {/each}
      </span>
    {/if}
  {/snippet}
</SidebarRow>

<style>
  .pick {
    display: flex;
  }
  .sizes {
    display: flex;
    gap: 2px;
    min-width: 0;
    max-width: 96px;
    overflow: hidden;
  }
  .sizes span {
    min-width: 3px;
    height: 4px;
    border-radius: 2px;
  }
</style>
