<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { searchByName } from '../ui/search';
  import SearchBox from '../ui/SearchBox.svelte';
  import ColumnList from './ColumnList.svelte';
  import { obstacleOf } from './roles';
  import type { PlannedColumn } from './roles';

  interface Props {
    /** What is chosen, such as "Response". */
    label: string;
    columns: PlannedColumn[];
    value?: string;
    placeholder?: string;
    id?: string;
    onchange: (name: string) => void;
    /** A button of your own, onto which to spread the given attributes. */
    trigger?: Snippet<[Record<string, unknown>]>;
  }

  let { label, columns, value = '', placeholder = 'Choose…', id, onchange, trigger }: Props = $props();

  const listId = $props.id();

  let open = $state(false);
  let query = $state('');
  let active = $state(0);
  let list = $state<ColumnList>();

  const found = $derived(searchByName(columns, query));

  $effect(() => {
    const start = found.findIndex((column) => (value && !query ? column.name === value : !obstacleOf(column)));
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
  <Popover.Trigger {id}>
    {#snippet child({ props })}
      {#if trigger}
        {@render trigger(props)}
      {:else}
        <button {...props} class="input" title={value} aria-label="{label}: {value || placeholder}">
          <span class="truncate" class:muted={!value}>{value || placeholder}</span>
          <ChevronDown size={14} color="var(--text-muted)" />
        </button>
      {/if}
    {/snippet}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="floating"
      style="width: max(340px, var(--bits-floating-anchor-width))"
      role="dialog"
      aria-label="Choose the {label.toLowerCase()}"
      align="start"
      sideOffset={4}
      collisionPadding={8}
    >
      <div class="search">
        <SearchBox
          label="Search for the {label.toLowerCase()}"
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
        isPicked={({ name }) => name === value}
        obstacle={obstacleOf}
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
