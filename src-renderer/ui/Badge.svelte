<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'neutral' | 'accent' | 'success' | 'warning' | 'danger';
    title?: string;
    children: Snippet;
  }

  let { tone = 'neutral', title, children }: Props = $props();
</script>

<span data-tone={tone} {title}>{@render children()}</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 20px;
    padding: 0 7px;
    border-radius: 10px;
    background: var(--hover);
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 550;
    white-space: nowrap;
  }
  [data-tone='accent'] {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  [data-tone='success'] {
    background: var(--success-soft);
    color: var(--success);
  }
  [data-tone='warning'] {
    background: var(--warning-soft);
    color: var(--warning);
  }
  [data-tone='danger'] {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
