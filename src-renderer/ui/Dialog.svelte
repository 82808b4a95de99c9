<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    description?: string;
    width?: number;
    /** Where focus starts, if not on the first control. */
    firstFocus?: HTMLElement;
    onclose: () => void;
    footer?: Snippet;
    children?: Snippet;
  }

  let { title, description, width = 480, firstFocus, onclose, footer, children }: Props = $props();

  function onOpenAutoFocus(event: Event): void {
    if (!firstFocus) return;
    event.preventDefault();
    firstFocus.focus();
  }
</script>

<Dialog.Root bind:open={() => true, onclose}>
  <Dialog.Portal>
    <div class="scrim"></div>
    <Dialog.Content preventScroll={false} {onOpenAutoFocus}>
      {#snippet child({ props })}
        <div {...props} class="dialog" style:width="{width}px">
          <div class="heading">
            <Dialog.Title level={2} class="dialog-title">{title}</Dialog.Title>
            {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
          </div>
          {#if children}<div class="body">{@render children()}</div>{/if}
          {#if footer}<div class="row footer">{@render footer()}</div>{/if}
          <!-- Last, so that focus starts on the dialog's own first control. -->
          <div class="close"><IconButton icon={X} label="Close" onclick={onclose} /></div>
        </div>
      {/snippet}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .scrim {
    position: fixed;
    inset: 0;
    z-index: 50;
    background: var(--scrim);
  }
  .dialog {
    position: fixed;
    top: 10vh;
    right: 0;
    left: 0;
    z-index: 50;
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 32px);
    max-height: 82vh;
    margin: 0 auto;
    border-radius: 12px;
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow-raised);
  }
  .heading {
    padding: var(--space-4) 52px var(--space-3) 20px;
    overflow-wrap: anywhere;
  }
  .heading :global(.dialog-title) {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .body {
    position: relative;
    padding: var(--space-1) 20px 20px;
    overflow-y: auto;
  }
  .footer {
    justify-content: flex-end;
    padding: var(--space-3) 20px;
    border-top: 1px solid var(--border);
  }
  .close {
    position: absolute;
    top: 14px;
    right: 14px;
  }
</style>
