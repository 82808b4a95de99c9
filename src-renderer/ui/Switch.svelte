<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    labelHidden?: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { label, checked = $bindable(), labelHidden, disabled, onchange }: Props = $props();
</script>

<label>
  <input
    type="checkbox"
    role="switch"
    bind:checked
    {disabled}
    onchange={(event) => onchange?.(event.currentTarget.checked)}
  />
  <span class:sr-only={labelHidden}>{label}</span>
</label>

<style>
  label {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 24px;
    white-space: nowrap;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 28px;
    height: 16px;
    margin: 0;
    border-radius: 8px;
    appearance: none;
    background: radial-gradient(circle, #fff 5.5px, transparent 6.2px) 0 0 / 16px no-repeat var(--control);
    transition: background-position 0.12s;
    cursor: inherit;
  }
  input:checked {
    background-color: var(--accent);
    background-position: 12px 0;
  }
  input:disabled {
    opacity: 0.5;
  }
</style>
