<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { Remedy } from '@shared/notes';
  import Remedies from './Remedies.svelte';
  import type { RemedyProps } from './Remedies.svelte';

  /** Something that stops the user's next step, shown where they can put it right. */
  let told: { message: string; remedies?: Remedy[] } & RemedyProps = $props();
</script>

<div role="alert">
  <CircleAlert size={15} />
  <Remedies {...told} />
</div>

<style>
  div {
    display: flex;
    gap: var(--space-2);
    padding: 10px var(--space-3);
    border-radius: var(--radius);
    background: var(--danger-soft);
  }
  div > :global(.lucide) {
    margin-top: 2px;
    color: var(--danger);
  }
</style>
