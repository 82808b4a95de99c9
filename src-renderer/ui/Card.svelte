<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    description?: string | Snippet;
    level?: 2 | 3 | 4;
    /** No padding, for a table or a canvas. */
    flush?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, description, level = 3, flush = false, actions, children }: Props = $props();
</script>

<section class:flush>
  {#if title || actions}
    <header>
      <div class="heading">
        {#if title}<svelte:element this={`h${level}`}>{title}</svelte:element>{/if}
        {#if description}
          <p class="muted small">
            {#if typeof description === 'string'}{description}{:else}{@render description()}{/if}
          </p>
        {/if}
      </div>
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </header>
  {/if}
  {@render children()}
</section>

<style>
  section {
    min-width: 0;
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: var(--space-2) var(--space-4);
    margin-bottom: var(--space-3);
  }
  .heading {
    flex: 1 1 160px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .flush {
    padding: 0;
    overflow: clip;
  }
  .flush > header {
    margin: 0;
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
</style>
