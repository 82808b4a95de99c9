<script lang="ts">
  import { groupColour, inkOn } from '@shared/figures/palette';

  /** A group's number on its colour; a grey dot for no group. */
  let { group }: { group: number | null } = $props();

  const colour = $derived(groupColour(group));
</script>

{#if group}
  <span role="img" aria-label="Group {group}" style:background={colour} style:color={inkOn(colour)}>{group}</span>
{:else}
  <span role="img" aria-label="No group" class="none" style:color={colour}></span>
{/if}

<style>
  span {
    display: inline-grid;
    flex: none;
    place-items: center;
    min-width: 18px;
    height: 18px;
    padding: 0 3px;
    border-radius: 9px;
    font-size: var(--text-xs);
    font-weight: 600;
    line-height: 1;
  }
  .none {
    background: radial-gradient(circle, currentColor 3.5px, transparent 4.2px);
  }
</style>
