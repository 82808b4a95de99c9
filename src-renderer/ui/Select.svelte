<script lang="ts" generics="Value extends string">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Select } from 'bits-ui';

  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; label: string; help?: string; disabled?: boolean }[];
    onchange?: (value: Value) => void;
    id?: string;
    disabled?: boolean;
    placeholder?: string;
  }

  let { label, value = $bindable(), options, onchange, id, disabled, placeholder = 'Choose…' }: Props = $props();

  const listId = $props.id();
  const current = $derived(options.find((option) => option.value === value));
  const shown = $derived(current?.label ?? placeholder);

  function choose(chosen: string): void {
    value = chosen as Value;
    onchange?.(chosen as Value);
  }
</script>

<Select.Root type="single" bind:value={() => value, choose} {disabled}>
  <Select.Trigger class="input" {id} role="combobox" aria-label={label} aria-controls={listId} title={shown}>
    <span class="truncate" class:muted={!current}>{shown}</span>
    <ChevronDown size={14} color="var(--text-muted)" />
  </Select.Trigger>
  <Select.Portal>
    <Select.Content sideOffset={4} align="start" collisionPadding={8}>
      {#snippet child({ wrapperProps, props })}
        <div {...wrapperProps}>
          <div {...props} id={listId} class="floating" aria-label={label}>
            {#each options as option (option.value)}
              <Select.Item
                class="floating-item"
                value={option.value}
                label={option.label}
                disabled={option.disabled}
                aria-disabled={option.disabled}
              >
                <span class="spacer">
                  {option.label}
                  {#if option.help}<small>{option.help}</small>{/if}
                </span>
                <Check size={14} visibility={option.value === value ? 'visible' : 'hidden'} />
              </Select.Item>
            {/each}
          </div>
        </div>
      {/snippet}
    </Select.Content>
  </Select.Portal>
</Select.Root>

<style>
  .floating {
    min-width: var(--bits-floating-anchor-width);
    max-width: max(440px, var(--bits-floating-anchor-width));
    max-height: min(460px, var(--bits-floating-available-height));
  }
</style>
