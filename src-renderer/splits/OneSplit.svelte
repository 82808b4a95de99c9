<script lang="ts">
  import { coefficientPath, crossValidationCurve, hasPath } from '@shared/figures/selection-path';
  import { info, warning } from '@shared/notes';
  import type { Analysis } from '@shared/results/analysis';
  import type { SplitDetail } from '@shared/results/split';
  import type { Settings } from '@shared/settings/definitions';
  import { counted, listed } from '@shared/words';
  import FigureCard from '../charts/FigureCard.svelte';
  import Lead from '../charts/Lead.svelte';
  import Notes from '../ui/Notes.svelte';
  import Term from '../ui/Term.svelte';
  import GroupingTests from './GroupingTests.svelte';
  import SelectionTests from './SelectionTests.svelte';
  import { splitSentence } from './wording';

  let { detail, analysis, settings }: { detail: SplitDetail; analysis: Analysis; settings: Settings } = $props();

  const REASONS = { constant: 'constant', dependent: 'fixed exactly by other predictors' };
  const FLAWS = {
    'exact-fit': 'The predictors fit the response exactly on these rows, so the tests say little.',
    'constant-response': 'The response is constant on the measuring rows, so nothing could be measured.',
    'singular-resamples': 'Most bootstrap resamples were singular, so nothing could be measured.',
  };

  const { selection, network, grouping, path } = $derived(detail);
  const halved = $derived(settings.estimator === 'split');
  const groupOf = $derived(new Map(network.names.map((name, index) => [name, grouping.labels[index]])));
  const firstHalf = $derived(Math.floor(analysis.rowsUsed / 2));
  const suffix = $derived(halved ? ` of split ${selection.split + 1}` : '');
  const notes = $derived([
    ...(network.flaw ? [warning(network.flaw, FLAWS[network.flaw])] : []),
    ...Object.entries(REASONS).flatMap(([reason, words]) => {
      const dropped = [...selection.dropped, ...network.dropped].filter((one) => one.reason === reason);
      return dropped.length
        ? [
            info(
              reason,
              `Left out as ${words} on these rows: ${listed(
                dropped.map(({ name }) => name),
                20,
              )}.`,
            ),
          ]
        : [];
    }),
    ...(selection.unconverged
      ? [warning('unconverged', `${counted(selection.unconverged, 'fit')} did not converge.`)]
      : []),
    ...(network.redrawn
      ? [info('redrawn', `${counted(network.redrawn, 'singular resample')} had to be drawn again.`)]
      : []),
  ]);
</script>

<Lead sentences={[splitSentence(detail, analysis, settings)]}>
  {#if halved}
    One half ({counted(firstHalf, 'row')}) selects the predictors. The other ({counted(
      analysis.rowsUsed - firstHalf,
      'row',
    )}) measures and groups them, so the tests are not flattered by the selection.
  {:else}
    This run does not <Term term="split">split</Term> the rows, so it cannot say how <Term term="stable">stable</Term> the
    groups are.
  {/if}
</Lead>
<Notes {notes} most={3} />

{#if path && hasPath(path)}
  <div class="pair">
    <FigureCard
      title="Choosing the penalty"
      fileName="Cross-validation{suffix}"
      draw={(options) => crossValidationCurve(path, options)}
    >
      {#snippet help()}
        <Term term="crossValidation" /> picks the best <Term term="lambda">penalty λ</Term>.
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
{#if network.names.length > 0}<GroupingTests {network} {grouping} {settings} />{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
    gap: var(--space-4);
  }
</style>
