<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { useApp } from '../state/context';
  import { openFile } from '../state/project-actions';
  import EmptyState from '../ui/EmptyState.svelte';
  import Loading from '../ui/Loading.svelte';
  import { isTyping } from './typing';

  const app = useApp();

  /** Entering a child fires before leaving its parent, so the two are counted. */
  let depth = $state(0);

  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function take(files: File[]): void {
    app.dialog = null;
    void openFile(app, files[0]);
    if (files.length > 1) app.toasts.show(`Files are opened one at a time. This is ${files[0].name}.`);
  }

  function ondrop(event: DragEvent): void {
    depth = 0;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  }

  function onpaste(event: ClipboardEvent): void {
    if (isTyping(event) || app.dialog || !event.clipboardData) return;
    event.preventDefault();
    // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
    const text = event.clipboardData.getData('text/plain');
    const files = [...event.clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
    if (files.length) take(files);
    else if (/[\r\n]/.test(text.trim())) take([new File([text], 'Pasted table.txt')]);
    else app.toasts.show('The clipboard holds no table. Copy the cells with their header row, then paste again.');
  }
</script>

<svelte:window
  ondragenter={(event) => carriesFiles(event) && depth++}
  ondragleave={(event) => carriesFiles(event) && (depth = Math.max(0, depth - 1))}
  ondragover={(event) => carriesFiles(event) && event.preventDefault()}
  {ondrop}
  {onpaste}
/>

{#if depth > 0}
  <div class="veil">
    <EmptyState icon={FileUp} title="Drop to open" description="A table is imported; a Kindred project is opened." />
  </div>
{:else if app.receiving}
  <div class="receiving"><Loading label="Reading {app.receiving}…" /></div>
{/if}

<style>
  .veil,
  .receiving {
    position: fixed;
    z-index: 70;
    display: flex;
    background: color-mix(in srgb, var(--bg) 92%, transparent);
  }
  .veil {
    inset: var(--space-2);
    border: 2px dashed var(--accent-text);
    border-radius: 14px;
    pointer-events: none;
  }
  .receiving {
    inset: 0;
    animation: wait 0.3s step-end;
  }
  @keyframes wait {
    from {
      opacity: 0;
    }
  }
</style>
