<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; label: string }[];
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), options, onchange }: Props = $props();

  const name = $props.id();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label class:chosen={option.value === value}>
      <input type="radio" {name} checked={option.value === value} onchange={() => choose(option.value)} />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    height: var(--control-height);
    padding: 2px;
    border-radius: 7px;
    background: var(--hover);
  }
  label {
    position: relative;
    display: grid;
    flex: auto;
    place-items: center;
    padding: 0 10px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: 5px;
    appearance: none;
    cursor: pointer;
  }
  .chosen {
    border-radius: 5px;
    background: var(--surface-raised);
    box-shadow:
      0 0 0 1px var(--border),
      var(--shadow);
    color: var(--text);
  }
  input:disabled {
    cursor: default;
  }
</style>
