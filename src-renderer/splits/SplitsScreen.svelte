<script lang="ts">
  import { isPooled } from '@shared/settings/variants';
  import { useRun } from '../state/context';
  import EmptyState from '../ui/EmptyState.svelte';
  import Loading from '../ui/Loading.svelte';
  import Page from '../ui/Page.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import AcrossSplits from './AcrossSplits.svelte';
  import { useChosenSplit } from './chosen-split.svelte';
  import OneSplit from './OneSplit.svelte';
  import SplitPicker from './SplitPicker.svelte';

  const VIEWS = [
    { value: 'all', label: 'All splits' },
    { value: 'one', label: 'One split' },
  ] as const;

  const run = useRun();
  const { analysis, settings } = $derived(run());
  /** A pooled run has its own grouping to show, however few of its splits are done. */
  const hasOverview = isPooled(run().settings) || run().analysis.splitCount > 1;

  let view = $state<'all' | 'one'>(hasOverview ? 'all' : 'one');
  const chosen = useChosenSplit(() => view === 'one');

  function openSplit(index: number): void {
    chosen.index = index;
    view = 'one';
  }
</script>

{#if hasOverview && analysis.splitCount > 0}
  <div class="toolbar">
    <Segmented label="Show" bind:value={view} options={VIEWS} />
    {#if view === 'one'}<SplitPicker bind:index={chosen.index} count={analysis.splitCount} />{/if}
  </div>
{/if}

{#if view === 'all'}
  <Page><AcrossSplits {analysis} {settings} onsplit={openSplit} /></Page>
{:else if chosen.problem}
  <EmptyState tone="danger" title="This split could not be read" description={chosen.problem} />
{:else if chosen.detail}
  <Page><OneSplit detail={chosen.detail} {analysis} {settings} /></Page>
{:else}
  <Loading label="Loading the split" />
{/if}

<style>
  .toolbar {
    display: flex;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-5);
    border-bottom: 1px solid var(--border);
  }
</style>
