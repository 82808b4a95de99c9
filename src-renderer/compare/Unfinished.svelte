<script lang="ts">
  import { info, warning } from '@shared/notes';
  import type { RunSummary } from '@shared/project';
  import { useApp } from '../state/context';
  import { cancelRuns, canRetry, retryRun } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import Notes from '../ui/Notes.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';

  let { runs }: { runs: RunSummary[] } = $props();

  const app = useApp();
  const done = $derived(runs.filter((run) => run.status === 'done').length);
  const jobs = $derived(app.jobs.filter((job) => job.kind === 'run' && runs.some((run) => run.id === job.runId)));
  const stopped = $derived(runs.filter(canRetry));
  const expected = $derived(runs.length - stopped.length);
  const notes = $derived(
    stopped.map(({ name, status, error }) =>
      status === 'failed'
        ? warning(status, `“${name}” failed. ${error ?? ''}`)
        : info(status, `“${name}” was ${status}.`),
    ),
  );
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
          <Button size="small" onclick={() => cancelRuns(app, runs)}>Cancel the rest</Button>
        </div>
      {/if}
      {#if stopped.length}
        <div class="row stopped">
          <div class="spacer"><Notes {notes} most={2} /></div>
          <Button size="small" disabled={app.readOnly} onclick={() => stopped.forEach((run) => retryRun(app, run.id))}>
            Run again
          </Button>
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
