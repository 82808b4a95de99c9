<script lang="ts">
  import type { EdgeMeasure } from '@shared/figures/network-scene';
  import type { Settings } from '@shared/settings/definitions';
  import { describeValue } from '@shared/settings/text';
  import Term from '../ui/Term.svelte';

  let { settings, measure, nearMisses }: { settings: Settings; measure: EdgeMeasure; nearMisses: boolean } = $props();

  const edgeTerm = $derived(
    measure === 'agreement' ? 'agreement' : settings.weight === 'interaction' ? 'interactionShare' : 'edgeWeight',
  );
</script>

<ul class="plain-list small muted" aria-label="Key">
  <li>
    <svg width="24" height="14" aria-hidden="true">
      <circle cx="4" cy="7" r="3.5" /><circle cx="16" cy="7" r="6.5" />
    </svg>
    <Term term="metric">{describeValue('metric', settings.metric)}</Term>
  </li>
  <li>
    <svg width="20" height="14" aria-hidden="true"><path d="M0 6.6 20 5v4L0 7.4z" /></svg>
    <Term term={edgeTerm} />
  </li>
  {#if nearMisses}
    <li>
      <svg width="14" height="14" aria-hidden="true"><circle class="hollow" cx="7" cy="7" r="5" /></svg>
      <Term term="nearMiss" />
    </li>
  {/if}
</ul>

<style>
  ul,
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  ul {
    gap: var(--space-4);
  }
  svg {
    fill: var(--control);
  }
  .hollow {
    fill: none;
    stroke: var(--control);
    stroke-width: 2;
  }
</style>
