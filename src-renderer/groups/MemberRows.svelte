<script lang="ts">
  import type { PredictorResult } from '@shared/results/analysis';
  import { memberAside } from '@shared/wording/findings';
  import type { PredictorColumn } from '@shared/wording/predictor-table';
  import PredictorName from '../charts/PredictorName.svelte';

  /** A group's members, each with its figures under the headings that stand above all the cards. */
  let { members, columns, label }: { members: PredictorResult[]; columns: PredictorColumn[]; label: string } = $props();
</script>

<ul class="plain-list" aria-label={label}>
  {#each members as member (member.name)}
    <li>
      <div class="name">
        <PredictorName name={member.name} chip />
        <span class="small muted">{memberAside(member)}</span>
      </div>
      {#each columns as { label, cell, hasInterval } (label)}
        {@const [value, interval] = cell(member)}
        <span class="num figure"><span class="sr-only">{label}</span> {value}</span>
        {#if hasInterval}<span class="num small muted interval">{interval}</span>{/if}
      {/each}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 3px;
  }
  li {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) var(--figures);
    align-items: baseline;
    gap: var(--space-2);
  }
  .name {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 6px;
  }
  .figure {
    text-align: right;
  }
  .interval {
    text-align: left;
  }
</style>
