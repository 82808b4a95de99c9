<script lang="ts">
  import { matchedSplitLabels } from '@shared/compare/matched-splits';
  import { formatFor } from '@shared/figures/numbers';
  import { groupColour } from '@shared/figures/palette';
  import { describeLabel, labelShares } from '@shared/figures/split-map';
  import { describeValue } from '@shared/settings/text';
  import { comparesFactors, isPooled } from '@shared/settings/variants';
  import { effectSentence } from '@shared/wording/effects';
  import { predictorCautions, predictorSentence, standing, termDetail } from '@shared/wording/findings';
  import { flipSentence, standInSentence } from '@shared/wording/regression';
  import { estimateLabel, estimateTerm } from '@shared/wording/variants';
  import { formatFixed, formatProbability, formatShare } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import PredictorChips from '../charts/PredictorChips.svelte';
  import PredictorName from '../charts/PredictorName.svelte';
  import ShareBar from '../charts/ShareBar.svelte';
  import { useApp, useRun } from '../state/context';
  import Badge from '../ui/Badge.svelte';
  import Hint from '../ui/Hint.svelte';
  import Term from '../ui/Term.svelte';
  import Companions from './Companions.svelte';
  import EffectPlots from './EffectPlots.svelte';

  const app = useApp();
  const run = useRun();
  const { analysis, settings } = $derived(run());
  const repeated = $derived(analysis.splitCount > 1);
  const predictor = $derived(analysis.predictors.find(({ name }) => name === app.selectedPredictor));
  const lead = $derived(analysis.predictors.find(({ standIns }) => standIns?.includes(app.selectedPredictor!)));
  const format = $derived(formatFor(analysis));
  // A run of project format 1 has no terms. There, what is no column of the table is an indicator.
  const isIndicator = $derived(
    predictor?.term ? undefined : app.dataset?.columns.every(({ name }) => name !== app.selectedPredictor),
  );
  const row = $derived(analysis.pairs.names.findIndex((name) => name === app.selectedPredictor));

  /** The commonest outcomes, in their natural order. */
  const outcomes = $derived.by(() => {
    const shares = row < 0 ? [] : labelShares(matchedSplitLabels(analysis)[row]);
    const commonest = [...shares].sort((a, b) => b.share - a.share).slice(0, 6);
    return shares.filter((outcome) => commonest.includes(outcome));
  });
</script>

{#if predictor}
  {@const { name, group, stable, probability, ownProbability, plainCorrelation, standIns = [] } = predictor}
  <div class="details">
    <section>
      <p class="row standing">
        <GroupMark {group} /><strong>{standing(predictor, analysis)}</strong>
        {#each predictorCautions(predictor) as caution (caution)}
          <Badge tone="warning"><Hint {...caution} /></Badge>
        {/each}
      </p>
      {#if termDetail(predictor)}<p class="small muted">{termDetail(predictor)}</p>{/if}
      <p>{predictorSentence(predictor, analysis, settings, isIndicator)}</p>
      {#each [effectSentence(predictor, analysis, settings), flipSentence(predictor, analysis)].filter(Boolean) as sentence (sentence)}
        <p>{sentence}</p>
      {/each}
    </section>

    {#if (stable || predictor.standing === 'possible') && !comparesFactors(settings)}<EffectPlots {name} />{/if}

    {#if standIns.length > 0}
      <section>
        <h3 class="eyebrow"><Term term="standIn">Stand-ins</Term></h3>
        {#key name}<PredictorChips names={standIns} most={8} label="Stand-ins" />{/key}
      </section>
    {/if}

    <section>
      <h3 class="eyebrow">{repeated && !isPooled(settings) ? 'Medians across splits' : 'Estimates'}</h3>
      <dl class="small">
        <dt><Term term={estimateTerm(settings)}>{estimateLabel(settings)}</Term></dt>
        <dd><strong>{format(predictor.estimate)}</strong></dd>
        <dt><Term term="interval" /></dt>
        <dd>{format(predictor.lower)} to {format(predictor.upper)}</dd>
        <dt><Term term="standardError" /></dt>
        <dd>{format(predictor.standardError)}</dd>
        {#if !comparesFactors(settings)}
          <dt><Term term="strength" /></dt>
          <dd>{format(predictor.strength)}</dd>
        {/if}
        <dt><Term term="metric">{describeValue('metric', settings.metric)}</Term></dt>
        <dd>{formatFor(analysis, 'metric')(predictor.metric)}</dd>
        {#if plainCorrelation !== undefined}
          <dt><Term term="plainCorrelation" />{isPooled(settings) || !repeated ? '' : ', on all rows'}</dt>
          <dd>{formatFixed(plainCorrelation)}</dd>
        {/if}
        {#if probability !== undefined}
          <dt><Term term="probability" /></dt>
          <dd>{formatProbability(probability)}</dd>
        {/if}
        {#if ownProbability !== undefined && standIns.length > 0}
          <dt>Without its stand-ins</dt>
          <dd>{formatProbability(ownProbability)}</dd>
        {/if}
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
{:else if lead}
  <section>
    <p>{standInSentence(lead, analysis)}</p>
    <p class="row"><GroupMark group={lead.group} /><PredictorName name={lead.name} chip /></p>
  </section>
{:else}
  <p class="muted">This run has no estimate for this predictor, because it did not select it.</p>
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
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .standing {
    flex-wrap: wrap;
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
