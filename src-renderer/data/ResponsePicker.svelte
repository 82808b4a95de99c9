<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Popover } from 'bits-ui';
  import { searchByName } from '../ui/search';
  import SearchBox from '../ui/SearchBox.svelte';
  import ColumnList from './ColumnList.svelte';
  import { responseObstacle } from './roles';
  import type { PlannedColumn } from './roles';

  let { columns, onchange }: { columns: PlannedColumn[]; onchange: (response: string) => void } = $props();

  const listId = $props.id();

  let open = $state(false);
  let query = $state('');
  let active = $state(0);
  let list = $state<ColumnList>();

  const response = $derived(columns.find(({ role }) => role === 'response'));
  const found = $derived(searchByName(columns, query));

  $effect(() => {
    const start = response && !query ? response.index : found.findIndex((column) => !responseObstacle(column));
    const shown = list;
    // The list has its size only once the popover is placed.
    const frame = requestAnimationFrame(() => shown?.moveTo(start));
    active = Math.max(0, start);
    return () => cancelAnimationFrame(frame);
  });

  function choose([{ name }]: PlannedColumn[]): void {
    open = false;
    onchange(name);
  }
</script>

<Popover.Root bind:open onOpenChange={() => (query = '')}>
  <Popover.Trigger class="input" title={response?.name}>
    <span class="sr-only">Response:</span>
    <span class="truncate" class:muted={!response}>{response?.name ?? 'Choose a response…'}</span>
    <ChevronDown size={14} color="var(--text-muted)" />
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="floating"
      style="width: max(340px, var(--bits-floating-anchor-width))"
      role="dialog"
      aria-label="Choose a response"
      align="end"
      sideOffset={4}
      collisionPadding={8}
    >
      <div class="search">
        <SearchBox
          label="Search for the response"
          placeholder="Search columns"
          role="combobox"
          aria-expanded="true"
          aria-controls={listId}
          aria-activedescendant={found.length ? `${listId}-${active}` : undefined}
          bind:value={query}
          onkeydown={(event) => list?.onkeydown(event)}
        />
      </div>
      <ColumnList
        id={listId}
        label="Columns"
        columns={found}
        rows={11}
        isPicked={({ role }) => role === 'response'}
        obstacle={responseObstacle}
        onpick={choose}
        bind:active
        bind:this={list}
      >
        {#snippet empty()}No column matches “{query}”.{/snippet}
      </ColumnList>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .search {
    padding: var(--space-1) var(--space-1) var(--space-2);
  }
</style>
