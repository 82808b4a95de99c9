<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    description?: string;
    wide?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, description, wide = false, actions, children }: Props = $props();
</script>

<div class="scroller">
  <div class="page" class:wide>
    {#if title || actions}
      <header>
        <div class="spacer">
          {#if title}<h2>{title}</h2>{/if}
          {#if description}<p class="muted">{description}</p>{/if}
        </div>
        {#if actions}<div class="row">{@render actions()}</div>{/if}
      </header>
    {/if}
    {@render children()}
  </div>
</div>

<style>
  .scroller {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }
  .page {
    display: flex;
    flex-direction: column;
    gap: var(--space-4);
    max-width: 1180px;
    margin: 0 auto;
    padding: var(--space-5) var(--space-5) var(--space-6);
  }
  .wide {
    max-width: 1680px;
  }
  header {
    display: flex;
    align-items: flex-start;
    gap: var(--space-4);
  }
  h2 {
    font-size: var(--text-xl);
    letter-spacing: -0.015em;
    line-height: 1.35;
  }
  p {
    max-width: 80ch;
    margin-top: 2px;
  }
</style>
