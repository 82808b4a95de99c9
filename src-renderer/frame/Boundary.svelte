<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { toFailure } from '@shared/errors';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  /** A view that cannot be drawn leaves the rest of the window usable. */
  let { children }: { children: Snippet } = $props();
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  {@render children()}
  {#snippet failed(error, reset)}
    <EmptyState
      icon={CircleAlert}
      tone="danger"
      title="This view could not be drawn"
      description="Your project is unharmed. The cause: {toFailure(error).message}"
    >
      <Button onclick={reset}>Try again</Button>
    </EmptyState>
  {/snippet}
</svelte:boundary>
