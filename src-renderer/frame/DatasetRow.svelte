<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Table from '@lucide/svelte/icons/table-2';
  import Trash from '@lucide/svelte/icons/trash';
  import type { DatasetSummary } from '@shared/project';
  import { useApp } from '../state/context';
  import { chooseNewerTable, deleteDataset, renameDataset } from '../state/project-actions';
  import { isDatasetScreen, isResultScreen } from '../state/screens';
  import type { MenuItem } from '../ui/menu-item';
  import { runEntries } from './run-tree';
  import RunRow from './RunRow.svelte';
  import SidebarRow from './SidebarRow.svelte';
  import SweepRow from './SweepRow.svelte';

  let { dataset }: { dataset: DatasetSummary } = $props();

  const app = useApp();

  const entries = $derived(app.project ? runEntries(app.project, dataset.id) : []);
  const disabled = $derived(app.readOnly);
  const menu: MenuItem[] = $derived([
    { label: 'Set up a run', icon: Play, run: () => app.openDataset(dataset.id, 'setup') },
    { label: 'Update from a newer file…', icon: FileUp, disabled, run: () => chooseNewerTable(app, dataset) },
    { label: 'Rename…', icon: Pencil, disabled, run: () => renameDataset(app, dataset) },
    { label: 'Delete', icon: Trash, disabled, danger: true, divided: true, run: () => deleteDataset(app, dataset) },
  ]);
</script>

<SidebarRow
  label={dataset.name}
  current={app.datasetId === dataset.id &&
    (isDatasetScreen(app.screen) || (isResultScreen(app.screen) && app.runId === null))}
  {menu}
  onopen={() => app.openDataset(dataset.id)}
  onrename={() => disabled || renameDataset(app, dataset)}
  ondelete={() => disabled || deleteDataset(app, dataset)}
>
  {#snippet lead()}<Table size={15} />{/snippet}
</SidebarRow>
{#if entries.length}
  <ul class="plain-list" aria-label="Runs of {dataset.name}">
    {#each entries as entry (entry.key)}
      <li>
        {#if 'run' in entry}<RunRow run={entry.run} depth={1} />{:else}<SweepRow
            sweep={entry.sweep}
            runs={entry.runs}
          />{/if}
      </li>
    {/each}
  </ul>
{/if}
