<script lang="ts">
  import { formatCount } from '@shared/words';
  import PredictorName from './PredictorName.svelte';

  let { names, label }: { names: readonly string[]; label?: string } = $props();

  const MOST = 24;
  let unfolded = $state(false);
</script>

<ul class="plain-list" aria-label={label}>
  {#each unfolded ? names : names.slice(0, MOST) as name (name)}
    <li><PredictorName {name} chip /></li>
  {/each}
  {#if names.length > MOST}
    <li class="small">
      <button type="button" class="link" aria-expanded={unfolded} onclick={() => (unfolded = !unfolded)}>
        {unfolded ? 'Show fewer' : `${formatCount(names.length - MOST)} more`}
      </button>
    </li>
  {/if}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
    min-width: 0;
  }
  .link {
    padding: 3px 4px;
  }
</style>
