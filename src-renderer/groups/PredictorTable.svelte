<script lang="ts">
  import { groupColour } from '@shared/figures/palette';
  import type { Analysis, PredictorResult } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { isPooled } from '@shared/settings/variants';
  import { doubtLabel, orStandIns, predictorCautions, standing, termDetail } from '@shared/wording/findings';
  import { predictorColumns, predictorTableHelp } from '@shared/wording/predictor-table';
  import { counted } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import MoreRows from '../charts/MoreRows.svelte';
  import '../charts/predictor-rows.css';
  import PredictorName from '../charts/PredictorName.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import { useApp } from '../state/context';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Hint from '../ui/Hint.svelte';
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
  const columns = $derived(predictorColumns(analysis, settings));
  const repeated = $derived(analysis.splitCount > 1);
  const orders = $derived(
    Object.entries(ORDERS).flatMap(([value, { label }]) =>
      repeated || value !== 'selected' ? [{ value, label }] : [],
    ),
  );

  let query = $state('');
  let order = $state('group');
  let limit = $derived(Math.min(100, Math.max(12, analysis.pairs.names.length)));
  const rows = $derived(searchByName(analysis.predictors, query).sort(ORDERS[order].compare));
  const unselected = $derived(analysis.candidates - analysis.predictors.length);
</script>

<Card title="Predictors" flush>
  {#snippet description()}
    {predictorTableHelp(analysis, settings)}
    {#if unselected > 0 && !isPooled(settings)}{counted(unselected, 'other was', 'others were')} never selected.{/if}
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
        {#each columns as { label, help, minor, hasInterval } (label)}
          <th class="num" class:minor><Hint {label} {help} /></th>
          {#if hasInterval}<th class="interval"><Term term="interval" /></th>{/if}
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, limit) as predictor (predictor.name)}
        {@const { name, group } = predictor}
        {@const doubt = doubtLabel(predictor)}
        <tr class:selected={name === app.selectedPredictor}>
          <th scope="row">
            <div class="name">
              <PredictorName {name} />
              {#each [orStandIns(predictor), termDetail(predictor)].filter(Boolean) as detail (detail)}
                <span class="small muted detail">{detail}</span>
              {/each}
              {#each predictorCautions(predictor) as caution (caution)}
                <Badge tone="warning"><Hint {...caution} /></Badge>
              {/each}
            </div>
          </th>
          <td>
            {#if group}
              <GroupMark {group} />
            {:else if doubt}
              <span class="small muted"><Hint {...doubt}>{standing(predictor, analysis)}</Hint></span>
            {:else}
              <span class="small muted">{standing(predictor, analysis)}</span>
            {/if}
          </td>
          {#each columns as { label, cell, share, minor, hasInterval } (label)}
            {@const [text, interval] = cell(predictor)}
            {#if share}
              <td class="share" class:minor><ShareBar share={share(predictor)} colour={groupColour(group)} /></td>
            {:else}
              <td class="num" class:minor>{text}</td>
            {/if}
            {#if hasInterval}<td class="interval small muted">{interval}</td>{/if}
          {/each}
        </tr>
      {:else}
        <tr>
          <td colspan={2 * columns.length} class="muted empty">No predictor here has “{query.trim()}” in its name.</td>
        </tr>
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

  thead th {
    white-space: normal;
    vertical-align: bottom;
  }
  thead .num :global(button) {
    text-align: right;
  }
  .name {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 6px;
    overflow-wrap: anywhere;
  }
  .table .interval {
    padding-left: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
  .share {
    width: 110px;
  }
  .table.predictor-rows tr > * {
    padding-right: var(--space-2);
  }
  .table.predictor-rows tr > :last-child {
    padding-right: var(--space-4);
  }
  tbody .empty {
    padding: var(--space-4);
    white-space: normal;
  }
  /* The details pane, which takes the room, shows these. */
  @container (max-width: 900px) {
    .minor,
    .detail {
      display: none;
    }
  }
</style>
