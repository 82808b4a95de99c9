<script lang="ts">
  import { formatCount } from '@shared/words';
  import PredictorName from './PredictorName.svelte';

  interface Props {
    names: readonly string[];
    most: number;
    label?: string;
    /** Words that follow a name, such as its stand-ins. */
    asideOf?: (name: string) => string;
  }

  let { names, most, label, asideOf }: Props = $props();

  // A link to one more name would take that name's room.
  const folds = $derived(names.length > most + 1);
  let unfolded = $state(false);
</script>

<ul class="plain-list" aria-label={label}>
  {#each folds && !unfolded ? names.slice(0, most) : names as name (name)}
    {@const aside = asideOf?.(name)}
    <li class:paired={aside}>
      <PredictorName {name} chip />
      {#if aside}<span class="small muted">{aside}</span>{/if}
    </li>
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
  .paired {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    border-radius: 5px;
    box-shadow: inset 0 0 0 1px var(--border);
  }
  .paired span {
    padding: 2px 7px 2px 6px;
  }
  .link {
    padding: 3px 4px;
  }
</style>
