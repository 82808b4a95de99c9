<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { withoutFlags } from './without-flags';

  /** Something that stops the user's next step, shown where they can put it right. */
  let { message }: { message: string } = $props();
</script>

<div role="alert">
  <CircleAlert size={15} />
  <p>{withoutFlags(message)}</p>
</div>

<style>
  div {
    display: flex;
    gap: var(--space-2);
    padding: 10px var(--space-3);
    border-radius: var(--radius);
    background: var(--danger-soft);
    overflow-wrap: anywhere;
  }
  div > :global(.lucide) {
    margin-top: 2px;
    color: var(--danger);
  }
</style>
