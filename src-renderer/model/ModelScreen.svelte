<script lang="ts">
  import Sigma from '@lucide/svelte/icons/sigma';
  import { comparesFactors, isPooled } from '@shared/settings/variants';
  import { regressionSentences } from '@shared/wording/regression';
  import Lead from '../charts/Lead.svelte';
  import { useApp, useRun } from '../state/context';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Page from '../ui/Page.svelte';
  import Term from '../ui/Term.svelte';
  import Baselines from './Baselines.svelte';
  import Coefficients from './Coefficients.svelte';
  import FitPlots from './FitPlots.svelte';
  import OnRequest from './OnRequest.svelte';
  import Predictions from './Predictions.svelte';
  import ReducedModels from './ReducedModels.svelte';

  const app = useApp();
  const run = useRun();
  const { analysis, settings, models, baselines } = $derived(run());
  const { fit, model, groups, predictors } = $derived(analysis);
  const hasTerms = $derived(predictors.some(({ stable, standing }) => stable || standing === 'possible'));
  const sentences = $derived(regressionSentences(analysis, settings));
</script>

{#if comparesFactors(settings)}
  <EmptyState
    icon={Sigma}
    title="No regression for factors"
    description="This run compares factors by their interactions, so it has no coefficients, predictions or group scores."
  />
{:else if !hasTerms && !models}
  <EmptyState
    icon={Sigma}
    title="No predictors to build a model from"
    description="This run found no predictor of {analysis.response}, so there is no regression to plot, test or predict with."
  >
    <Button onclick={() => app.show('groups')}>See settings worth trying</Button>
  </EmptyState>
{:else}
  <Page>
    {#if hasTerms}
      <Predictions><Lead sentences={sentences.slice(0, 1)}>{sentences.slice(1).join(' ')}</Lead></Predictions>
      <FitPlots />
      {#if fit && model}<Coefficients {model} {analysis} {settings} />{/if}
    {/if}
    {#if models}
      <ReducedModels report={models} {analysis} />
    {:else if groups.length > 0}
      <OnRequest kind="models" title="How well does it predict rows that it has not seen?" action="Test the models">
        <p>
          Three models of {analysis.response} are compared: one with every
          {#if isPooled(settings)}<Term term="finding">finding</Term>{:else}<Term term="stable">stable</Term> predictor{/if},
          one with a
          <Term term="score">score</Term> for each group, and one with each group’s <Term term="representative">
            representative
          </Term>.
        </p>
        <p>
          Their <Term term="heldOutError">held-out error</Term> comes from
          <Term term="crossValidation">cross-validating</Term> the whole analysis, so this takes several times as long as
          the run did. The answer is saved with the run.
        </p>
      </OnRequest>
    {/if}
    {#if baselines}
      <Baselines report={baselines} {analysis} />
    {:else if groups.length > 0}
      <OnRequest kind="baselines" title="Would ordinary clustering find the same groups?" action="Run the baselines">
        <p>
          Four <Term term="baseline">baselines</Term> cluster this run’s grouped predictors by how they correlate with each
          other. Where they differ from the run, the groups say something that only {analysis.response} reveals.
        </p>
      </OnRequest>
    {/if}
  </Page>
{/if}
