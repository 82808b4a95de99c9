<script lang="ts">
  interface Props {
    value: number | null;
    id?: string;
    label?: string;
    placeholder?: string;
    disabled?: boolean;
    invalid?: boolean;
    /** Null for a blank box, and NaN for text that is no number. */
    onchange: (value: number | null) => void;
  }

  let { value, id, label, placeholder, disabled, invalid, onchange }: Props = $props();
</script>

<!-- A number input would follow the system's locale, and read "0,05" or "1,000" differently from one machine to the next. -->
<input
  class="input num"
  type="text"
  inputmode="decimal"
  autocomplete="off"
  {id}
  {placeholder}
  {disabled}
  aria-label={label}
  aria-invalid={invalid}
  value={value ?? ''}
  onchange={({ currentTarget }) => onchange(currentTarget.value.trim() ? Number(currentTarget.value) : null)}
/>
