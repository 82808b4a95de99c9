<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon';

  interface Props {
    icon?: Icon;
    title: string;
    description?: string;
    tone?: 'neutral' | 'danger';
    children?: Snippet;
  }

  let { icon: Glyph, title, description, tone = 'neutral', children }: Props = $props();
</script>

<div class="empty" role={tone === 'danger' ? 'alert' : undefined}>
  {#if Glyph}<div class="glyph" class:danger={tone === 'danger'}><Glyph size={20} /></div>{/if}
  <p class="title">{title}</p>
  {#if description}<p class="muted">{description}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    padding: var(--space-6) var(--space-5);
    text-align: center;
  }
  .glyph {
    display: grid;
    place-items: center;
    width: 44px;
    height: 44px;
    margin-bottom: var(--space-2);
    border-radius: 12px;
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  .danger {
    background: var(--danger-soft);
    color: var(--danger);
  }
  p {
    max-width: 460px;
    overflow-wrap: anywhere;
  }
  .title {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .row {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: var(--space-3);
  }
</style>
