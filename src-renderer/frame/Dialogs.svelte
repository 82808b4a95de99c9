<script lang="ts">
  import LevelsDialog from '../data/LevelsDialog.svelte';
  import StepDialog from '../data/StepDialog.svelte';
  import UpdatedDialog from '../data/UpdatedDialog.svelte';
  import { useApp } from '../state/context';
  import SweepDialog from '../sweep/SweepDialog.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import FolderDialog from './FolderDialog.svelte';
  import HelpDialog from './HelpDialog.svelte';
  import LeaveDialog from './LeaveDialog.svelte';
  import RenameDialog from './RenameDialog.svelte';

  const app = useApp();

  const onclose = (): null => (app.dialog = null);
</script>

<!-- An each block holds on to its item, so a dialog can still read its props while it closes. -->
{#each app.dialog ? [app.dialog] : [] as dialog (dialog)}
  {#if dialog.kind === 'help'}
    <HelpDialog {onclose} />
  {:else if dialog.kind === 'sweep'}
    <SweepDialog datasetId={dialog.datasetId} settings={dialog.settings} {onclose} />
  {:else if dialog.kind === 'rename'}
    <RenameDialog title={dialog.title} name={dialog.name} save={dialog.save} {onclose} />
  {:else if dialog.kind === 'leave'}
    <LeaveDialog what={dialog.what} answer={dialog.answer} {onclose} />
  {:else if dialog.kind === 'step'}
    <StepDialog place={dialog.place} {onclose} />
  {:else if dialog.kind === 'levels'}
    <LevelsDialog column={dialog.column} {onclose} />
  {:else if dialog.kind === 'updated'}
    <UpdatedDialog notes={dialog.notes} {onclose} />
  {:else if dialog.kind === 'command'}
    <Dialog title="Command" description="In a terminal, this reproduces the run exactly." width={620} {onclose}>
      <textarea
        class="input mono"
        rows="5"
        readonly
        aria-label="Command line"
        value={dialog.command}
        onfocus={(event) => event.currentTarget.select()}></textarea>
    </Dialog>
  {:else}
    <FolderDialog saving={dialog.kind === 'save-as'} {onclose} />
  {/if}
{/each}
