<script lang="ts">
  import type { DatasetSummary } from '@shared/project';
  import { formatCount } from '@shared/words';
  import { untrack } from 'svelte';
  import { useApp } from '../state/context';
  import { cellText } from './cell-text';
  import ColumnHead from './ColumnHead.svelte';
  import { cellSource, keptSource, profileSource } from './grid-source';
  import type { PlannedColumn } from './roles';
  import { between, placesFrom, recycler, scrollToShow, stretch, trackLength, windowAt } from './scroll-axis';

  interface Props {
    dataset: DatasetSummary;
    columns: PlannedColumn[];
    /** The rows that fail these are struck out, and the profiles leave them out. */
    where: string[];
    picked: ReadonlySet<string>;
    onpick: (names: string[], picked: boolean) => void;
  }

  let { dataset, columns, where, picked, onpick }: Props = $props();

  const ROW_HEIGHT = 26;
  const HEAD_HEIGHT = 126;

  const app = useApp();
  const id = $props.id();

  let scroller = $state<HTMLElement>()!;
  let width = $state(0);
  let height = $state(0);
  let scrollLeft = $state(0);
  let scrollTop = $state(0);

  const hasSize = $derived(height > 0);
  const gutter = $derived(22 + 7 * Math.max(3, formatCount(dataset.rows).length));
  const columnWidth = $derived(Math.min(200, Math.max(144, 46 + 7 * longestName(columns))));
  const down = $derived({ count: dataset.rows, size: ROW_HEIGHT, viewport: height - HEAD_HEIGHT });
  const across = $derived({ count: columns.length, size: columnWidth, viewport: width - gutter });
  // Taken apart, so that a scroll within a row or a column only moves what is drawn.
  const { first: firstRow, length: rowCount, shift: shiftUp } = $derived(windowAt(down, scrollTop));
  const { first: firstPlace, length: placeCount, shift: shiftLeft } = $derived(windowAt(across, scrollLeft));
  const rows = $derived(placesFrom(firstRow, rowCount));
  const places = $derived(placesFrom(firstPlace, placeCount));
  const [recycleRows, recycleColumns] = [recycler(), recycler()];
  const drawnRows = $derived(recycleRows(firstRow, rowCount));
  const drawnColumns = $derived(recycleColumns(firstPlace, placeCount));

  // As text, the list compares equal after a change of role or type, and the cells already fetched are kept.
  const listing = $derived(JSON.stringify(columns.map(({ index }) => index)));
  const indices = $derived<number[]>(JSON.parse(listing));
  const { compute } = $derived(app.setup.table);
  const { response, asCategorical, asNumeric } = $derived(app.setup.settings);
  const cells = $derived(cellSource(app, dataset, compute, indices));
  const kept = $derived(keptSource(app, dataset, compute, where));
  const profiles = $derived(
    profileSource(app, indices, { datasetId: dataset.id, compute, where, response, asCategorical, asNumeric }),
  );
  /** The column that the keyboard acts on, and the one from which a range is picked. */
  let active = $derived.by(() => (void listing, 0));
  let anchor = $derived.by(() => (void listing, 0));

  $effect(() => {
    const [cellsNow, profilesNow, keptNow] = [cells, profiles, kept];
    keptNow.want(rows);
    cellsNow.want(rows, places);
    profilesNow.want(places);
    return () => (cellsNow.want([], []), profilesNow.want([]), keptNow.want([]));
  });
  // A column that has just been computed is at the far end.
  let columnCount = untrack(() => app.setup.columns.length);
  $effect(() => {
    void listing;
    const count = untrack(() => app.setup.columns.length);
    scroller.scrollLeft = count > columnCount ? scroller.scrollWidth : 0;
    columnCount = count;
  });

  $effect(() => {
    const { markedRow } = app;
    if (!markedRow || !hasSize) return;
    untrack(() => {
      if (scrollToShow(down, scrollTop, markedRow.row) === scrollTop) return;
      scroller.scrollTop = ((markedRow.row + 0.5) * ROW_HEIGHT - down.viewport / 2) / stretch(down);
    });
  });

  function longestName(among: PlannedColumn[]): number {
    return among.reduce((longest, { name }) => Math.max(longest, name.length), 0);
  }

  function pick(place: number, range: boolean): void {
    const names = between(columns, range ? anchor : place, place).map(({ name }) => name);
    onpick(names, !picked.has(columns[place].name));
    active = anchor = place;
  }

  function moveTo(place: number): void {
    active = Math.max(0, Math.min(columns.length - 1, place));
    scroller.scrollLeft = scrollToShow(across, scrollLeft, active);
  }

  const mark = (row: number): unknown => (app.markedRow = { row: Math.max(0, Math.min(dataset.rows - 1, row)) });

  function onkeydown(event: KeyboardEvent): void {
    const far = event.ctrlKey || event.metaKey;
    const scrollDown = (pixels: number): number => (scroller.scrollTop += pixels / stretch(down));
    const step = (by: number): unknown =>
      event.shiftKey ? mark(app.markedRow ? app.markedRow.row + by : firstRow) : scrollDown(by * ROW_HEIGHT);
    const actions: Record<string, () => unknown> = {
      ArrowLeft: () => moveTo(active - 1),
      ArrowRight: () => moveTo(active + 1),
      ArrowUp: () => step(-1),
      ArrowDown: () => step(1),
      PageUp: () => scrollDown(ROW_HEIGHT - down.viewport),
      PageDown: () => scrollDown(down.viewport - ROW_HEIGHT),
      Home: () => (far ? (scroller.scrollTop = 0) : moveTo(0)),
      End: () => (far ? (scroller.scrollTop = scroller.scrollHeight) : moveTo(columns.length)),
      ' ': () => pick(active, event.shiftKey),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  }
</script>

<div
  class="scroller num"
  role="grid"
  tabindex="0"
  aria-label="Data"
  aria-multiselectable="true"
  aria-rowcount={dataset.rows + 1}
  aria-colcount={columns.length + 1}
  aria-activedescendant={places.includes(active) ? `${id}-${active}` : undefined}
  style:--gutter="{gutter}px"
  style:--column-width="{columnWidth}px"
  style:--row-height="{ROW_HEIGHT}px"
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => ({ scrollLeft, scrollTop } = scroller)}
  {onkeydown}
