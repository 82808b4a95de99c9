<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { Example } from '@shared/api/views';
  import { formatCount } from '@shared/words';
  import Spinner from '../ui/Spinner.svelte';

  let { example, busy, onclick }: { example: Example; busy: boolean; onclick: () => void } = $props();
</script>

<button type="button" aria-busy={busy} {onclick}>
  <span class="row">
    <strong class="spacer">{example.title}</strong>
    <span class="go">
      {#if busy}<Spinner size={13} />{:else}<ArrowRight size={14} />{/if}
    </span>
  </span>
  <span class="muted small spacer">{example.description}</span>
  <span class="row credit">
    <span class="spacer">{example.credit}</span>
    <span class="num">{formatCount(example.rows)} × {formatCount(example.columns)}</span>
  </span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: 14px var(--space-4) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  button > span {
    width: 100%;
  }
  button:hover {
    border-color: var(--accent-text);
  }
  .go {
    display: flex;
    color: var(--text-faint);
  }
  button:hover .go {
    color: var(--accent-text);
  }
  .credit {
    margin-top: var(--space-1);
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
</style>
