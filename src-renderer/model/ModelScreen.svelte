<script lang="ts">
  import Sigma from '@lucide/svelte/icons/sigma';
  import { useApp, useRun } from '../state/context';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Page from '../ui/Page.svelte';
  import Term from '../ui/Term.svelte';
  import Baselines from './Baselines.svelte';
  import OnRequest from './OnRequest.svelte';
  import ReducedModels from './ReducedModels.svelte';

  const app = useApp();
  const run = useRun();
  const { analysis, settings, models, baselines } = $derived(run());
</script>

{#if settings.weight === 'interaction'}
  <EmptyState
    icon={Sigma}
    title="No reduced model for factors"
    description="Group scores and the baselines need numeric predictors, and this run compares factors by their interactions."
  />
{:else if !analysis.groups.length && !models}
  <EmptyState
    icon={Sigma}
    title="No groups to build a model from"
    description="The reduced models replace each group with a single column, and this run found no group."
  >
    <Button onclick={() => app.show('groups')}>See settings worth trying</Button>
  </EmptyState>
{:else}
  <Page>
    {#if models}
      <ReducedModels report={models} {analysis} />
    {:else}
      <OnRequest kind="models" title="Can the groups stand in for their members?" action="Test the models">
        <p>
          Three linear models of {analysis.response} are compared: one with every <Term term="stable">stable</Term>
          predictor, one with a <Term term="score">score</Term> for each group, and one with each group’s
          <Term term="representative">representative</Term>.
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
    {:else}
      <OnRequest kind="baselines" title="Would ordinary clustering find the same groups?" action="Run the baselines">
        <p>
          Four <Term term="baseline">baselines</Term> cluster this run’s grouped predictors by how they correlate with each
          other. Where they differ from the run, the groups say something that only {analysis.response} reveals.
        </p>
      </OnRequest>
    {/if}
  </Page>
{/if}
