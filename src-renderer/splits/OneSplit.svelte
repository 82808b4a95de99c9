<script lang="ts">
  import { coefficientPath, crossValidationCurve, hasPath } from '@shared/figures/selection-path';
  import type { Analysis } from '@shared/results/analysis';
  import type { SplitDetail } from '@shared/results/split';
  import type { Settings } from '@shared/settings/definitions';
  import { estimatorOf, isPooled } from '@shared/settings/variants';
  import { splitNotes, splitSentence } from '@shared/wording/splits';
  import { counted } from '@shared/words';
  import FigureCard from '../charts/FigureCard.svelte';
  import Lead from '../charts/Lead.svelte';
  import Notes from '../ui/Notes.svelte';
  import Term from '../ui/Term.svelte';
  import GroupingTests from './GroupingTests.svelte';
  import SelectionTests from './SelectionTests.svelte';

  let { detail, analysis, settings }: { detail: SplitDetail; analysis: Analysis; settings: Settings } = $props();

  const { selection, network, grouping, path } = $derived(detail);
  const halved = $derived(estimatorOf(settings).splits);
  const groupOf = $derived(new Map(network.names.map((name, index) => [name, grouping.labels[index]])));
  const firstHalf = $derived(Math.floor(analysis.rowsUsed / 2));
  const suffix = $derived(halved ? ` of split ${selection.split + 1}` : '');
</script>

<Lead sentences={[splitSentence(detail, analysis, settings)]}>
  {#if halved}
    One half ({counted(firstHalf, 'row')}) selects the predictors. The other ({counted(
      analysis.rowsUsed - firstHalf,
      'row',
    )}) measures and groups them, so the tests are not flattered by the selection. A split numbers its own groups.
    {#if isPooled(settings)}It shows how firm the findings are, and does not change them.{/if}
  {:else}
    This run does not <Term term="split">split</Term> the rows, so it cannot say how <Term term="stable">stable</Term> the
    groups are.
  {/if}
</Lead>
<Notes notes={splitNotes(detail)} most={3} />

{#if path && hasPath(path)}
  <div class="pair">
    <FigureCard
      title="Choosing the penalty"
      fileName="Cross-validation{suffix}"
      draw={(options) => crossValidationCurve(path, options)}
    >
      {#snippet help()}
        <Term term="crossValidation" /> picks the best <Term term="lambda">penalty λ</Term>.
        {#if path.cvError.length < path.lambda.length}The curve ends early because no smaller λ could be chosen.{/if}
        {#if path.modelSize.some((size) => size > path.maxModelSize)}
          Shaded models have over {counted(path.maxModelSize, 'predictor')}, too many to measure.
        {/if}
      {/snippet}
    </FigureCard>
    <FigureCard
      title="Coefficient path"
      fileName="Coefficient path{suffix}"
      draw={(options) => coefficientPath(path, groupOf, options)}
    >
      {#snippet help()}
        <Term term="coefficientPath">Each line</Term> is a predictor; point for its name.
        {#if path.coefficients.length < Math.max(...path.modelSize)}Only the {path.coefficients.length} largest are drawn.{/if}
      {/snippet}
    </FigureCard>
  </div>
{/if}
<!-- The penalised estimator keeps its whole model, whatever the t-tests say. -->
{#if halved && path?.tTests.length}<SelectionTests
    tests={path.tTests}
    {settings}
    candidates={analysis.candidates}
  />{/if}
{#if network.names.length > 0}<GroupingTests title="Grouping tests" {grouping} {groupOf} {settings} />{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
    gap: var(--space-4);
  }
</style>
