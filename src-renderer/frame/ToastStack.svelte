<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Remedy } from '@shared/notes';
  import { useApp } from '../state/context';
  import type { Toast } from '../state/toasts.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Remedies from '../ui/Remedies.svelte';

  const { toasts } = useApp();

  function act({ id, action }: Toast): void {
    toasts.dismiss(id);
    action?.run();
  }

  function fix({ id, onRemedy }: Toast, remedy: Remedy): void {
    toasts.dismiss(id);
    onRemedy?.(remedy);
  }
</script>

<section aria-label="Messages" aria-live="polite">
  {#each toasts.shown as toast (toast.id)}
    <div class="toast" role={toast.tone === 'error' ? 'alert' : undefined}>
      {#if toast.tone === 'error'}<CircleAlert size={15} color="var(--danger)" />{/if}
      <Remedies
        message={toast.message}
        remedies={toast.remedies}
        onRemedy={toast.onRemedy && ((remedy) => fix(toast, remedy))}
      />
      {#if toast.action}
        <button type="button" class="link" onclick={() => act(toast)}>{toast.action.label}</button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => toasts.dismiss(toast.id)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    right: var(--space-4);
    bottom: var(--space-4);
    z-index: 80;
    display: grid;
    justify-items: end;
    gap: var(--space-2);
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 10px;
    max-width: 480px;
    padding: var(--space-2) var(--space-2) var(--space-2) 14px;
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow-raised);
    pointer-events: auto;
    animation: rise 0.15s ease-out;
  }
  .link {
    white-space: nowrap;
  }
  @keyframes rise {
    from {
      transform: translateY(8px);
    }
  }
</style>
