<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    help?: string;
    error?: string | null;
    /** Shown at the far end of the label's line. */
    aside?: Snippet;
    children: Snippet<[id: string]>;
  }

  let { label, help, error, aside, children }: Props = $props();

  const id = $props.id();
</script>

<div class="field">
  <div class="row">
    <label class="spacer" for={id}>{label}</label>
    {@render aside?.()}
  </div>
  {@render children(id)}
  {#if error}
    <p class="small error" role="alert">{error}</p>
  {:else if help}
    <p class="small muted">{help}</p>
  {/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 5px;
    min-width: 0;
  }
  label {
    font-weight: 500;
  }
  p {
    line-height: 1.4;
  }
  .error {
    color: var(--danger);
  }
</style>
