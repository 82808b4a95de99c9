<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  /** A short list whose items can be removed, and perhaps edited. */
  interface Props {
    label: string;
    items: readonly string[];
    onedit?: (at: number) => void;
    onremove: (at: number) => void;
    /** Follows the last item. */
    children?: Snippet;
  }

  let { label, items, onedit, onremove, children }: Props = $props();
</script>

<div class="row chips" role="group" aria-label={label}>
  {#each items as text, at (at)}
    <span class="chip">
      {#if onedit}
        <button type="button" class="truncate text" title={text} aria-label="Edit {text}" onclick={() => onedit(at)}>
          {text}
        </button>
      {:else}
        <span class="truncate text" title={text}>{text}</span>
      {/if}
      <button type="button" class="remove" aria-label="Remove {text}" onclick={() => onremove(at)}>
        <X size={12} />
      </button>
    </span>
  {/each}
  {@render children?.()}
</div>

<style>
  .chips {
    flex-wrap: wrap;
    gap: var(--space-1);
    min-width: 0;
    max-height: 116px;
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .chip {
    display: flex;
    align-items: center;
    max-width: min(100%, 340px);
    height: 24px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent-text);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .text {
    padding-left: var(--space-2);
    border-radius: inherit;
  }
  button.text:hover {
    text-decoration: underline;
  }
  .remove {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: inherit;
  }
  .remove:hover {
    background: var(--hover);
  }
</style>
