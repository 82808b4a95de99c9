<script lang="ts">
  /** `value` runs from 0 to 1. */
  let { value, label }: { value: number; label: string } = $props();
</script>

<div role="progressbar" aria-label={label} aria-valuenow={Math.round(value * 100)}>
  <span style:width="{value * 100}%"></span>
</div>

<style>
  div {
    width: 100%;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }
  span {
    display: block;
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
    transition: width 0.2s;
  }
</style>
