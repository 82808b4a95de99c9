<script lang="ts">
  import { matchedSplitLabels } from '@shared/compare/matched-splits';
  import { formatFor } from '@shared/figures/numbers';
  import { groupColour } from '@shared/figures/palette';
  import { describeLabel, labelShares } from '@shared/figures/split-map';
  import { predictorSentence, standing } from '@shared/wording/findings';
  import { estimateLabel, estimateTerm } from '@shared/wording/variants';
  import { describeValue } from '@shared/settings/text';
  import { formatShare } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import { useApp, useRun } from '../state/context';
  import Term from '../ui/Term.svelte';
  import Companions from './Companions.svelte';

  const app = useApp();
  const run = useRun();
  const { analysis, settings } = $derived(run());
  const repeated = $derived(analysis.splitCount > 1);
  const predictor = $derived(analysis.predictors.find(({ name }) => name === app.selectedPredictor));
  const format = $derived(formatFor(analysis));
  const isIndicator = $derived(app.dataset?.columns.every(({ name }) => name !== app.selectedPredictor) ?? false);
  const row = $derived(analysis.pairs.names.findIndex((name) => name === app.selectedPredictor));

  /** The commonest outcomes, in their natural order. */
  const outcomes = $derived.by(() => {
    const shares = row < 0 ? [] : labelShares(matchedSplitLabels(analysis)[row]);
    const commonest = [...shares].sort((a, b) => b.share - a.share).slice(0, 6);
    return shares.filter((outcome) => commonest.includes(outcome));
  });
</script>

{#if predictor}
  <div class="details">
    <section>
      <p class="row"><GroupMark group={predictor.group} /><strong>{standing(predictor, analysis)}</strong></p>
      <p>{predictorSentence(predictor, analysis, settings, isIndicator)}</p>
    </section>

    <section>
      <h3 class="eyebrow">{repeated ? 'Medians across splits' : 'Estimates'}</h3>
      <dl class="small">
        <dt><Term term={estimateTerm(settings)}>{estimateLabel(settings)}</Term></dt>
        <dd><strong>{format(predictor.estimate)}</strong></dd>
        <dt><Term term="interval" /></dt>
        <dd>{format(predictor.lower)} to {format(predictor.upper)}</dd>
        <dt><Term term="standardError" /></dt>
        <dd>{format(predictor.standardError)}</dd>
        {#if settings.weight !== 'interaction'}
          <dt><Term term="strength" /></dt>
          <dd>{format(predictor.strength)}</dd>
        {/if}
        <dt><Term term="metric">{describeValue('metric', settings.metric)}</Term></dt>
        <dd>{formatFor(analysis, 'metric')(predictor.metric)}</dd>
      </dl>
    </section>

    {#if repeated}
      <section>
        <h3 class="eyebrow">From split to split</h3>
        <dl class="small">
          <dt><Term term="selected" /></dt>
          <dd>{formatShare(predictor.selectedShare)}</dd>
          {#if predictor.groupedShare < predictor.selectedShare}<dt><Term term="grouped" /></dt>
            <dd>{formatShare(predictor.groupedShare)}</dd>{/if}
          {#each outcomes as { label, share } (label)}
            {#if label}
              <dt>{describeLabel(label, analysis)}</dt>
              <dd class="bar"><ShareBar {share} colour={groupColour(label)} /></dd>
            {/if}
          {/each}
        </dl>
      </section>
    {/if}

    {#if row >= 0}<Companions {analysis} {settings} {row} />{/if}
  </div>
{:else}
  <p class="muted">
    {repeated ? 'No split of this run' : 'This run never'} selected this predictor, so there is no estimate for it.
  </p>
{/if}

<style>
  .details {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 20px;
    overflow-wrap: anywhere;
  }
  section {
    display: grid;
    gap: var(--space-2);
  }
  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 6px var(--space-2);
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .bar {
    min-width: 100px;
  }
</style>
