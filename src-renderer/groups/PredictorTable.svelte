<script lang="ts">
  import { formatFor } from '@shared/figures/numbers';
  import { groupColour } from '@shared/figures/palette';
  import type { Analysis, PredictorResult } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { describeValue } from '@shared/settings/text';
  import { standing } from '@shared/wording/findings';
  import { estimateLabel, estimateTerm } from '@shared/wording/variants';
  import { counted } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import MoreRows from '../charts/MoreRows.svelte';
  import '../charts/predictor-rows.css';
  import PredictorName from '../charts/PredictorName.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import { useApp } from '../state/context';
  import Card from '../ui/Card.svelte';
  import { searchByName } from '../ui/search';
  import SearchBox from '../ui/SearchBox.svelte';
  import Select from '../ui/Select.svelte';
  import Term from '../ui/Term.svelte';

  let { analysis, settings }: { analysis: Analysis; settings: Settings } = $props();

  const ORDERS: Record<string, { label: string; compare: (a: PredictorResult, b: PredictorResult) => number }> = {
    group: { label: 'By group', compare: () => 0 },
    name: { label: 'By name', compare: (a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }) },
    estimate: { label: 'By estimate', compare: (a, b) => b.estimate - a.estimate },
    size: { label: 'By size', compare: (a, b) => Math.abs(b.estimate) - Math.abs(a.estimate) },
    selected: { label: 'By selection', compare: (a, b) => b.selectedShare - a.selectedShare },
  };

  const app = useApp();
  const repeated = $derived(analysis.splitCount > 1);
  const orders = $derived(
    Object.entries(ORDERS).flatMap(([value, { label }]) =>
      repeated || value !== 'selected' ? [{ value, label }] : [],
    ),
  );

  const format = $derived(formatFor(analysis));
  const formatMetric = $derived(formatFor(analysis, 'metric'));

  let query = $state('');
  let order = $state('group');
  let limit = $derived(Math.min(100, Math.max(12, analysis.pairs.names.length)));
  const rows = $derived(searchByName(analysis.predictors, query).sort(ORDERS[order].compare));
  const unselected = $derived(analysis.candidates - analysis.predictors.length);
</script>

<Card title="Predictors" flush>
  {#snippet description()}
    {#if repeated}Figures are medians across the splits that selected the predictor.{/if}
    {#if unselected > 0}{counted(unselected, 'other was', 'others were')} never selected.{/if}
  {/snippet}
  {#snippet actions()}
    <div class="search"><SearchBox label="Filter predictors" placeholder="Filter" bind:value={query} /></div>
    <div class="order"><Select label="Order" bind:value={order} options={orders} /></div>
  {/snippet}
  <table class="table predictor-rows" aria-label="Predictors">
    <thead>
      <tr>
        <th>Predictor</th>
        <th><Term term="group" /></th>
        <th class="num"><Term term={estimateTerm(settings)}>{estimateLabel(settings)}</Term></th>
        <th class="num"><Term term="interval" /></th>
        <th class="num optional"><Term term="standardError" /></th>
        <th class="num optional"><Term term="metric">{describeValue('metric', settings.metric)}</Term></th>
        {#if repeated}<th class="num"><Term term="selected" /></th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, limit) as predictor (predictor.name)}
        {@const { name, group, estimate, lower, upper } = predictor}
        <tr class:selected={name === app.selectedPredictor}>
          <th scope="row"><PredictorName {name} /></th>
          <td>
            {#if group}<GroupMark {group} />{:else}<span class="small muted">{standing(predictor, analysis)}</span>{/if}
          </td>
          <td class="num">{format(estimate)}</td>
          <td class="num muted">{format(lower)} to {format(upper)}</td>
          <td class="num muted optional">{format(predictor.standardError)}</td>
          <td class="num muted optional">{formatMetric(predictor.metric)}</td>
          {#if repeated}<td class="share">
              <ShareBar share={predictor.selectedShare} colour={groupColour(group)} />
            </td>{/if}
        </tr>
      {:else}
        <tr><td colspan="7" class="muted empty">No selected predictor has “{query.trim()}” in its name.</td></tr>
      {/each}
    </tbody>
  </table>
  <MoreRows bind:limit total={rows.length} />
</Card>

<style>
  .search {
    width: 150px;
  }
  .order {
    width: 130px;
  }

  td {
    white-space: nowrap;
  }

  .share {
    width: 130px;
  }
  tbody .empty {
    padding: var(--space-4);
    white-space: normal;
  }
  /* The details pane, which takes the room, shows these two. */
  @container (max-width: 900px) {
    .optional {
      display: none;
    }
  }
</style>
