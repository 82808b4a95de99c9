<script lang="ts">
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import { groupColour, inkOn } from '@shared/figures/palette';
  import { useApp } from '../state/context';

  /** With a `group`, its number leads the names; null marks a set whose group varies. */
  let { names, group }: { names: readonly string[]; group?: number | null } = $props();

  const MOST = 24;
  const app = useApp();
  let unfolded = $state(false);
</script>

<div class="chips">
  {#if group}
    <span class="mark num" style:background={groupColour(group)} style:color={inkOn(groupColour(group))}>
      <span class="sr-only">Group</span>
      {group}
    </span>
  {:else if group === null}
    <span class="mark varying" role="img" aria-label="Their group varies" title="They move together">
      <Shuffle size={11} />
    </span>
  {/if}
  <div class="names">
    {#each unfolded ? names : names.slice(0, MOST) as name (name)}
      {@const chosen = app.selectedPredictor === name}
      <button
        type="button"
        class="chip truncate"
        title={name}
        aria-pressed={chosen}
        onclick={() => (app.selectedPredictor = chosen ? null : name)}
      >
        {name}
      </button>
    {/each}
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
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    min-width: 20px;
    height: 20px;
    margin-top: 2px;
    border-radius: 10px;
    font-size: var(--text-xs);
    font-weight: 600;
  }
  .varying {
    border: 1px solid var(--border-strong);
    color: var(--text-muted);
  }
  .names {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    min-width: 0;
  }
  .chip {
    min-width: 24px;
    max-width: 100%;
    height: 24px;
    padding: 0 var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: var(--text-sm);
    text-align: center;
  }
  .chip:hover {
    border-color: var(--border-strong);
  }
  .chip[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent-text);
  }
</style>
