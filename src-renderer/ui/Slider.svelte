<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min: number;
    max: number;
    step: number;
    disabled?: boolean;
    format?: (value: number) => string;
    onchange?: (value: number) => void;
  }

  let { label, value = $bindable(), min, max, step, disabled, format = String, onchange }: Props = $props();
</script>

<label class="row small">
  <span class="muted">{label}</span>
  <input
    type="range"
    {min}
    {max}
    {step}
    {disabled}
    bind:value
    aria-label={label}
    aria-valuetext={format(value)}
    style:--filled="{max > min ? (100 * (value - min)) / (max - min) : 0}%"
    oninput={(event) => onchange?.(event.currentTarget.valueAsNumber)}
  />
  <span class="num">{format(value)}</span>
</label>

<style>
  label {
    white-space: nowrap;
  }
  input {
    flex: 1;
    width: 110px;
    min-width: 60px;
    height: 24px;
    margin: 0;
    border-radius: var(--radius);
    appearance: none;
    background: linear-gradient(to right, var(--accent) var(--filled), var(--border-strong) 0) center / 100% 3px
      no-repeat;
    cursor: pointer;
  }
  input::-webkit-slider-thumb {
    width: 14px;
    height: 14px;
    border: 1px solid var(--control);
    border-radius: 50%;
    appearance: none;
    background: #fff;
    box-shadow: var(--shadow);
  }
  .num {
    min-width: 4ch;
  }
</style>
