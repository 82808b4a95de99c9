<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    label: string;
    pressed?: boolean;
  }

  let { icon: Glyph, label, pressed, ...rest }: Props = $props();
</script>

<button type="button" aria-label={label} title={label} aria-pressed={pressed} {...rest}><Glyph size={15} /></button>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: 26px;
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  button:hover:enabled,
  button[aria-haspopup][aria-expanded='true'] {
    background: var(--hover);
    color: var(--text);
  }
  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    background: var(--selected);
    color: var(--accent-text);
  }
  button:disabled {
    opacity: 0.4;
  }
</style>
