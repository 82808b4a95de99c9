<script lang="ts">
  import { agreementMap } from '@shared/figures/agreement-map';
  import { figureCaptions } from '@shared/wording/captions';
  import { selectionFrequencies } from '@shared/figures/selection-frequencies';
  import { splitMap, SPLITS_PER_PAGE } from '@shared/figures/split-map';
  import type { Analysis } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { isPooled } from '@shared/settings/variants';
  import { stabilitySentences } from '@shared/wording/splits';
  import { formatCount } from '@shared/words';
  import FigureCard from '../charts/FigureCard.svelte';
  import Lead from '../charts/Lead.svelte';
  import Select from '../ui/Select.svelte';
  import Term from '../ui/Term.svelte';
  import GroupingTests from './GroupingTests.svelte';

  interface Props {
    analysis: Analysis;
    settings: Settings;
    onsplit: (split: number) => void;
  }

  let { analysis, settings, onsplit }: Props = $props();

  const captions = $derived(figureCaptions(analysis));
  const pages = $derived(
    Array.from({ length: Math.ceil(analysis.splitCount / SPLITS_PER_PAGE) }, (_, index) => {
      const last = Math.min(analysis.splitCount, (index + 1) * SPLITS_PER_PAGE);
      return { value: String(index), label: `${formatCount(index * SPLITS_PER_PAGE + 1)} to ${formatCount(last)}` };
    }),
  );
  const groupOf = $derived(
    new Map(analysis.predictors.filter(({ stable }) => stable).map(({ name, group }) => [name, group ?? 0])),
  );
  let page = $state('0');
</script>

<Lead sentences={stabilitySentences(analysis, settings)}>
  Each <Term term="split">split</Term> selects and groups predictors on new halves of the rows.
  {#if isPooled(settings)}
    Half of the rows hold half of the evidence, so a real but modest <Term term="finding">finding</Term> is often missed.
  {:else}
    <Term term="stable">Stable</Term> predictors in high <Term term="agreement">agreement</Term> form a group.
  {/if}
</Lead>

{#if analysis.splitCount > 0 && analysis.predictors.length > 0}
  <FigureCard
    {...captions.frequencies}
    draw={(options) => selectionFrequencies(analysis, settings.threshold, options)}
  />
{/if}
{#if analysis.splitCount > 0 && analysis.pairs.names.length > 0}
  <FigureCard
    title={captions.splitMap.title}
    help="{captions.splitMap.help} Click a column to open that split."
    draw={(options) => splitMap(analysis, { ...options, page: Number(page) })}
    {onsplit}
  >
    {#snippet actions()}
      {#if pages.length > 1}
        <div class="pages"><Select label="Splits shown" bind:value={page} options={pages} /></div>
      {/if}
    {/snippet}
  </FigureCard>
{/if}
{#if analysis.splitCount > 0 && analysis.pairs.names.length > 1}
  <FigureCard {...captions.agreement} draw={(options) => agreementMap(analysis, options)} />
{/if}
{#if analysis.grouping && groupOf.size > 1}
  <GroupingTests title="Grouping on all rows" grouping={analysis.grouping} {groupOf} {settings} />
{/if}

<style>
  .pages {
    width: 150px;
  }
</style>
