<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { networkFigure } from '@shared/figures/network-figure';
  import {
    consensusScene,
    defaultMeasure,
    defaultThreshold,
    splitScene,
    withEdgesFrom,
  } from '@shared/figures/network-scene';
  import type { EdgeMeasure } from '@shared/figures/network-scene';
  import { sharedFormat } from '@shared/figures/numbers';
  import { responseLabel } from '@shared/wording/findings';
  import { estimateNoun, estimateTerm } from '@shared/wording/variants';
  import { formatCount, formatShare } from '@shared/words';
  import SaveFigure from '../charts/SaveFigure.svelte';
  import { useChosenSplit } from '../splits/chosen-split.svelte';
  import SplitPicker from '../splits/SplitPicker.svelte';
  import { useApp, useRun } from '../state/context';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Loading from '../ui/Loading.svelte';
  import { searchByName } from '../ui/search';
  import SearchBox from '../ui/SearchBox.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Slider from '../ui/Slider.svelte';
  import Switch from '../ui/Switch.svelte';
  import Term from '../ui/Term.svelte';
  import NetworkKey from './NetworkKey.svelte';
  import NetworkView from './NetworkView.svelte';

  /** Fixed, so that the network does not rearrange itself when the details pane opens. */
  const ASPECT = 1.7;
  const SLIDER_STEPS = 100;
  const VIEWS = [
    { value: 'consensus', label: 'All splits' },
    { value: 'split', label: 'One split' },
  ] as const;
  const MEASURES = [
    { value: 'agreement', label: 'Agreement' },
    { value: 'weight', label: 'Weight' },
  ] as const;

  const app = useApp();
  const run = useRun();
  const { analysis, settings } = run();
  const repeated = analysis.splitCount > 1;
  const anyStable = analysis.predictors.some(({ stable }) => stable);

  let view = $state<'consensus' | 'split'>('consensus');
  let measure = $state<EdgeMeasure>(defaultMeasure(analysis));
  let nearMisses = $state(!anyStable);
  let query = $state('');

  const chosen = useChosenSplit(() => view === 'split');
  const whole = $derived(
    view === 'split'
      ? chosen.detail && splitScene(responseLabel(analysis), chosen.detail, { measure, aspect: ASPECT })
      : consensusScene(analysis, { measure, nearMisses, aspect: ASPECT }),
  );

  // The slider counts steps between the lightest and the heaviest edge, whose scale differs from weight to weight.
  const low = $derived(measure === 'agreement' ? 0 : (whole?.edges.at(-1)?.value ?? 0));
  const high = $derived(measure === 'agreement' ? 1 : (whole?.edges[0]?.value ?? 0));
  const valueAt = (step: number): number => Math.min(high, low + ((high - low) * step) / SLIDER_STEPS);
  const formatValue = $derived(measure === 'agreement' ? formatShare : sharedFormat([high]));
  let step = $derived(
    whole && high > low ? Math.floor((SLIDER_STEPS * (defaultThreshold(whole, measure) - low)) / (high - low)) : 0,
  );
  const scene = $derived(whole && withEdgesFrom(whole, valueAt(step)));

  const hits = $derived(query.trim() ? searchByName(whole?.vertices ?? [], query).map(({ name }) => name) : null);

  function selectNextHit({ key }: KeyboardEvent): void {
    if (key !== 'Enter' || !hits?.length) return;
    app.selectedPredictor = hits[(hits.findIndex((name) => name === app.selectedPredictor) + 1) % hits.length];
  }
</script>

<h2 class="sr-only">Network</h2>
<div class="toolbar">
  {#if repeated}
    <Segmented label="Network of" bind:value={view} options={VIEWS} />
    {#if view === 'split'}
      <SplitPicker bind:index={chosen.index} count={analysis.splitCount} />
    {:else if anyStable && analysis.nearMisses.length > 0}
      <Switch label="Near misses" bind:checked={nearMisses} />
    {/if}
  {/if}
  <span class="spacer"></span>
  {#if whole?.vertices.length !== 0}
    <span class="small muted" role="status">{hits ? `${formatCount(hits.length)} found` : ''}</span>
    <div class="search"><SearchBox label="Find a predictor" bind:value={query} onkeydown={selectNextHit} /></div>
  {/if}
  {#if scene?.vertices.length}
    <SaveFigure
      fileName={view === 'split' ? `Network of split ${chosen.index + 1}` : 'Network'}
      figure={(theme) => networkFigure(scene, { width: Math.ceil(scene.layout.bounds.width), theme })}
    />
  {/if}
</div>

{#if view === 'split' && chosen.problem}
  <EmptyState tone="danger" title="This split could not be read" description={chosen.problem} />
{:else if !scene || !whole}
  <Loading label="Loading the split" />
{:else if scene.vertices.length === 0}
  <EmptyState
    icon={Waypoints}
    title="No network to draw"
    description={view === 'split'
      ? 'This split selected no predictor. Try another.'
      : `Too little was selected to make a network for ${analysis.response}.`}
  >
    {#if view === 'consensus'}<Button onclick={() => app.show('groups')}>See settings worth trying</Button>{/if}
  </EmptyState>
{:else}
  <p class="caption small muted">
    {#if view === 'consensus' && !anyStable}
      No predictor is stable. These are the near misses, and they form no group.
    {:else}
      Predictors that act alike on {analysis.response} stand together, under their mean
      <Term term={estimateTerm(settings)}>{estimateNoun(settings)}</Term>.
      {#if view === 'split'}Each split numbers its own groups, so they may differ from the run’s.{/if}
    {/if}
    {#if measure === 'weight' && settings.weight !== 'interaction'}
      An edge’s weight is no measure of likeness, so edges may cross between groups.
    {/if}
  </p>
  <div class="network"><NetworkView {scene} matches={hits && new Set(hits)} wheelZoom /></div>
  <footer>
    {#if whole.edges.length > 0}
      <div class="edges">
        {#if repeated}
          <Segmented label="Edges show" bind:value={measure} options={MEASURES} />
        {/if}
        <div class="slider">
          <Slider
            label="Edges from"
            bind:value={step}
            min={0}
            max={SLIDER_STEPS}
            step={1}
            disabled={high === low}
            format={(at) => formatValue(valueAt(at))}
          />
        </div>
        <span class="small muted num">
          {formatCount(scene.edges.length)} of {formatCount(whole.edges.length)} drawn
          {#if whole.edges[scene.edges.length]?.value >= valueAt(step)}(the strongest only){/if}
        </span>
      </div>
    {/if}
    <NetworkKey {settings} {measure} nearMisses={scene.vertices.some(({ hollow }) => hollow)} />
  </footer>
{/if}

<style>
  .toolbar,
  footer,
  .edges {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-3);
  }
  .toolbar,
  footer {
    padding: var(--space-2) var(--space-4) var(--space-2) var(--space-5);
  }
  .toolbar {
    border-bottom: 1px solid var(--border);
  }
  footer {
    justify-content: space-between;
    border-top: 1px solid var(--border);
  }
  .search {
    width: 170px;
  }
  .slider {
    width: 230px;
  }
  .caption {
    padding: var(--space-2) var(--space-5) var(--space-1);
    overflow-wrap: anywhere;
    background: var(--surface);
  }
  .network {
    flex: 1;
    min-height: 0;
  }
</style>
