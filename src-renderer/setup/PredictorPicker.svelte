<script lang="ts">
  import { formatCount } from '@shared/words';
  import { innerHeight } from 'svelte/reactivity/window';
  import ColumnList from '../data/ColumnList.svelte';
  import { KIND_LABELS, ROLE_LABELS } from '../data/roles';
  import type { PlannedColumn } from '../data/roles';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import { searchByName } from '../ui/search';
  import SearchBox from '../ui/SearchBox.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Term from '../ui/Term.svelte';

  interface Props {
    columns: PlannedColumn[];
    onchange: (names: Set<string>, role: 'predictor' | 'excluded') => void;
  }

  let { columns, onchange }: Props = $props();

  const listId = $props.id();

  let query = $state('');
  let side = $state<'all' | 'predictor' | 'excluded'>('all');

  // As many as leave the method in sight, and half a row to show that the list goes on.
  const rows = $derived(Math.max(4, Math.floor(((innerHeight.current ?? 0) - 620) / 28)) + 0.5);
  const candidates = $derived(columns.filter(({ role }) => role !== 'response' && role !== 'event'));
  const open = $derived(candidates.filter(({ role }) => role !== 'covariate'));
  const chosen = $derived(candidates.filter(({ role }) => role === 'predictor').length);
  const onSide = $derived(
    side === 'all' ? candidates : open.filter(({ role }) => (role === 'predictor') === (side === 'predictor')),
  );
  const found = $derived(searchByName(onSide, query));
  const scope = $derived(found.length < candidates.length ? formatCount(found.length) : 'all');
  const sides = $derived([
    { value: 'all', label: 'All' },
    { value: 'predictor', label: `Chosen ${formatCount(chosen)}` },
    { value: 'excluded', label: `Left out ${formatCount(open.length - chosen)}` },
  ] as const);

  function obstacle({ role, kind }: PlannedColumn): string | null {
    return role === 'unusable' ? `${KIND_LABELS[kind]}, not used` : role === 'covariate' ? ROLE_LABELS[role] : null;
  }

  function pick(some: PlannedColumn[], picked: boolean): void {
    onchange(
      new Set(some.filter((column) => !obstacle(column)).map(({ name }) => name)),
      picked ? 'predictor' : 'excluded',
    );
  }
</script>

<Card title="Predictors" level={2}>
  {#snippet description()}
    The columns to consider. Each category becomes a set of <Term term="indicator">indicators</Term>.
  {/snippet}
  {#snippet actions()}
    <Button size="small" disabled={!found.some(({ role }) => role === 'excluded')} onclick={() => pick(found, true)}>
      Choose {scope}
    </Button>
    <Button size="small" disabled={!found.some(({ role }) => role === 'predictor')} onclick={() => pick(found, false)}>
      Leave out {scope}
    </Button>
  {/snippet}
  <div class="row">
    <div class="spacer">
      <SearchBox label="Search predictors" placeholder="Search, or list names with commas" bind:value={query} />
    </div>
    <Segmented label="Show" options={sides} bind:value={side} />
  </div>
  <div class="list" data-setting="predictors exclude">
    {#key `${side} ${query}`}
      <ColumnList
        id={listId}
        label="Predictors"
        multiple
        columns={found}
        {rows}
        isPicked={({ role }) => role === 'predictor'}
        {obstacle}
        onpick={pick}
      >
        {#snippet empty()}{query ? `No column matches “${query}”.` : 'None.'}{/snippet}
      </ColumnList>
    {/key}
  </div>
</Card>

<style>
  .list {
    margin: var(--space-2) calc(-1 * var(--space-2)) calc(-1 * var(--space-2));
  }
</style>
