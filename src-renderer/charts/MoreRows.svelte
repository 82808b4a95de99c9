<script lang="ts">
  import { formatCount } from '@shared/words';

  /** The foot of a table that shows only its first `limit` of `total` rows. */
  let { limit = $bindable(), total }: { limit: number; total: number } = $props();

  const STEP = 200;
</script>

{#if total > limit}
  <p class="row small">
    <span class="muted">Showing {formatCount(limit)} of {formatCount(total)}.</span>
    <button type="button" class="link" onclick={() => (limit += STEP)}>
      {total - limit > STEP ? `Show ${STEP} more` : 'Show all'}
    </button>
  </p>
{/if}

<style>
  p {
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
