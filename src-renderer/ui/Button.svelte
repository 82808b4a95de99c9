<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';
  import Spinner from './Spinner.svelte';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'default' | 'ghost';
    size?: 'small' | 'medium';
    icon?: Icon;
    busy?: boolean;
    /** For a label that holds a user's names, and so can be long. */
    wraps?: boolean;
  }

  let { variant = 'default', size = 'medium', icon: Glyph, busy, wraps, disabled, children, ...rest }: Props = $props();
</script>

<button type="button" {...rest} class:wraps data-variant={variant} data-size={size} disabled={disabled || busy}>
  {#if busy}<Spinner size={13} />{:else if Glyph}<Glyph size={14} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover:enabled {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  button:disabled {
    opacity: 0.5;
  }
  [data-size='small'] {
    height: 26px;
    padding: 0 9px;
    font-size: var(--text-sm);
  }
  .wraps {
    flex: 0 1 auto;
    height: auto;
    min-height: 26px;
    padding-block: 3px;
    text-align: left;
    white-space: normal;
  }
  [data-variant='primary'] {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  button[data-variant='primary']:hover:enabled {
    background: var(--accent-hover);
  }
  [data-variant='ghost'] {
    border-color: transparent;
    background: none;
    box-shadow: none;
    color: var(--text-muted);
  }
</style>
