<script lang="ts">
  import { agreementMap } from '@shared/figures/agreement-map';
  import { figureCaptions } from '@shared/figures/captions';
  import { selectionFrequencies } from '@shared/figures/selection-frequencies';
  import { splitMap, SPLITS_PER_PAGE } from '@shared/figures/split-map';
  import type { Analysis } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { stabilitySentences } from '@shared/wording/splits';
  import { formatCount } from '@shared/words';
  import FigureCard from '../charts/FigureCard.svelte';
  import Lead from '../charts/Lead.svelte';
  import Select from '../ui/Select.svelte';
  import Term from '../ui/Term.svelte';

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
  let page = $state('0');
</script>

<Lead sentences={stabilitySentences(analysis, settings)}>
  Each <Term term="split">split</Term> repeats the analysis on new halves of the rows. <Term term="stable">Stable</Term> predictors
  in high <Term term="agreement">agreement</Term> form a group.
</Lead>

{#if analysis.predictors.length > 0}
  <FigureCard
    {...captions.frequencies}
    draw={(options) => selectionFrequencies(analysis, settings.threshold, options)}
  />
{/if}
{#if analysis.pairs.names.length > 0}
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
{#if analysis.pairs.names.length > 1}
  <FigureCard {...captions.agreement} draw={(options) => agreementMap(analysis, options)} />
{/if}

<style>
  .pages {
    width: 150px;
  }
</style>
