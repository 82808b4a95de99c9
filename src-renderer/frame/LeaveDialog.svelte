<script lang="ts">
  import { listed } from '@shared/words';
  import { useApp } from '../state/context';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    what: 'project' | 'window';
    answer: (leave: boolean) => void;
    onclose: () => void;
  }

  let { what, answer, onclose }: Props = $props();

  const app = useApp();

  const unfinished = $derived((what === 'window' ? app.jobs : app.projectJobs).map(({ label }) => `“${label}”`));

  function close(leave: boolean): void {
    onclose();
    answer(leave);
  }
</script>

<Dialog
  title={what === 'window' ? 'Leave Kindred?' : 'Leave this project?'}
  description={unfinished.length
    ? `That stops ${listed(unfinished, 3)}. Finished runs are saved, and a stopped run keeps its settings for you to run again.`
    : 'Its work has now finished, and is saved.'}
  width={460}
  onclose={() => close(false)}
>
  {#snippet footer()}
    <Button onclick={() => close(false)}>Stay</Button>
    <Button variant="primary" onclick={() => close(true)}>{unfinished.length ? 'Stop and leave' : 'Leave'}</Button>
  {/snippet}
</Dialog>
