<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { isPooled } from '@shared/settings/variants';
  import { orStandIns } from '@shared/wording/findings';
  import { belowCertainty, exactShare } from '@shared/words';
  import PredictorName from '../charts/PredictorName.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import Card from '../ui/Card.svelte';
  import Term from '../ui/Term.svelte';

  let { analysis, settings }: { analysis: Analysis; settings: Settings } = $props();

  const needed = $derived(isPooled(settings) ? settings.probability : settings.threshold);
  const rows = $derived(analysis.nearMisses.map((name) => analysis.predictors.find((row) => row.name === name)!));
</script>

<Card title="Near misses">
  {#snippet description()}
    {#if isPooled(settings)}
      These came closest to being a <Term term="finding">finding</Term>, which takes a probability above
      {exactShare(needed)} and a coefficient that is clearly not zero.
    {:else}
      These came closest to being <Term term="stable">stable</Term>, which takes more than {exactShare(needed)} of the splits.
    {/if}
    Treat them as hints only.
  {/snippet}
  <ul class="plain-list" aria-label="Near misses">
    {#each rows as row (row.name)}
      <li>
        <span><PredictorName name={row.name} /> <span class="small muted">{orStandIns(row, 1)}</span></span>
        <ShareBar
          share={row.probability === undefined ? row.selectedShare : belowCertainty(row.probability)}
          mark={needed}
        />
      </li>
    {/each}
  </ul>
</Card>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.2fr);
    align-items: center;
    gap: var(--space-3);
    padding: 1px 0;
  }
</style>
