<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  /** The look of a checkbox, for an item whose list holds the focus and tells its state. */
  let { picked }: { picked: boolean } = $props();
</script>

<span class:picked>
  {#if picked}<Check size={11} />{/if}
</span>

<style>
  span {
    display: grid;
    flex: none;
    place-items: center;
    width: 15px;
    height: 15px;
    border: 1px solid var(--control);
    border-radius: 4px;
    background: var(--surface);
  }
  .picked {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  span > :global(.lucide) {
    stroke-width: 3.5;
  }
</style>
