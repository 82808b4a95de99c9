<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import { formatShare } from '@shared/words';
  import PredictorName from '../charts/PredictorName.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import Card from '../ui/Card.svelte';
  import Term from '../ui/Term.svelte';

  let { analysis, threshold }: { analysis: Analysis; threshold: number } = $props();

  const shareOf = $derived(new Map(analysis.predictors.map(({ name, selectedShare }) => [name, selectedShare])));
</script>

<Card title="Near misses">
  {#snippet description()}
    These came closest to being <Term term="stable">stable</Term>, which takes more than {formatShare(threshold)} of the splits.
    Treat them as leads, not findings.
  {/snippet}
  <ul class="plain-list" aria-label="Near misses">
    {#each analysis.nearMisses as name (name)}
      <li><span><PredictorName {name} /></span><ShareBar share={shareOf.get(name) ?? 0} mark={threshold} /></li>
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
