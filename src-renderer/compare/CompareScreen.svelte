<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { listed } from '@shared/words';
  import { GLOSSARY } from '../glossary';
  import { useApp } from '../state/context';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Loading from '../ui/Loading.svelte';
  import Page from '../ui/Page.svelte';
  import { distinctNames, sweptLabels } from './columns';
  import { ComparedRuns } from './compared-runs.svelte';
  import ComparisonView from './ComparisonView.svelte';
  import RunPicker from './RunPicker.svelte';
  import Unfinished from './Unfinished.svelte';

  const app = useApp();
  const compared = new ComparedRuns(app);
  let picking = $state(false);

  const { chosen, sweep } = $derived(compared);
  /** The run whose settings a new sweep starts from. */
  const base = $derived(chosen[0] ?? app.runSummary ?? app.project?.runs.at(-1));
  const working = $derived(chosen.some((run) => run.status === 'queued' || run.status === 'running'));
  const heading = $derived.by(() => {
    if (chosen.length < 2)
      return ['Choose runs', 'Tick two or more, to see which groups survive a change of settings.'];
    if (!sweep) return [`${chosen.length} runs`, listed(distinctNames(chosen), 5)];
    const dataset = app.project?.datasets.find(({ id }) => id === sweep.datasetId);
    return [
      `Sweep of ${sweptLabels(sweep)}`,
      `${chosen.length} runs for ${chosen[0].settings.response} in ${dataset?.name}`,
    ];
  });
</script>

{#snippet sweepButton(variant: 'primary' | 'default')}
  {#if base && !app.readOnly}
    <Button
      {variant}
      icon={Grid3x3}
      title={GLOSSARY.sweep.help}
      onclick={() => app.openSweep(base.datasetId, base.settings)}
    >
      New sweep…
    </Button>
  {/if}
{/snippet}

{#if (app.project?.runs.length ?? 0) < 2}
  <EmptyState
    icon={GitCompareArrows}
    title="Nothing to compare yet"
    description={base
      ? 'Comparing takes two runs. A sweep makes several at once, over a setting such as the tolerance or the seed, and shows which predictors stay together.'
      : 'Run an analysis first. Then come back to see which groups survive a change of settings.'}
  >
    {@render sweepButton('primary')}
    {#if app.datasetId === null}
      <Button variant="primary" onclick={() => app.show('start')}>Open a table or an example</Button>
    {:else}
      <Button onclick={() => app.openSetup()}>Set up a run</Button>
    {/if}
  </EmptyState>
{:else}
  <Page title={heading[0]} description={heading[1]}>
    {#snippet actions()}
      {#if chosen.length > 1}<Button icon={ListChecks} onclick={() => (picking = true)}>Choose runs…</Button>{/if}
      {@render sweepButton('default')}
    {/snippet}
    {#if chosen.length < 2}
      <Card><RunPicker /></Card>
    {:else}
      <Unfinished runs={chosen} />
      {#if compared.problem}
        <EmptyState icon={TriangleAlert} tone="danger" title="A run could not be read" description={compared.problem}>
          <Button onclick={() => compared.reload()}>Try again</Button>
        </EmptyState>
      {:else if compared.finished.length > 1}
        <ComparisonView runs={compared.finished} {chosen} {sweep} />
      {:else if working || compared.loading}
        <Loading label={working ? 'The comparison fills in as the runs finish.' : 'Reading the runs…'} />
      {:else}
        <EmptyState
          icon={GitCompareArrows}
          title="Fewer than two of these runs finished"
          description="Run them again, or choose others."
        />
      {/if}
    {/if}
  </Page>
{/if}

{#if picking}
  <Dialog
    title="Choose runs"
    description="The first that you tick lends its group numbers to the others."
    width={620}
    onclose={() => (picking = false)}
  >
    <RunPicker />
    {#snippet footer()}
      <span class="muted spacer">{chosen.length} chosen</span>
      <Button onclick={() => (app.compared = [])}>Clear</Button>
      <Button variant="primary" onclick={() => (picking = false)}>Done</Button>
    {/snippet}
  </Dialog>
{/if}
