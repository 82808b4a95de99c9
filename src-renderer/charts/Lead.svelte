<script lang="ts">
  import type { Snippet } from 'svelte';

  /** The answer in words, which opens a result screen. Its first sentence is the heading. */
  let { sentences, children }: { sentences: readonly string[]; children?: Snippet } = $props();
</script>

<header>
  <h2>{sentences[0]}</h2>
  {#if sentences.length > 1}<p class="rest">{sentences.slice(1).join(' ')}</p>{/if}
  {#if children}<p class="muted small">{@render children()}</p>{/if}
</header>

<style>
  header {
    display: grid;
    gap: 6px;
    max-width: 900px;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: var(--text-xl);
    letter-spacing: -0.015em;
    line-height: 1.35;
    text-wrap: balance;
  }
  .rest {
    font-size: var(--text-lg);
  }
</style>
