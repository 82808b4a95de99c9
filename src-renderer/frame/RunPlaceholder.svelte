<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Shapes from '@lucide/svelte/icons/shapes';
  import { hasAnswer } from '@shared/project';
  import { isPooled } from '@shared/settings/variants';
  import { useApp } from '../state/context';
  import { isPending, restartWith, retryRun } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Loading from '../ui/Loading.svelte';
  import Notes from '../ui/Notes.svelte';

  const ENDINGS = {
    failed: { icon: CircleAlert, tone: 'danger', title: 'This run failed' },
    cancelled: { icon: Ban, title: 'This run was cancelled', description: 'Its settings are kept.' },
    interrupted: {
      icon: CircleAlert,
      title: 'This run was interrupted',
      description: 'The project was closed before it finished. Its settings are kept.',
    },
  } as const;

  const app = useApp();

  const run = $derived(app.runSummary);
  const job = $derived(app.jobs.find(({ kind, runId }) => kind === 'run' && runId === app.runId));
</script>

{#if !run}
  <EmptyState
    icon={Shapes}
    title="No run yet"
    description="Choose a response and run the analysis. Its result appears here."
  >
    <Button variant="primary" onclick={() => app.show('setup')}>Set up a run</Button>
  </EmptyState>
{:else if app.problems.run}
  <EmptyState icon={CircleAlert} tone="danger" title="This run cannot be read" description={app.problems.run} />
{:else if hasAnswer(run)}
  <Loading label="Opening the result…" />
{:else if isPending(run)}
  <EmptyState
    icon={Shapes}
    title={run.status === 'queued' ? 'Waiting for its turn' : `Finding what acts alike on ${run.settings.response}`}
    description={isPooled(run.settings)
      ? 'The answer appears here first, and the splits then show how firm it is. You can keep working meanwhile.'
      : 'You can keep working meanwhile. The result is saved when it is ready.'}
  >
    <div class="stack progress">
      {#if job}<JobProgress {job} />{/if}
      {#if job?.advice}<Notes notes={[job.advice]} onRemedy={(remedy) => restartWith(app, run, remedy)} />{/if}
    </div>
  </EmptyState>
{:else}
  <EmptyState description={run.error ?? undefined} {...ENDINGS[run.status as keyof typeof ENDINGS]}>
    <Button variant="primary" icon={RotateCw} disabled={app.readOnly} onclick={() => retryRun(app, run.id)}>
      Run again
    </Button>
    <Button disabled={app.readOnly} onclick={() => app.openSetup()}>Change the settings</Button>
  </EmptyState>
{/if}

<style>
  .progress {
    width: 340px;
    min-height: 30px;
    text-align: left;
  }
</style>
