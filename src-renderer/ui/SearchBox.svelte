<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
  }

  let { label, value = $bindable(), placeholder = label, ...rest }: Props = $props();
</script>

<div>
  <Search size={14} />
  <input
    class="input"
    type="search"
    aria-label={label}
    autocomplete="off"
    spellcheck="false"
    {placeholder}
    {...rest}
    bind:value
  />
</div>

<style>
  div {
    position: relative;
    min-width: 0;
  }
  div > :global(.lucide) {
    position: absolute;
    top: 8px;
    left: 9px;
    color: var(--text-faint);
    pointer-events: none;
  }
  input {
    padding-left: 29px;
  }
  input::-webkit-search-cancel-button {
    display: none;
  }
</style>
