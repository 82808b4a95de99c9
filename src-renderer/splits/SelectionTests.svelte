<script lang="ts">
  import type { SelectionPath } from '@shared/results/split';
  import type { Settings } from '@shared/settings/definitions';
  import { counted, formatCount, formatNumber } from '@shared/words';
  import MoreRows from '../charts/MoreRows.svelte';
  import '../charts/predictor-rows.css';
  import PredictorName from '../charts/PredictorName.svelte';
  import { useApp } from '../state/context';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Term from '../ui/Term.svelte';

  interface Props {
    tests: SelectionPath['tTests'];
    settings: Settings;
    candidates: number;
  }

  let { tests, settings, candidates }: Props = $props();

  const app = useApp();
  const keptCount = $derived(tests.filter(({ kept }) => kept).length);
  let limit = $derived(Math.min(keptCount + 5, 30));
  const ordered = $derived([...tests].sort((a, b) => Math.abs(b.t) - Math.abs(a.t)));
  const adjustment = $derived(
    {
      fdr: `as a false discovery rate over ${counted(candidates, 'candidate')}`,
      bonferroni: `divided among ${counted(candidates, 'candidate')}`,
      none: 'with no adjustment',
    }[settings.selectionAdjust],
  );
</script>

<Card title="Selection tests" flush>
  {#snippet description()}
    Of the chosen model’s {counted(tests.length, 'predictor')}, {formatCount(keptCount)} passed a <Term term="tTest" /> at
    level {settings.selectionAlpha}, {adjustment}.
  {/snippet}
  <table class="table predictor-rows" aria-label="Selection tests">
    <thead>
      <tr>
        <th>Predictor</th>
        <th class="num"><Term term="tTest">t</Term></th>
        <th class="num"><Term term="pValue" /></th>
        <th>Outcome</th>
      </tr>
    </thead>
    <tbody>
      {#each ordered.slice(0, limit) as { name, t, p, kept } (name)}
        <tr class:selected={name === app.selectedPredictor}>
          <th scope="row"><PredictorName {name} /></th>
          <td class="num">{formatNumber(t, 2)}</td>
          <td class="num">{p < 1e-4 ? '< 0.0001' : formatNumber(p, 4)}</td>
          <td>
            {#if kept}<Badge tone="success">Kept</Badge>{:else}<Badge>Dropped</Badge>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <MoreRows bind:limit total={tests.length} />
</Card>

<style>
  tr > :last-child {
    width: 20%;
    padding-left: var(--space-6);
  }
</style>
