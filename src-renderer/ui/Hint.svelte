<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';

  /** Underlined words that explain themselves on hover or focus. */
  let { label, help, children }: { label: string; help: string; children?: Snippet } = $props();

  const id = $props.id();
  let anchor = $state<HTMLElement>();
  let open = $state(false);

  const show = (): boolean => (open = true);
  const hide = (): boolean => (open = false);
  const keepFocus = (event: Event): void => event.preventDefault();
</script>

<!-- No white space may follow the button: it would stand between a term and its punctuation. -->
<button
  type="button"
  bind:this={anchor}
  aria-describedby={open ? id : undefined}
  onpointerenter={show}
  onpointerleave={hide}
  onfocus={show}
  onblur={hide}
  onclick={show}
>
  {#if children}{@render children()}{:else}{label}{/if}
</button>{#if open}
  <Popover.Root bind:open>
    <Popover.Portal>
      <Popover.Content
        customAnchor={anchor}
        side="top"
        sideOffset={6}
        collisionPadding={8}
        trapFocus={false}
        onOpenAutoFocus={keepFocus}
        onCloseAutoFocus={keepFocus}
      >
        {#snippet child({ wrapperProps, props })}
          <div {...wrapperProps}>
            <div {...props} {id} class="floating" role="tooltip">
              <strong>{label}</strong>
              <p class="muted">{help}</p>
            </div>
          </div>
        {/snippet}
      </Popover.Content>
    </Popover.Portal>
  </Popover.Root>
{/if}

<style>
  button {
    border-radius: 2px;
    letter-spacing: inherit;
    text-decoration: underline dotted var(--control) 1px;
    text-underline-offset: 3px;
    cursor: help;
  }
  .floating {
    max-width: 300px;
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-sm);
  }
</style>
