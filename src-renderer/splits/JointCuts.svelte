<script lang="ts">
  import type { SplitGrouping } from '@shared/results/split';
  import type { Settings } from '@shared/settings/definitions';
  import { counted, formatFixed } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import '../charts/predictor-rows.css';
  import PredictorChips from '../charts/PredictorChips.svelte';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Term from '../ui/Term.svelte';

  interface Props {
    title: string;
    cuts: NonNullable<SplitGrouping['cuts']>;
    groupOf: ReadonlyMap<string, number>;
    settings: Settings;
  }

  let { title, cuts, groupOf, settings }: Props = $props();

  const groups = $derived([...new Set(groupOf.values())].sort((a, b) => (a || Infinity) - (b || Infinity)));
  const membersOf = (group: number): string[] => [...groupOf.keys()].filter((name) => groupOf.get(name) === group);
</script>

<Card {title} flush>
  {#snippet description()}
    The predictors are ranked by their <Term term="metric">metric</Term>, and the ranking is cut into ever more groups
    until the best cut fits.
    {#if settings.tau > 0}Neighbouring groups within the tolerance of {settings.tau} are then merged.{/if}
  {/snippet}
  <table class="table predictor-rows" aria-label={title}>
    <thead>
      <tr>
        <th>Best cut into</th>
        <th class="num"><Term term="misfit" /></th>
        <th class="num"><Term term="cutoff" /></th>
        <th>Outcome</th>
      </tr>
    </thead>
    <tbody>
      {#each cuts as { groups: count, misfit, cutoff }, index (count)}
        <tr>
          <th scope="row">{counted(count, 'group')}</th>
          <td class="num">{formatFixed(misfit, 2)}</td>
          <td class="num muted">{formatFixed(cutoff, 2)}</td>
          <td>
            {#if index === cuts.length - 1}
              <Badge tone="success">Accepted</Badge>
            {:else}
              <Badge>{misfit === null ? 'Would mix signs' : 'Rejected'}</Badge>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div class="groups">
    {#each groups as group (group)}
      <div class="row"><GroupMark {group} /><PredictorChips names={membersOf(group)} most={12} /></div>
    {/each}
  </div>
</Card>

<style>
  tbody tr {
    height: 32px;
  }
  tr > :last-child {
    width: 30%;
    padding-left: var(--space-6);
  }
  .groups {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
