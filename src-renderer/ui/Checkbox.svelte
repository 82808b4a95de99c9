<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';

  interface Props {
    label?: string;
    checked: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
    children?: Snippet;
  }

  let { label, checked = $bindable(), disabled, onchange, children }: Props = $props();
</script>

<label>
  <span class="box">
    <input
      type="checkbox"
      aria-label={label}
      bind:checked
      {disabled}
      onchange={(event) => onchange?.(event.currentTarget.checked)}
    />
    {#if checked}<Check size={11} />{/if}
  </span>
  {@render children?.()}
</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    cursor: pointer;
  }
  .box {
    display: grid;
    flex: none;
    place-items: center;
    color: var(--on-accent);
  }
  .box > :global(*) {
    grid-area: 1 / 1;
  }
  .box > :global(.lucide) {
    stroke-width: 3.5;
    pointer-events: none;
  }
  input {
    width: 15px;
    height: 15px;
    margin: 0;
    border: 1px solid var(--control);
    border-radius: 4px;
    appearance: none;
    background: var(--surface);
    cursor: inherit;
  }
  input:checked {
    border-color: var(--accent);
    background: var(--accent);
  }
  input:disabled {
    border-color: var(--border-strong);
    cursor: default;
  }
</style>
