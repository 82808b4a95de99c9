<script lang="ts">
  import { formatCount } from '@shared/words';
  import PredictorName from './PredictorName.svelte';

  let { names, most, label }: { names: readonly string[]; most: number; label?: string } = $props();

  // A link to one more name would take that name's room.
  const folds = $derived(names.length > most + 1);
  let unfolded = $state(false);
</script>

<ul class="plain-list" aria-label={label}>
  {#each folds && !unfolded ? names.slice(0, most) : names as name (name)}
    <li><PredictorName {name} chip /></li>
  {/each}
  {#if folds}
    <li class="small">
      <button type="button" class="link" aria-expanded={unfolded} onclick={() => (unfolded = !unfolded)}>
        {unfolded ? 'Show fewer' : `${formatCount(names.length - most)} more`}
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
