<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { ImportPreview } from '@shared/import-options';
  import { formatCount } from '@shared/words';
  import { cellText } from '../data/cell-text';
  import KindIcon from '../data/KindIcon.svelte';
  import { KIND_LABELS } from '../data/roles';
  import IconButton from '../ui/IconButton.svelte';

  let { preview, onedit }: { preview: ImportPreview; onedit: (column: string) => void } = $props();
</script>

<!-- Focus lets the keyboard scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section tabindex="0" aria-label="Preview">
  <table class="table small">
    <thead>
      <tr>
        {#each preview.columns as { name, kind, missing }, index (index)}
          <th scope="col" class:num={kind === 'numeric'}>
            <div class="head">
              <span class="name spacer truncate" title={name}>{name}</span>
              <IconButton icon={SlidersHorizontal} label="Options for {name}" onclick={() => onedit(name)} />
            </div>
            <div class="kind">
              <KindIcon {kind} />{KIND_LABELS[kind]}
              {#if missing > 0 && preview.rowCount !== null}<span class="gaps">
                  {formatCount(missing)} missing
                </span>{/if}
            </div>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.rows as row, index (index)}
        <tr>
          {#each row as cell, place (place)}
            <td
              class="truncate"
              class:num={typeof cell === 'number'}
              class:gap={cell === null}
              title={typeof cell === 'string' ? cell : undefined}
            >
              {cellText(cell)}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  section {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
    background: var(--surface);
  }
  table {
    width: auto;
  }
  th,
  table td {
    min-width: 96px;
    max-width: 260px;
    border-right: 1px solid var(--border);
    border-bottom: 1px solid var(--border);
  }
  table th {
    padding-block: var(--space-2);
    border-bottom-color: var(--border-strong);
  }
  table td {
    padding-block: var(--space-1);
  }
  .head {
    display: flex;
    align-items: center;
    margin: -4px -8px -2px 0;
  }
  .name {
    color: var(--text);
    font-weight: 600;
  }
  .kind {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    font-size: var(--text-xs);
    font-weight: 400;
  }
  .gaps {
    color: var(--warning);
  }
  td.gap {
    background: var(--warning-soft);
    color: var(--warning);
    font-size: var(--text-xs);
    text-align: center;
  }
</style>
