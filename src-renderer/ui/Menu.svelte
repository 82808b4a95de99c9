<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import type { Icon } from './icon';
  import IconButton from './IconButton.svelte';
  import type { MenuItem } from './menu-item';

  interface Props {
    label: string;
    items: MenuItem[];
    icon?: Icon;
    iconOnly?: boolean;
    size?: 'small' | 'medium';
    align?: 'start' | 'end';
    disabled?: boolean;
    open?: boolean;
    /** A button of your own, onto which to spread the given attributes. */
    trigger?: Snippet<[Record<string, unknown>]>;
  }

  let {
    label,
    items,
    icon,
    iconOnly,
    size,
    align = 'end',
    disabled,
    open = $bindable(false),
    trigger,
  }: Props = $props();
</script>

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger {disabled}>
    {#snippet child({ props })}
      {#if trigger}
        {@render trigger(props)}
      {:else if iconOnly}
        <IconButton {...props} icon={icon ?? Ellipsis} {label} />
      {:else}
        <Button {...props} {icon} {size}>{label}<ChevronDown size={13} color="var(--text-muted)" /></Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="floating"
      style="min-width: 190px; max-width: 420px"
      aria-label={label}
      {align}
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      {#each items as item, index (index)}
        {#if item.divided}<div class="divider" role="separator"></div>{/if}
        <DropdownMenu.Item class="floating-item" disabled={item.disabled} onSelect={() => item.run()}>
          {#if item.icon}<item.icon size={14} />{/if}
          <span class="spacer" class:danger={item.danger && !item.disabled}>
            {item.label}
            {#if item.help}<small>{item.help}</small>{/if}
          </span>
          {#if item.shortcut}<span class="shortcut" aria-hidden="true">{item.shortcut}</span>{/if}
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  .divider {
    margin: var(--space-1) calc(-1 * var(--space-1));
    border-top: 1px solid var(--border);
  }
  .danger {
    color: var(--danger);
  }
  .shortcut {
    margin: 1px 0 0 var(--space-4);
    color: var(--text-faint);
    font-size: var(--text-sm);
    white-space: nowrap;
  }
</style>
