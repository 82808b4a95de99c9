<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { isPooled } from '@shared/settings/variants';
  import { predictorColumns } from '@shared/wording/predictor-table';
  import Hint from '../ui/Hint.svelte';
  import Term from '../ui/Term.svelte';
  import GroupCard from './GroupCard.svelte';

  let { analysis, settings }: { analysis: Analysis; settings: Settings } = $props();

  /** More findings than this would not fit on the first screen with a row each. */
  const MOST_ROWS = 12;

  const hasRows = $derived(
    isPooled(settings) && analysis.predictors.filter(({ stable }) => stable).length <= MOST_ROWS,
  );
  const columns = $derived(hasRows ? predictorColumns(analysis, settings).filter(({ minor }) => !minor) : []);
</script>

<div class="cards">
  {#if hasRows}
    <div class="headings small muted">
      {#each columns as { label, help, hasInterval } (label)}
        <span><Hint {label} {help} /></span>
        {#if hasInterval}<span class="interval"><Term term="interval" /></span>{/if}
      {/each}
    </div>
  {/if}
  {#each analysis.groups.keys() as index (index)}<GroupCard number={index + 1} {analysis} {settings} {columns} />{/each}
  {#if analysis.ungrouped.length > 0}<GroupCard number={null} {analysis} {settings} {columns} />{/if}
</div>

<style>
  .cards {
    /* The probability, the effect, its interval and the estimate. */
    --figures: 64px 76px 128px 104px;
    display: grid;
    gap: 6px;
  }
  .headings {
    display: grid;
    grid-template-columns: var(--figures);
    align-items: end;
    justify-content: end;
    gap: var(--space-2);
    padding-right: calc(var(--space-4) + 1px);
    text-align: right;
  }
  .interval {
    text-align: left;
  }
</style>
