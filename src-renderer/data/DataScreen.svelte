<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Funnel from '@lucide/svelte/icons/funnel';
  import Info from '@lucide/svelte/icons/info';
  import SearchX from '@lucide/svelte/icons/search-x';
  import SquareFunction from '@lucide/svelte/icons/square-function';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Dataset } from '@shared/project';
  import { counted, formatCount, listed } from '@shared/words';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { chooseResponse, remedying } from '../state/setup-actions';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notes from '../ui/Notes.svelte';
  import Problem from '../ui/Problem.svelte';
  import { searchByName } from '../ui/search';
  import SearchBox from '../ui/SearchBox.svelte';
  import Select from '../ui/Select.svelte';
  import Term from '../ui/Term.svelte';
  import ColumnActions from './ColumnActions.svelte';
  import ColumnPicker from './ColumnPicker.svelte';
  import DataGrid from './DataGrid.svelte';
  import type { PlannedColumn } from './roles';
  import StepChips from './StepChips.svelte';
  import { rowsLeftOut, withRowsLeftOut } from './steps';

  let { dataset }: { dataset: Dataset } = $props();

  const FILTERS: { value: string; label: string; keeps: (column: PlannedColumn) => boolean }[] = [
    { value: 'all', label: 'All columns', keeps: () => true },
    { value: 'predictors', label: 'Predictors', keeps: ({ role }) => role === 'predictor' },
    { value: 'covariates', label: 'Covariates', keeps: ({ role }) => role === 'covariate' },
    { value: 'left-out', label: 'Left out', keeps: ({ role }) => role === 'excluded' || role === 'unusable' },
    { value: 'numbers', label: 'Numbers', keeps: ({ kind }) => kind === 'numeric' },
    { value: 'categories', label: 'Categories', keeps: ({ kind }) => kind === 'categorical' },
    { value: 'computed', label: 'Computed', keeps: ({ computed }) => computed },
    { value: 'incomplete', label: 'Incomplete', keeps: ({ missing }) => missing > 0 },
  ];

  const NONE: string[] = [];

  const app = useApp();
  const { setup } = app;

  let query = $state('');
  let filter = $state('all');
  let notesOpen = $state(false);
  let picked = $state.raw<ReadonlySet<string>>(new Set());

  const planned = $derived(setup.columns);
  const { keeps } = $derived(FILTERS.find(({ value }) => value === filter)!);
  const shown = $derived(searchByName(planned, query).filter(keeps));
  const pickedColumns = $derived(planned.filter(({ name }) => picked.has(name)));
  const warned = $derived(dataset.notes.some(({ level }) => level === 'warning'));

  const { compute, where } = $derived(setup.settings);
  const filtering = latest(
    () => (where.length > 0 && !setup.table.problem ? { compute: setup.table.compute, where } : null),
    async (steps) => {
      const last = { ...steps, where: steps.where.slice(0, -1), text: steps.where.at(-1)! };
      return { steps, ...(await app.host.call('setup.preview', { datasetId: dataset.id, kind: 'where', ...last })) };
    },
  );
  const problem = $derived(setup.table.problem ?? filtering.value?.mistake?.message);
  /** The grid is given only filters that are known to work on its columns. */
  const working = $derived(
    !problem && filtering.value?.steps.compute === setup.table.compute ? filtering.value.steps.where : NONE,
  );
  const marked = $derived(app.markedRow && app.markedRow.row + 1);
  const leftOut = $derived(rowsLeftOut(setup.settings));

  function toggleRow(row: number): void {
    const others = leftOut.filter((other) => other !== row);
    setup.update(withRowsLeftOut(setup.settings, leftOut.includes(row) ? others : [...others, row]));
  }

  function pick(names: string[], on: boolean): void {
    const changed = new Set(names);
    app.markedRow = null;
    picked = new Set(on ? [...picked, ...names] : [...picked].filter((name) => !changed.has(name)));
  }
</script>

