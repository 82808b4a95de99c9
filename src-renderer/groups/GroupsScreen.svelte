<script lang="ts">
  import { figureCaptions } from '@shared/wording/captions';
  import { intervalPlot } from '@shared/figures/interval-plot';
  import type { Note, Remedy } from '@shared/notes';
  import { isPooled } from '@shared/settings/variants';
  import { basisSentences, fitSentences, resultSentences, SAID_BY_ANSWER } from '@shared/wording/answer';
  import { usesRowNumbers } from '@shared/wording/datasets';
  import { GROUP_MEANING } from '@shared/wording/groups';
  import { suggestions } from '@shared/wording/suggestions';
  import { estimateLabel } from '@shared/wording/variants';
  import { formatCount } from '@shared/words';
  import FigureCard from '../charts/FigureCard.svelte';
  import Lead from '../charts/Lead.svelte';
  import { usesOlderData } from '../frame/run-tree';
  import { useApp, useRun } from '../state/context';
  import Card from '../ui/Card.svelte';
  import Notes from '../ui/Notes.svelte';
  import Page from '../ui/Page.svelte';
  import Term from '../ui/Term.svelte';
  import GroupCards from './GroupCards.svelte';
  import NearMisses from './NearMisses.svelte';
  import PredictorTable from './PredictorTable.svelte';
  import Suggestions from './Suggestions.svelte';

  const app = useApp();
  const run = useRun();
  const { analysis, settings } = $derived(run());
  const { groups, ungrouped, nearMisses, notes, splitCount } = $derived(analysis);

  const worthTrying = $derived(suggestions(analysis, settings));
  const littleIsStable = $derived(worthTrying.length > 0 || (groups.length === 0 && analysis.search?.agreed !== false));
  /** A remedy changes the set-up of the newest data, where an older run's row numbers may mean other rows. */
  const stillApplies = ({ changes: { where } }: Remedy): boolean =>
    !(Array.isArray(where) && where.some(usesRowNumbers) && usesOlderData(run(), app.datasetSummary));
  // The heading and the cards say these already.
  const news = $derived(
    notes
      .filter(({ code }) => !SAID_BY_ANSWER.includes(code) && code !== 'mixed-signs')
      .map((note) => ({ ...note, remedies: note.remedies?.filter(stillApplies) })),
  );
  const qualifiesAnswer = ({ level, code }: Note): boolean =>
    level === 'warning' || code === 'borderline' || code === 'rarely-selected';
  const remarks = $derived(news.filter((note) => !qualifiesAnswer(note)));
  const onRemedy = $derived(app.readOnly ? undefined : (remedy: Remedy) => app.applyRemedy(run(), remedy));
</script>

<Page>
  <Lead sentences={resultSentences(analysis, settings)}>
    {[...fitSentences(analysis), ...basisSentences(analysis, settings)].join(' ')}
    {#if isPooled(settings)}
      {#if groups.length > 0 && nearMisses.length > 0}
        Only <Term term="finding">findings</Term> are grouped.{/if}
    {:else if splitCount > 1}
      Only predictors that are <Term term="stable">stable</Term> in {formatCount(splitCount)} random
      <Term term="split">splits</Term> are grouped.
    {/if}
  </Lead>
  <Notes notes={news.filter(qualifiesAnswer)} most={3} {onRemedy} />

  {#if groups.length + ungrouped.length > 0}
    <GroupCards {analysis} {settings} />
  {/if}
  {#if groups.some(({ members }) => members.length > 1)}
    <p class="meaning small muted"><strong>What a group means.</strong> {GROUP_MEANING}</p>
  {/if}

  {#if littleIsStable && nearMisses.length + worthTrying.length > 0}
    <div class="next">
      {#if nearMisses.length > 0}<NearMisses {analysis} {settings} />{/if}
      {#if worthTrying.length > 0}<Suggestions suggestions={worthTrying} />{/if}
    </div>
  {/if}

  {#if analysis.pairs.names.length > 0}
    <FigureCard
      {...figureCaptions(analysis).intervals}
      draw={(options) => intervalPlot(analysis, estimateLabel(settings), options)}
    />
  {/if}
  {#if analysis.predictors.length > 0}<PredictorTable {analysis} {settings} />{/if}
  {#if remarks.length > 0}<Card title="Notes"><Notes notes={remarks} most={8} {onRemedy} /></Card>{/if}
</Page>

<style>
  .next {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 280px), 1fr));
    gap: var(--space-4);
  }
  .meaning {
    max-width: 900px;
  }
  strong {
    color: var(--text);
  }
</style>
