<script lang="ts">
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import GroupMark from '../charts/GroupMark.svelte';
  import PredictorChips from '../charts/PredictorChips.svelte';

  /** Predictors that are together in every run. `group` is null if they move as one. */
  let { names, group }: { names: readonly string[]; group: number | null } = $props();
</script>

<div class="set">
  {#if group}
    <span class="mark"><GroupMark {group} /></span>
  {:else}
    <span class="mark muted" role="img" aria-label="They move together" title="They move together">
      <Shuffle size={14} />
    </span>
  {/if}
  <PredictorChips {names} most={5} />
</div>

<style>
  .set {
    display: flex;
    gap: var(--space-2);
    min-width: 0;
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 18px;
    height: 24px;
  }
</style>
