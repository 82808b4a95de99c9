<script lang="ts">
  import SquareFunction from '@lucide/svelte/icons/square-function';
  import type { ColumnProfile } from '@shared/api/views';
  import { counted, formatCount, formatNumber } from '@shared/words';
  import { shortNumber } from './cell-text';
  import Histogram from './Histogram.svelte';
  import KindIcon from './KindIcon.svelte';
  import PickMark from './PickMark.svelte';
  import { KIND_LABELS, ROLE_LABELS } from './roles';
  import type { PlannedColumn } from './roles';

  interface Props {
    column: PlannedColumn;
    profile: ColumnProfile | undefined;
    picked: boolean;
  }

  let { column, profile, picked }: Props = $props();

  const correlation = $derived(column.role === 'response' ? null : (profile?.correlation ?? null));
  const allDiffer = $derived(column.kind !== 'numeric' && profile?.bars.every(({ count }) => count === 1));
  const spread = $derived(
    column.mean === null || !profile?.standardDeviation
      ? undefined
      : `Mean ${shortNumber(column.mean, 4)}, standard deviation ${shortNumber(profile.standardDeviation, 4)}`,
  );
</script>

<div class="head" data-role={column.role}>
  <div class="line name">
    <PickMark {picked} /><span class="truncate" title={column.name}>
      {column.name}
    </span>{#if column.computed}<SquareFunction
        size={13}
        color="var(--accent-text)"
        role="img"
        aria-label="Computed"
      />{/if}
  </div>
  <div class="line">
    <KindIcon kind={column.kind} />
    <span class="spacer" class:retyped={column.retyped}>
      {KIND_LABELS[column.kind]}
    </span>
    <span class="role">{column.role === 'predictor' ? '' : ROLE_LABELS[column.role]}</span>
  </div>
  <Histogram bars={allDiffer ? [] : (profile?.bars ?? [])} />
  <div class="line range" title={spread}>
    {#if profile && profile.min !== null && profile.max !== null}
      <span>{shortNumber(profile.min, 3)}</span><span>{shortNumber(profile.max, 3)}</span>
    {:else if column.levels !== null}
      {counted(column.levels, column.kind === 'categorical' ? 'level' : 'value')}
    {/if}
  </div>
  <div class="line">
    <span class="spacer" class:missing={column.missing > 0}>
      {column.missing ? `${formatCount(column.missing)} missing` : 'Complete'}
    </span>
    {#if correlation !== null}
      <span class="correlation" title="Correlation with the response" style:--size="{Math.abs(correlation) * 100}%">
        r {formatNumber(Math.round(correlation * 100) / 100, 2)}
      </span>
    {/if}
  </div>
</div>

<style>
  .head {
    --bars: color-mix(in srgb, var(--accent-text) 48%, var(--surface));
    display: grid;
    grid-template: 20px 22px 31px 18px 19px / minmax(0, 1fr);
    padding: var(--space-2) 10px 0;
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  [data-role='response'],
  [data-role='event'] {
    --bars: var(--accent);
  }
  [data-role='excluded'],
  [data-role='unusable'] {
    --bars: var(--border-strong);
  }
  .line {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    white-space: nowrap;
  }
  .name {
    gap: 6px;
    font-size: var(--text-sm);
    font-weight: 600;
  }
  .head:not([data-role='excluded'], [data-role='unusable']) .name {
    color: var(--text);
  }
  .role {
    font-weight: 550;
  }
  :is([data-role='response'], [data-role='event'], [data-role='covariate']) .role,
  .retyped {
    color: var(--accent-text);
  }
  .range {
    justify-content: space-between;
    color: var(--text-faint);
  }
  .missing {
    color: var(--warning);
    font-weight: 550;
  }
  .correlation {
    width: 46px;
    padding-bottom: 2px;
    background: linear-gradient(to right, var(--accent-text) var(--size), var(--border) 0) bottom / 100% 2px no-repeat;
    color: var(--text);
    text-align: right;
  }
</style>
