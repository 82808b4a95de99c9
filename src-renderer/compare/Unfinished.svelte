<script lang="ts">
  import { info, warning } from '@shared/notes';
  import type { RunSummary } from '@shared/project';
  import { useApp } from '../state/context';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import Notes from '../ui/Notes.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';

  let { runs }: { runs: RunSummary[] } = $props();

  const app = useApp();
  const done = $derived(runs.filter((run) => run.status === 'done').length);
  const jobs = $derived(app.jobs.filter((job) => job.kind === 'run' && runs.some((run) => run.id === job.runId)));
  const stopped = $derived(runs.filter((run) => ['failed', 'cancelled', 'interrupted'].includes(run.status)));
  const expected = $derived(runs.length - stopped.length);
  const notes = $derived(
    stopped.map(({ name, status, error }) =>
      status === 'failed'
        ? warning(status, `“${name}” failed. ${error ?? ''}`)
        : info(status, `“${name}” was ${status}.`),
    ),
  );

  async function retry(): Promise<void> {
    const runIds = stopped.map((run) => run.id);
    await app.attempt(() => Promise.all(runIds.map((runId) => app.host.call('run.retry', { runId }))));
  }
</script>

{#if done < runs.length}
  <Card>
    <div class="stack">
      {#if done < expected}
        <div class="row">
          <span class="num">{done} of {expected} runs finished</span>
          <div class="spacer">
            <ProgressBar label="Runs" value={jobs.reduce((sum, job) => sum + job.progress, done) / expected} />
          </div>
          <Button size="small" onclick={() => app.cancelJobs(jobs.map((job) => job.id))}>Cancel the rest</Button>
        </div>
      {/if}
      {#if stopped.length}
        <div class="row stopped">
          <div class="spacer"><Notes {notes} most={2} /></div>
          <Button size="small" disabled={app.readOnly} onclick={retry}>Run again</Button>
        </div>
      {/if}
    </div>
  </Card>
{/if}

<style>
  .row {
    gap: var(--space-4);
  }
  .stopped {
    align-items: flex-start;
  }
</style>
