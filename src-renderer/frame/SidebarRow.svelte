<script lang="ts">
  import type { Snippet } from 'svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu-item';

  interface Props {
    label: string;
    /** A second line. */
    detail?: Snippet;
    /** An icon, or a control of its own. */
    lead: Snippet;
    trail?: Snippet;
    current?: boolean;
    depth?: number;
    menu?: MenuItem[];
    onopen: () => void;
    onrename?: () => void;
    ondelete?: () => void;
  }

  let { label, detail, lead, trail, current, depth = 0, menu, onopen, onrename, ondelete }: Props = $props();

  let menuOpen = $state(false);
  let row = $state<HTMLElement>();
  // Derived, so that a change elsewhere in the project does not scroll the list again.
  const isCurrent = $derived(current);

  $effect(() => {
    if (isCurrent) row?.scrollIntoView({ block: 'nearest' });
  });

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'F2') onrename?.();
    else if (key === 'Delete') ondelete?.();
  }

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault();
    menuOpen = true;
  }
</script>

<div class="sidebar-row" class:current style:--depth={depth} bind:this={row}>
  <span class="lead">{@render lead()}</span>
  <button
    type="button"
    class="open"
    title={label}
    aria-current={current ? 'page' : undefined}
    data-row
    onclick={onopen}
    ondblclick={onrename}
    {onkeydown}
    {oncontextmenu}
  >
    <span class="label"><span class="name">{label}</span>{@render trail?.()}</span>
    {#if detail}<span class="detail">{@render detail()}</span>{/if}
  </button>
  {#if menu}
    <span class="menu">
      <Menu label="Actions for {label}" iconOnly align="start" items={menu} bind:open={menuOpen} />
    </span>
  {/if}
</div>

<style>
  .sidebar-row {
    position: relative;
    display: flex;
    align-items: flex-start;
    border-radius: var(--radius);
  }
  .sidebar-row:hover {
    background: var(--hover);
  }
  .sidebar-row.current {
    background: var(--selected);
  }
  .lead {
    position: absolute;
    top: 2px;
    left: calc(4px + var(--depth) * 12px);
    display: grid;
    place-items: center;
    width: 24px;
    height: 26px;
    color: var(--text-muted);
    pointer-events: none;
  }
  .lead :global(:is(label, button)) {
    pointer-events: auto;
  }
  .open {
    flex: 1;
    min-width: 0;
    padding: 5px var(--space-2) 5px calc(32px + var(--depth) * 12px);
    border-radius: inherit;
    outline-offset: -2px;
  }
  .label,
  .detail {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .label {
    font-weight: 500;
    line-height: 20px;
  }
  /* Runs' names tend to differ at their ends, so they get a second line. */
  .name {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .detail {
    color: var(--text-muted);
    font-size: var(--text-xs);
    white-space: nowrap;
  }
  .menu {
    position: absolute;
    top: 2px;
    right: 2px;
    display: flex;
    opacity: 0;
  }
  .open:has(+ .menu) {
    padding-right: 26px;
  }
  .sidebar-row:hover .menu,
  .sidebar-row:has(:global(:focus-visible)) .menu,
  .menu:has(:global([aria-expanded='true'])) {
    opacity: 1;
  }
</style>
