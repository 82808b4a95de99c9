<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Note } from '@shared/notes';
  import Refusal from '../setup/Refusal.svelte';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { startRun } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notes from '../ui/Notes.svelte';

  let { notes, onclose }: { notes: Note[]; onclose: () => void } = $props();

  const app = useApp();

  const check = latest(
    () =>
      app.dataset && app.setup.settings.response ? { datasetId: app.dataset.id, settings: app.setup.settings } : null,
    (input) => app.host.call('setup.check', input),
  );

  function run(): void {
    onclose();
    void startRun(app, app.datasetId!, app.setup.settings);
  }
</script>

<Dialog
  title="Updated “{app.datasetSummary?.name}”"
  description="Its set-up and its runs are kept."
  width={520}
  {onclose}
>
  <div class="stack">
    <Notes {notes} />
    {#if check.failure}<Refusal failure={check.failure} onleave={onclose} />{/if}
  </div>
  {#snippet footer()}
    <Button onclick={() => (onclose(), app.show('setup'))}>Open Set-up</Button>
    <Button variant="primary" icon={Play} disabled={!check.value || check.pending} onclick={run}>Run again</Button>
  {/snippet}
</Dialog>
