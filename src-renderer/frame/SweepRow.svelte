<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CircleStop from '@lucide/svelte/icons/circle-stop';
  import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Trash from '@lucide/svelte/icons/trash';
  import type { RunSummary, Sweep } from '@shared/project';
  import { counted } from '@shared/words';
  import { sweptLabels } from '../compare/columns';
  import { useApp } from '../state/context';
  import { cancelRuns, canRetry, deleteRuns, isPending, retryRun } from '../state/run-actions';
  import { isResultScreen } from '../state/screens';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuItem } from '../ui/menu-item';
  import RunRow from './RunRow.svelte';
  import SidebarRow from './SidebarRow.svelte';

  let { sweep, runs }: { sweep: Sweep; runs: RunSummary[] } = $props();

  const app = useApp();

  let unfolded = $state(false);
  const label = $derived(sweptLabels(sweep));
  const done = $derived(runs.filter(({ status }) => status === 'done').length);
  const unfinished = $derived(runs.filter(canRetry));
  const isCompared = $derived(
    app.screen === 'compare' &&
      app.compared.length === runs.length &&
      runs.every(({ id }) => app.compared.includes(id)),
  );
  const holdsOpenRun = $derived(isResultScreen(app.screen) && app.runSummary?.sweepId === sweep.id);

  $effect(() => {
    if (holdsOpenRun) unfolded = true;
  });

  const compare = (): void => app.compareSweep(runs.map(({ id }) => id));

  const menu: MenuItem[] = $derived([
    { label: 'Compare its runs', icon: GitCompare, run: compare },
    { label: 'Cancel', icon: CircleStop, disabled: !runs.some(isPending), run: () => cancelRuns(app, runs) },
    {
      label: 'Run the unfinished again',
      icon: RotateCw,
      disabled: app.readOnly || !unfinished.length,
      run: () => Promise.all(unfinished.map(({ id }) => retryRun(app, id))),
    },
    {
      label: 'Delete',
      icon: Trash,
      disabled: app.readOnly,
      danger: true,
      divided: true,
      run: () => deleteRuns(app, runs),
    },
  ]);
</script>

<SidebarRow
  {label}
  depth={1}
  current={isCompared}
  {menu}
  onopen={compare}
  ondelete={() => app.readOnly || deleteRuns(app, runs)}
>
  {#snippet lead()}
    <IconButton
      icon={unfolded ? ChevronDown : ChevronRight}
      label="Runs of the sweep over {label}"
      aria-expanded={unfolded}
      onclick={() => (unfolded = !unfolded)}
    />
  {/snippet}
  {#snippet detail()}
    Sweep · {done < runs.length ? `${done} of ${runs.length} done` : counted(runs.length, 'run')}
  {/snippet}
</SidebarRow>
{#if unfolded}
  <ul class="plain-list">
    {#each runs as run (run.id)}<li><RunRow {run} depth={2} /></li>{/each}
  </ul>
{/if}
