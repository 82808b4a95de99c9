<script lang="ts">
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { APPROACH_NAMES, APPROACHES, approachOf } from '@shared/settings/approaches';
  import { listed } from '@shared/words';
  import { GLOSSARY } from '../glossary';
  import { useApp } from '../state/context';
  import { isPending } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Loading from '../ui/Loading.svelte';
  import Page from '../ui/Page.svelte';
  import { compareApproaches } from './approaches';
  import { distinctNames, sweptLabels } from './columns';
  import { ComparedRuns } from './compared-runs.svelte';
  import ComparisonView from './ComparisonView.svelte';
  import RunPicker from './RunPicker.svelte';
  import Unfinished from './Unfinished.svelte';

  const app = useApp();
  const compared = new ComparedRuns(app);
  /** The choice as the list last left it. The list stays open until it is confirmed, or replaced from elsewhere. */
  let draft = $state.raw<number[] | null>(null);

  const { chosen, sweep } = $derived(compared);
  const picking = $derived(chosen.length < 2 || app.compared === draft);
  /** The run whose settings a new sweep or the three approaches start from. */
  const base = $derived(chosen[0] ?? app.runSummary ?? app.project?.runs.at(-1));
  const showsApproaches = $derived(
    !picking && chosen.map(({ settings }) => approachOf(settings)).join() === APPROACH_NAMES.join(),
  );
  const working = $derived(chosen.some(isPending));
  const heading = $derived.by(() => {
    if (picking) return ['Choose runs', 'Tick two or more to see which groups survive a change of settings.'];
    if (showsApproaches)
      return ['Comparing the three approaches', `Three ways to find the predictors of ${chosen[0].settings.response}`];
    if (!sweep) return [`Comparing ${chosen.length} runs`, listed(distinctNames(chosen), 5)];
    const dataset = app.project?.datasets.find(({ id }) => id === sweep.datasetId);
    return [
      `Sweep of ${sweptLabels(sweep)}`,
      `${chosen.length} runs for ${chosen[0].settings.response} in ${dataset?.name}`,
    ];
  });
</script>

{#snippet startButtons(variant: 'primary' | 'default')}
  {#if base && !app.readOnly && !showsApproaches}
    <Button
      icon={Columns3}
      title="Runs {listed(
        APPROACH_NAMES.map((name) => APPROACHES[name].label),
      )} on the columns and rows of “{base.name}”."
      onclick={() => compareApproaches(app, base)}
    >
      Compare the three approaches
    </Button>
  {/if}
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
    {@render startButtons('primary')}
    {#if app.datasetId === null}
      <Button variant="primary" onclick={() => app.show('start')}>Open a table or an example</Button>
    {:else}
      <Button onclick={() => app.openSetup()}>Set up a run</Button>
    {/if}
  </EmptyState>
{:else}
  <!-- Keyed, so that the list, a comparison and each sweep start at the top. -->
  {#key picking || sweep?.id}<Page wide={!picking} title={heading[0]} description={heading[1]}>
      {#snippet actions()}
        {#if !picking}<Button icon={ListChecks} onclick={() => (draft = app.compared)}>Choose runs…</Button>{/if}
        {@render startButtons('default')}
      {/snippet}
      {#if picking}
        <RunPicker onchange={(runIds) => (app.compared = draft = runIds)} />
        <div class="row confirm">
          <span class="muted spacer">{chosen.length} ticked. The first lends its group numbers to the others.</span>
          <Button disabled={!chosen.length} onclick={() => (app.compared = [])}>Clear</Button>
          <Button variant="primary" icon={GitCompareArrows} disabled={chosen.length < 2} onclick={() => (draft = null)}>
            Compare
          </Button>
        </div>
      {:else}
        <Unfinished runs={chosen} />
        {#if compared.problem}
          <EmptyState icon={TriangleAlert} tone="danger" title="A run could not be read" description={compared.problem}>
            <Button onclick={() => compared.reload()}>Try again</Button>
          </EmptyState>
        {:else if compared.finished.length > 1}
          <ComparisonView runs={compared.finished} {chosen} {sweep} interim={working || compared.loading} />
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
    </Page>{/key}
{/if}

<style>
  .confirm {
    position: sticky;
    bottom: var(--space-3);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow-raised);
  }
</style>