>
  <div style:width="{gutter + trackLength(across)}px" style:height="{HEAD_HEIGHT + trackLength(down)}px" class="track">
    <!-- The view stays put while the track scrolls, so a fast scroll never shows a blank. -->
    <div class="view" style:width="{width}px" style:height="{height}px">
      <div
        class="line heads"
        role="row"
        aria-rowindex="1"
        style:height="{HEAD_HEIGHT}px"
        style:translate="{-shiftLeft}px"
      >
        <div class="gutter" role="columnheader" aria-colindex="1" style:translate="{shiftLeft}px">Row</div>
        {#each drawnColumns as { place, key } (key)}
          {@const column = columns[place]}
          <!-- The grid takes the keys for its columns. -->
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
          <div
            id="{id}-{place}"
            class="column"
            class:active={place === active}
            role="columnheader"
            aria-colindex={place + 2}
            aria-selected={picked.has(column.name)}
            onclick={(event) => pick(place, event.shiftKey)}
          >
            <ColumnHead {column} profile={profiles.at(place)} picked={picked.has(column.name)} />
          </div>
        {/each}
      </div>
      <div role="rowgroup" style:translate="{-shiftLeft}px {-shiftUp}px">
        {#each drawnRows as { place: row, key } (key)}
          <div
            class="line cells"
            class:filtered={!kept.at(row)}
            role="row"
            aria-rowindex={row + 2}
            aria-current={row === app.markedRow?.row || undefined}
          >
            <!-- Shift with an arrow key marks a row too. -->
            <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
            <div
              class="gutter"
              role="rowheader"
              title={kept.at(row) ? undefined : 'Left out by a filter'}
              style:translate="{shiftLeft}px"
              onclick={() => (row === app.markedRow?.row ? (app.markedRow = null) : mark(row))}
            >
              {formatCount(row + 1)}
            </div>
            {#each drawnColumns as { place, key } (key)}
              {@const cell = cells.at(row, place)}
              {@const { name, role } = columns[place]}
              <div
                role="gridcell"
                class="cell {role}"
                class:text={typeof cell === 'string'}
                class:missing={cell === null}
                class:picked={picked.has(name)}
                title={String(cell ?? '').length > 9 ? String(cell) : undefined}
              >
                {cell === undefined ? '' : cellText(cell)}
              </div>
            {/each}
          </div>
        {/each}
      </div>
    </div>
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    overflow: auto;
    outline: none;
    background: var(--surface);
    font-size: var(--text-sm);
    contain: strict;
    overflow-anchor: none;
  }
  .track {
    min-width: 100%;
    min-height: 100%;
  }
  .view {
    position: sticky;
    top: 0;
    left: 0;
    contain: strict;
  }
  [role='rowgroup'],
  .heads {
    width: calc(100% + 2 * var(--column-width));
    will-change: translate;
  }
  .line {
    display: flex;
    contain: strict;
  }
  .line > * {
    flex: none;
    border-right: 1px solid var(--border);
    border-bottom: 1px solid var(--border);
  }
  .heads {
    position: relative;
    z-index: 2;
    border-bottom: 1px solid var(--border-strong);
    background: var(--surface);
    user-select: none;
  }
  .heads > * {
    border-bottom: 0;
  }
  .gutter {
    z-index: 1;
    width: var(--gutter);
    padding-right: 10px;
    background: var(--surface-sunken);
    color: var(--text-faint);
    font-size: var(--text-xs);
    text-align: right;
  }
  .heads .gutter {
    display: grid;
    align-items: end;
    padding-bottom: var(--space-2);
  }
  .column {
    width: var(--column-width);
    cursor: pointer;
  }
  .column:hover {
    background: var(--hover);
  }
  .column[aria-selected='true'] {
    background: var(--selected);
  }
  .scroller:focus-visible .active {
    outline: 2px solid var(--accent-text);
    outline-offset: -2px;
  }
  .cells {
    height: var(--row-height);
    line-height: calc(var(--row-height) - 1px);
  }
  .cell {
    width: var(--column-width);
    height: var(--row-height);
    padding: 0 10px;
    overflow: hidden;
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .text {
    text-align: left;
  }
  .response,
  .event {
    font-weight: 600;
  }
  .excluded,
  .unusable {
    background: var(--bg);
    color: var(--text-faint);
  }
  .filtered > * {
    background: var(--surface-sunken);
    color: var(--text-faint);
    font-weight: 400;
    text-decoration: line-through;
  }
  [role='rowheader'] {
    cursor: pointer;
  }
  [role='rowheader']:hover {
    color: var(--accent-text);
  }
  .picked {
    background: var(--accent-soft);
  }
  [aria-current] > * {
    background: var(--selected);
    color: var(--text);
  }
  .missing {
    background: var(--warning-soft);
    color: var(--warning);
    font-size: var(--text-xs);
    font-weight: 400;
    text-align: center;
  }
</style>