<div class="row bar tools">
  <div class="search">
    <SearchBox label="Search columns" title="Part of a name, or whole names with commas between" bind:value={query} />
  </div>
  <div class="filter"><Select label="Show" options={FILTERS} bind:value={filter} /></div>
  <Button variant="ghost" icon={SquareFunction} title="Add a computed column" onclick={() => app.editStep('compute')}>
    Compute…
  </Button>
  <Button variant="ghost" icon={Funnel} title="Add a row filter" onclick={() => app.editStep('where')}>Filter…</Button>
  <div class="row next">
    <span class="muted"><Term term="response" /></span>
    <div class="response">
      <ColumnPicker
        label="Response"
        placeholder="Choose a response…"
        columns={planned}
        value={setup.settings.response}
        onchange={(name) => chooseResponse(app, name)}
      />
    </div>
    <Button variant="primary" onclick={() => app.show('setup')}>Set up a run<ArrowRight size={14} /></Button>
  </div>
</div>

<div class="row bar picking small" class:some={pickedColumns.length > 0 || marked}>
  {#if marked}
    <strong role="status">Row {formatCount(marked)}</strong>
    <Button size="small" onclick={() => toggleRow(marked)}>
      {leftOut.includes(marked) ? 'Put this row back' : 'Leave out this row'}
    </Button>
    <Button size="small" variant="ghost" onclick={() => (app.markedRow = null)}>Clear</Button>
  {:else if pickedColumns.length > 0}
    <strong class="truncate" role="status" title={listed([...picked], 20)}>
      {counted(pickedColumns.length, 'column')} picked
    </strong>
    <ColumnActions {dataset} picked={pickedColumns} ondone={() => (picked = new Set())} />
    <Button size="small" variant="ghost" onclick={() => (picked = new Set())}>Clear</Button>
  {:else}
    <span class="muted truncate">
      Pick columns by their headings, or a row by its number. Shift picks a range of columns.
    </span>
  {/if}
  {#if !marked && shown.some(({ name }) => !picked.has(name))}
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
  {#if setup.settings.response && pickedColumns.length === 0}
    <span class="muted truncate">r is the <Term term="estimate Correlation">correlation</Term> with the response</span>
  {/if}
  {#if dataset.notes.length}
    <Button size="small" variant="ghost" aria-expanded={notesOpen} onclick={() => (notesOpen = !notesOpen)}>
      {#if warned}<TriangleAlert size={14} color="var(--warning)" />{:else}<Info size={14} />{/if}
      {counted(dataset.notes.length, 'import note')}
    </Button>
  {/if}
</div>

{#if compute.length + where.length > 0}
  <div class="bar stack steps small">
    <div class="row">
      {#if compute.length > 0}<span class="muted">Computed</span><StepChips kind="compute" />{/if}
      {#if where.length > 0}<span class="muted">Filters</span><StepChips kind="where" />{/if}
      {#if filtering.value && !problem}
        <span class="muted kept">{formatCount(filtering.value.kept)} of {counted(dataset.rows, 'row')} kept</span>
      {/if}
    </div>
    {#if problem}<Problem message={problem} />{/if}
  </div>
{/if}

{#if notesOpen}
  <div class="notes">
    <Notes notes={dataset.notes} most={6} {...remedying(app)} />
  </div>
{/if}

{#if shown.length}
  <DataGrid {dataset} columns={shown} where={working} {picked} onpick={pick} />
{:else}
  <EmptyState icon={SearchX} title="No column matches" description="The search looks at column names, in any case.">
    <Button onclick={() => ([query, filter] = ['', 'all'])}>Show all columns</Button>
  </EmptyState>
{/if}

<style>
  .tools {
    flex-wrap: wrap;
  }
  .bar {
    flex: none;
    padding: 10px var(--space-4) 10px var(--space-5);
    border-bottom: 1px solid var(--border);
  }
  .search {
    flex: 1 1 120px;
    max-width: 240px;
  }
  .filter {
    flex: 0 0 130px;
  }
  .next {
    margin-left: auto;
  }
  .response {
    width: 190px;
  }
  .picking {
    height: 38px;
    padding-block: 0;
    white-space: nowrap;
  }
  .steps {
    gap: 6px;
    padding-block: 6px;
  }
  .steps .row {
    flex-wrap: wrap;
  }
  .kept {
    margin-left: auto;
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
