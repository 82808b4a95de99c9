<script lang="ts">
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import GroupMark from '../charts/GroupMark.svelte';
  import PredictorName from '../charts/PredictorName.svelte';

  /** With a `group`, its number leads the names; null marks a set whose group varies. */
  let { names, group }: { names: readonly string[]; group?: number | null } = $props();

  const MOST = 16;
  let unfolded = $state(false);
</script>

<div class="chips">
  {#if group}
    <span class="mark"><GroupMark {group} /></span>
  {:else if group === null}
    <span class="mark muted" role="img" aria-label="They move together" title="They move together">
      <Shuffle size={14} />
    </span>
  {/if}
  <div class="names">
    {#each unfolded ? names : names.slice(0, MOST) as name (name)}<PredictorName {name} chip />{/each}
    {#if names.length > MOST}
      <button type="button" class="link small" aria-expanded={unfolded} onclick={() => (unfolded = !unfolded)}>
        {unfolded ? 'Show fewer' : `${names.length - MOST} more`}
      </button>
    {/if}
  </div>
</div>

<style>
  .chips {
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
  .names {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    min-width: 0;
  }
</style>
