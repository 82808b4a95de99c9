<script lang="ts">
  import { measuresOf } from '@shared/figures/network-scene';
  import type { EdgeMeasure } from '@shared/figures/network-scene';
  import { sharedFormat } from '@shared/figures/numbers';
  import { groupColour } from '@shared/figures/palette';
  import { leadingPredictors } from '@shared/figures/rows';
  import type { Analysis, PredictorResult } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { comparesFactors } from '@shared/settings/variants';
  import GroupMark from '../charts/GroupMark.svelte';
  import PredictorName from '../charts/PredictorName.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import Term from '../ui/Term.svelte';

  /** `row` is the predictor's place in `analysis.pairs`. */
  let { analysis, settings, row }: { analysis: Analysis; settings: Settings; row: number } = $props();

  const MOST = 6;
  // Edge weights say least, so they are listed only when there is nothing else.
  const measures = $derived(measuresOf(analysis).filter((measure, at) => at === 0 || measure !== 'weight'));

  // A near miss shares few splits with anything, so its agreement says little: stable predictors come first.
  const companionsBy = (measure: EdgeMeasure): (PredictorResult & { value: number })[] =>
    leadingPredictors(analysis)
      .flatMap((other, column) => {
        const value = analysis.pairs[measure]![row][column];
        return column === row || !value ? [] : [{ ...other, value }];
      })
      .sort((a, b) => (measure === 'agreement' ? +b.stable - +a.stable : 0) || Math.abs(b.value) - Math.abs(a.value))
      .slice(0, MOST);
</script>

{#each measures as measure (measure)}
  {@const companions = companionsBy(measure)}
  {@const format = sharedFormat(
    companions.map(({ value }) => value),
    measure === 'correlation' ? 2 : 3,
  )}
  {#if companions.length > 0}
    <section>
      <h3 class="eyebrow">
        {#if measure === 'correlation'}
          Most correlated with
        {:else if measure === 'agreement'}
          <Term term="agreement" /> with others
        {:else if comparesFactors(settings)}
          Largest interaction shares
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
{/each}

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
