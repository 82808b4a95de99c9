<script lang="ts">
  import { counted, formatCount } from '@shared/words';
  import type { Snippet } from 'svelte';
  import KindIcon from './KindIcon.svelte';
  import PickMark from './PickMark.svelte';
  import { KIND_LABELS } from './roles';
  import type { PlannedColumn } from './roles';
  import { between, placesFrom, scrollToShow, trackLength, windowAt } from './scroll-axis';

  /** A list of columns to choose from. Only those in view are drawn, so its length does not matter. */
  interface Props {
    id: string;
    label: string;
    columns: PlannedColumn[];
    multiple?: boolean;
    /** The most rows in view at once. */
    rows: number;
    isPicked: (column: PlannedColumn) => boolean;
    /** Why a column cannot be chosen. */
    obstacle: (column: PlannedColumn) => string | null;
    onpick: (columns: PlannedColumn[], picked: boolean) => void;
    /** The place that the keyboard acts on. */
    active?: number;
    empty: Snippet;
  }

  let {
    id,
    label,
    columns,
    multiple = false,
    rows,
    isPicked,
    obstacle,
    onpick,
    active = $bindable(0),
    empty,
  }: Props = $props();

  const ROW_HEIGHT = 28;

  let scroller = $state<HTMLElement>();
  let scrollTop = $state(0);
  let anchor = 0;

  const axis = $derived({ count: columns.length, size: ROW_HEIGHT, viewport: rows * ROW_HEIGHT });
  const view = $derived(windowAt(axis, scrollTop));
  const places = $derived(placesFrom(view.first, view.length));

  function pick(place: number, range: boolean): void {
    const column = columns[place];
    if (!column || obstacle(column)) return;
    const chosen = between(columns, multiple && range ? anchor : place, place);
    active = anchor = place;
    onpick(chosen, !isPicked(column));
  }

  export function moveTo(place: number): void {
    active = Math.max(0, Math.min(columns.length - 1, place));
    if (scroller) scroller.scrollTop = scrollToShow(axis, scroller.scrollTop, active);
  }

  /** Also for a search box that keeps the focus, to which Space, Home and End are left. */
  export function onkeydown(event: KeyboardEvent): void {
    const own = event.target === scroller;
    const targets: Record<string, number | undefined> = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      PageDown: active + Math.floor(rows),
      PageUp: active - Math.floor(rows),
      ...(own && { Home: 0, End: columns.length }),
    };
    const target = targets[event.key];
    if (target !== undefined) moveTo(target);
    else if (event.key === 'Enter' || (own && event.key === ' ')) pick(active, event.shiftKey);
    else return;
    event.preventDefault();
  }
</script>

{#if columns.length === 0}
  <p class="muted none" {id}>{@render empty()}</p>
{:else}
  <div
    {id}
    class="list"
    class:multiple
    role="listbox"
    tabindex="0"
    aria-label={label}
    aria-multiselectable={multiple}
    aria-activedescendant={places.includes(active) ? `${id}-${active}` : undefined}
    style:max-height="{axis.viewport}px"
    bind:this={scroller}
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
    {onkeydown}
    {@attach (list) => void (scrollTop = list.scrollTop)}
  >
    <div style:height="{trackLength(axis)}px" style:padding-top="{view.first * ROW_HEIGHT}px">
      {#each places as place (place)}
        {@const column = columns[place]}
        {@const reason = obstacle(column)}
        <!-- The list takes the keys for its options. -->
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          id="{id}-{place}"
          class="row option"
          class:active={place === active}
          role="option"
          aria-selected={isPicked(column)}
          aria-disabled={reason !== null}
          aria-setsize={columns.length}
          aria-posinset={place + 1}
          style:height="{ROW_HEIGHT}px"
          onclick={(event) => pick(place, event.shiftKey)}
        >
          {#if multiple}<span class="mark"><PickMark picked={isPicked(column)} /></span>{/if}
          <span class="truncate spacer" title={column.name}>{column.name}</span>
          {#if column.missing > 0 && !reason}<span class="aside missing">
              {formatCount(column.missing)} missing
            </span>{/if}
          <span class="aside">
            {reason ??
              (column.kind === 'categorical' && column.levels
                ? counted(column.levels, 'level')
                : KIND_LABELS[column.kind])}
          </span>
          <KindIcon kind={column.kind} />
        </div>
      {/each}
    </div>
  </div>
{/if}

<style>
  .list {
    overflow-y: auto;
    outline: none;
    overflow-anchor: none;
    user-select: none;
  }
  .none {
    padding: var(--space-5);
    overflow-wrap: anywhere;
    text-align: center;
  }
  .option {
    padding: 0 var(--space-2);
    border-radius: 5px;
    cursor: pointer;
  }
  .option:hover,
  .list:not(.multiple) .active {
    background: var(--hover);
  }
  .list:not(.multiple) [aria-selected='true'] {
    color: var(--accent-text);
    font-weight: 600;
  }
  .list:focus-visible .active {
    outline: 2px solid var(--accent-text);
    outline-offset: -2px;
  }
  .option[aria-disabled='true'] {
    color: var(--text-faint);
    cursor: default;
  }
  [aria-disabled='true'] .mark {
    opacity: 0.35;
  }
  .aside {
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 400;
    white-space: nowrap;
  }
  .missing {
    color: var(--warning);
  }
</style>
