<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Info from '@lucide/svelte/icons/info';
  import SearchX from '@lucide/svelte/icons/search-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Dataset } from '@shared/project';
  import { counted, formatCount, listed } from '@shared/words';
  import { useApp } from '../state/context';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notes from '../ui/Notes.svelte';
  import { searchByName } from '../ui/search';
  import SearchBox from '../ui/SearchBox.svelte';
  import Select from '../ui/Select.svelte';
  import Term from '../ui/Term.svelte';
  import ColumnActions from './ColumnActions.svelte';
  import DataGrid from './DataGrid.svelte';
  import ResponsePicker from './ResponsePicker.svelte';
  import { planColumns, withResponse } from './roles';
  import type { PlannedColumn } from './roles';

  let { dataset }: { dataset: Dataset } = $props();

  const FILTERS: { value: string; label: string; keeps: (column: PlannedColumn) => boolean }[] = [
    { value: 'all', label: 'All columns', keeps: () => true },
    { value: 'predictors', label: 'Predictors', keeps: ({ role }) => role === 'predictor' },
    { value: 'left-out', label: 'Left out', keeps: ({ role }) => role === 'excluded' || role === 'unusable' },
    { value: 'numbers', label: 'Numbers', keeps: ({ kind }) => kind === 'numeric' },
    { value: 'categories', label: 'Categories', keeps: ({ kind }) => kind === 'categorical' },
    { value: 'gaps', label: 'With gaps', keeps: ({ missing }) => missing > 0 },
  ];

  const app = useApp();
  const { setup } = app;

  let query = $state('');
  let filter = $state('all');
  let notesOpen = $state(false);
  let picked = $state.raw<ReadonlySet<string>>(new Set());

  const planned = $derived(planColumns(dataset.columns, setup.settings));
  const { keeps } = $derived(FILTERS.find(({ value }) => value === filter)!);
  const shown = $derived(searchByName(planned, query).filter(keeps));
  const pickedColumns = $derived(planned.filter(({ name }) => picked.has(name)));
  const warned = $derived(dataset.notes.some(({ level }) => level === 'warning'));

  function pick(names: string[], on: boolean): void {
    const changed = new Set(names);
    picked = new Set(on ? [...picked, ...names] : [...picked].filter((name) => !changed.has(name)));
  }
</script>

<div class="row bar">
  <div class="search">
    <SearchBox label="Search columns" title="Part of a name, or whole names with commas between" bind:value={query} />
  </div>
  <div class="filter"><Select label="Show" options={FILTERS} bind:value={filter} /></div>
  <span class="spacer"></span>
  <span class="muted"><Term term="response" /></span>
  <div class="response">
    <ResponsePicker
      columns={planned}
      onchange={(name) => setup.update(withResponse(dataset.columns, setup.settings, name))}
    />
  </div>
  <Button variant="primary" onclick={() => app.show('setup')}>Set up a run<ArrowRight size={14} /></Button>
</div>

<div class="row bar picking small" class:some={picked.size > 0}>
  {#if picked.size > 0}
    <strong class="truncate" role="status" title={listed([...picked], 20)}>
      {counted(picked.size, 'column')} picked
    </strong>
    <ColumnActions columns={dataset.columns} picked={pickedColumns} />
    <Button size="small" variant="ghost" onclick={() => (picked = new Set())}>Clear</Button>
  {:else}
    <span class="muted truncate">Pick columns by their headings to set their role or type. Shift picks a range.</span>
  {/if}
  {#if shown.some(({ name }) => !picked.has(name))}
    <button
      type="button"
      class="link"
      onclick={() =>
        pick(
          shown.map(({ name }) => name),
          true,
        )}
    >
      Pick all {formatCount(shown.length)}{shown.length < planned.length ? ' shown' : ''}
    </button>
  {/if}
  <span class="spacer"></span>
  {#if setup.settings.response}
    <span class="muted truncate">r is the <Term term="correlation">correlation</Term> with the response</span>
  {/if}
  {#if dataset.notes.length}
    <Button size="small" variant="ghost" aria-expanded={notesOpen} onclick={() => (notesOpen = !notesOpen)}>
      {#if warned}<TriangleAlert size={14} color="var(--warning)" />{:else}<Info size={14} />{/if}
      {counted(dataset.notes.length, 'import note')}
    </Button>
  {/if}
</div>

{#if notesOpen}
  <div class="notes"><Notes notes={dataset.notes} most={6} /></div>
{/if}

{#if shown.length}
  <DataGrid {dataset} columns={shown} {picked} onpick={pick} />
{:else}
  <EmptyState icon={SearchX} title="No column matches" description="The search looks at column names, in any case.">
    <Button onclick={() => ([query, filter] = ['', 'all'])}>Show all columns</Button>
  </EmptyState>
{/if}

<style>
  .bar {
    flex: none;
    padding: 10px var(--space-4) 10px var(--space-5);
    border-bottom: 1px solid var(--border);
  }
  .search {
    flex: 0 1 240px;
  }
  .filter {
    flex: 0 0 130px;
  }
  .response {
    flex: 0 1 200px;
    min-width: 0;
  }
  .picking {
    height: 38px;
    padding-block: 0;
    white-space: nowrap;
  }
  .some {
    background: var(--accent-soft);
  }
  .notes {
    flex: none;
    max-height: 40%;
    padding: var(--space-3) var(--space-5);
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
  }
</style>
