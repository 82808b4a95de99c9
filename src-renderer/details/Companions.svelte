<script lang="ts">
  import { measuresOf } from '@shared/figures/network-scene';
  import { sharedFormat } from '@shared/figures/numbers';
  import { groupColour } from '@shared/figures/palette';
  import { leadingPredictors } from '@shared/figures/rows';
  import type { Analysis } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';

  import GroupMark from '../charts/GroupMark.svelte';
  import PredictorName from '../charts/PredictorName.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import Term from '../ui/Term.svelte';

  /** `row` is the predictor's place in `analysis.pairs`. */
  let { analysis, settings, row }: { analysis: Analysis; settings: Settings; row: number } = $props();

  const MOST = 10;
  const measure = $derived(measuresOf(analysis)[0]);

  // A near miss shares few splits with anything, so its agreement says little: stable predictors come first.
  const companions = $derived(
    leadingPredictors(analysis)
      .flatMap((other, column) => {
        const value = analysis.pairs[measure]?.[row][column] ?? null;
        return column === row || value === null || value === 0 ? [] : [{ ...other, value }];
      })
      .sort((a, b) => +b.stable - +a.stable || b.value - a.value)
      .slice(0, MOST),
  );
  const format = $derived(sharedFormat(companions.map(({ value }) => value)));
</script>

{#if companions.length > 0}
  <section>
    <h3 class="eyebrow">
      {#if measure === 'agreement'}
        <Term term="agreement" /> with others
      {:else if settings.weight === 'interaction'}
        Largest <Term term="interactionShare">interaction shares</Term>
      {:else}
        Largest <Term term="edgeWeight">edge weights</Term>
      {/if}
    </h3>
    <ul class="plain-list small">
      {#each companions as { name, group, value } (name)}
        <li>
          <GroupMark {group} />
          <span><PredictorName {name} /></span>
          {#if measure === 'agreement'}
            <span class="bar"><ShareBar share={value} colour={groupColour(group)} /></span>
          {:else}
            <span class="num">{format(value)}</span>
          {/if}
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  ul {
    margin-top: var(--space-1);
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
    padding: 1px 0;
  }
  .bar {
    width: 84px;
  }
</style>
