<script lang="ts">
  import { useApp } from '../state/context';

  /** A predictor's name, which selects it in every view. */
  let { name, chip = false }: { name: string; chip?: boolean } = $props();

  const app = useApp();
  const selected = $derived(app.selectedPredictor === name);
</script>

<button
  type="button"
  class:chip
  aria-pressed={selected}
  onclick={() => (app.selectedPredictor = selected ? null : name)}
>
  {name}
</button>

<style>
  button {
    min-width: 24px;
    max-width: 100%;
    min-height: 24px;
    border-radius: 5px;
    overflow-wrap: anywhere;
  }
  button:hover,
  [aria-pressed='true'] {
    color: var(--accent-text);
  }
  .chip {
    padding: 2px 7px;
    border: 1px solid var(--border);
    background: var(--surface-sunken);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .chip[aria-pressed='true'] {
    border-color: var(--accent-text);
    background: var(--selected);
  }
</style>
