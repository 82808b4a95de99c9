<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import Info from '@lucide/svelte/icons/info';
  import type { Remedy } from '@shared/notes';
  import type { RunSummary } from '@shared/project';
  import { splitCount } from '@shared/settings/rules';
  import { renumberingNotes } from '@shared/wording/datasets';
  import { counted, formatCount } from '@shared/words';
  import { useApp } from '../state/context';
  import { canRetry, cancelRuns, isPending, restartWith, retryRun, startRun } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import Notes from '../ui/Notes.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { describeProgress } from '../ui/time';
  import { usesOlderData } from './run-tree';

  /** What a reader must know of the run whose answer is shown: that it is unfinished, or out of date. */
  let { run, splitsDone }: { run: RunSummary; splitsDone: number } = $props();

  const app = useApp();

  const job = $derived(app.jobs.find(({ kind, runId }) => kind === 'run' && runId === run.id));
  const splits = $derived(splitCount(run.settings));
  const runAgain = (): unknown => (canRetry(run) ? retryRun(app, run.id) : startRun(app, run.datasetId, run.settings));
</script>

{#if isPending(run)}
  <section class="small" aria-label="Run status">
    <div class="row">
      <Spinner size={13} />
      <p class="spacer">
        <strong>The answer is ready.</strong> The splits, which show how firm it is, are still running.
      </p>
      {#if job}
        <div class="progress"><ProgressBar value={job.progress} label="Splits" /></div>
        <span class="muted num time">{describeProgress(job)}</span>
      {/if}
      <Button size="small" onclick={() => cancelRuns(app, [run])}>Stop and keep the answer</Button>
    </div>
    {#if job?.advice}<Notes notes={[job.advice]} onRemedy={(remedy: Remedy) => restartWith(app, run, remedy)} />{/if}
  </section>
{:else if usesOlderData(run, app.datasetSummary)}
  {@const renumbered = renumberingNotes(run.settings)}
  <section class="small" aria-label="Run status">
    <div class="row">
      <History size={14} />
      <p class="spacer">The dataset has been updated since this run, which shows the older data and its row numbers.</p>
      {#if renumbered.length > 0}
        <Button size="small" disabled={app.readOnly} onclick={() => app.openSetup()}>Set up on the new data</Button>
      {:else}
        <Button size="small" disabled={app.readOnly} onclick={() => startRun(app, run.datasetId, run.settings)}>
          Run on the new data
        </Button>
      {/if}
    </div>
    <Notes notes={renumbered} />
  </section>
{:else if app.run?.status === run.status && (splitsDone < splits || canRetry(run))}
  <section class="small" aria-label="Run status">
    <div class="row">
      <Info size={14} />
      <p class="spacer">
        This run stopped after {formatCount(splitsDone)} of {counted(splits, 'split')}. The answer does not depend on
        them.
        {run.error ?? ''}
      </p>
      <Button size="small" disabled={app.readOnly} onclick={runAgain}>Run all the splits</Button>
    </div>
  </section>
{/if}

<style>
  section {
    display: grid;
    flex: none;
    gap: var(--space-1);
    padding: 6px var(--space-4) 6px var(--space-5);
    border-bottom: 1px solid var(--border);
    background: var(--accent-soft);
  }
  .progress {
    flex: 0 1 140px;
  }
  .time {
    min-width: 104px;
    white-space: nowrap;
  }
</style>
