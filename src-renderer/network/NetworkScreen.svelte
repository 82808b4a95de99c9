<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { networkFigure } from '@shared/figures/network-figure';
  import { EDGE_LIMIT, measuresOf, runScene, splitScene } from '@shared/figures/network-scene';
  import type { EdgeMeasure, SizeMeasure } from '@shared/figures/network-scene';
  import { sharedFormat } from '@shared/figures/numbers';
  import { isPooled } from '@shared/settings/variants';
  import { resultSentences } from '@shared/wording/answer';
  import { EDGE_LABELS } from '@shared/wording/plots';
  import { formatCount, formatShare } from '@shared/words';
  import { min } from 'd3-array';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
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
  import NetworkView from './NetworkView.svelte';

  /** What the frame and this screen's bars take of the window. The details pane is left out, so that it moves nothing. */
  const FRAME = { width: 272, height: 250 };
  const SIZES = [
    { value: 'estimate', label: 'Estimate' },
    { value: 'metric', label: 'Metric' },
  ] as const;

  const app = useApp();
  const run = useRun();
  const { analysis, settings } = $derived(run());
  const views = $derived([
    { value: 'run', label: isPooled(settings) ? 'All rows' : 'All splits' },
    { value: 'split', label: 'One split' },
  ] as const);

  let shows = $state<'run' | 'split'>('run');
  let wantedMeasure = $state<EdgeMeasure>();
  const wantedEdges = $state<Partial<Record<EdgeMeasure, number>>>({});
  let size = $state<SizeMeasure>('estimate');
  let nearMisses = $state<boolean>();
  let query = $state('');

  const measures = $derived<EdgeMeasure[]>(shows === 'split' ? ['weight', 'agreement'] : measuresOf(analysis));
  const measure = $derived(measures.find((one) => one === wantedMeasure) ?? measures[0]);
  const view = $derived({
    width: (innerWidth.current ?? 0) - FRAME.width,
    height: Math.max(360, (innerHeight.current ?? 0) - FRAME.height),
  });
  const chosen = useChosenSplit(() => shows === 'split');
  const whole = $derived(
    shows === 'split'
      ? chosen.detail && splitScene(run(), chosen.detail, { measure, size, view })
      : runScene(run(), { measure, size, nearMisses, view }),
  );
  const hasNearMisses = $derived(
    whole?.layout.cards.some(({ cluster }) => cluster.optional) && whole.vertices.some(({ optional }) => !optional),
  );

  const drawn = $derived(Math.min(wantedEdges[measure] ?? whole?.drawn ?? 0, whole?.edges.length ?? 0));
  const scene = $derived(whole && { ...whole, drawn });
  const weakest = $derived(min(whole?.edges.slice(0, drawn) ?? [], ({ value }) => Math.abs(value)) ?? 0);
  const formatEdge = $derived(measure === 'agreement' ? formatShare : sharedFormat([weakest], 2));

  const hits = $derived(query.trim() ? searchByName(whole?.vertices ?? [], query).map(({ name }) => name) : null);

  function selectNextHit({ key }: KeyboardEvent): void {
    if (key !== 'Enter' || !hits?.length) return;
    app.selectedPredictor = hits[(hits.findIndex((name) => name === app.selectedPredictor) + 1) % hits.length];
  }
</script>

<h2 class="sr-only">Network</h2>
<div class="toolbar">
  {#if analysis.splitCount > 1}<Segmented label="Network of" bind:value={shows} options={views} />{/if}
  {#if shows === 'split'}
    <SplitPicker bind:index={chosen.index} count={analysis.splitCount} />
  {:else if hasNearMisses}
    <Switch label="Near misses" checked={nearMisses ?? false} onchange={(on) => (nearMisses = on)} />
  {/if}
  <span class="spacer"></span>
  {#if whole?.vertices.length !== 0}
    <span class="small muted" role="status">{hits ? `${formatCount(hits.length)} found` : ''}</span>
    <div class="search"><SearchBox label="Find a predictor" bind:value={query} onkeydown={selectNextHit} /></div>
  {/if}
  {#if scene?.vertices.length}
    <SaveFigure
      fileName={shows === 'split' ? `Network of split ${chosen.index + 1}` : 'Network'}
      figure={(theme) => networkFigure(scene, { theme })}
    />
  {/if}
</div>

{#if shows === 'split' && chosen.problem}
  <EmptyState tone="danger" title="This split could not be read" description={chosen.problem} />
{:else if !scene || !whole}
  <Loading label="Loading the split" />
{:else if scene.vertices.length === 0}
  <EmptyState
    icon={Waypoints}
    title="No network to draw"
    description={shows === 'split'
      ? 'This split selected no predictor. Try another.'
      : `Too little was selected to make a network for ${analysis.response}.`}
  >
    {#if shows === 'run'}<Button onclick={() => app.show('groups')}>See settings worth trying</Button>{/if}
  </EmptyState>
{:else}
  <p class="caption small muted">
    {#if shows === 'run' && (analysis.groups.length === 0 || analysis.search?.agreed === false)}<strong>
        {resultSentences(analysis, settings)[0]}
      </strong>{/if}
    {scene.key.join(' ')}
    {#if shows === 'split'}Each split numbers its own groups, so they may differ from the run’s.{/if}
  </p>
  <div class="network"><NetworkView {scene} matches={hits && new Set(hits)} wheelZoom /></div>
  <footer>
    <div class="edges">
      {#if measures.length > 1}
        <span class="small muted" aria-hidden="true">Lines</span>
        <Segmented
          label="Lines show"
          value={measure}
          options={measures.map((value) => ({ value, label: EDGE_LABELS[value] }))}
          onchange={(value) => (wantedMeasure = value)}
        />
      {/if}
      {#if whole.edges.length > 0}
        <div class="slider">
          <Slider
            label={measures.length > 1 ? 'Strongest' : 'Strongest lines'}
            value={drawn}
            onchange={(count) => (wantedEdges[measure] = count)}
            min={0}
            max={Math.min(EDGE_LIMIT, whole.edges.length)}
            step={1}
            format={(count) => `${count} of ${formatCount(whole.edges.length)}`}
          />
        </div>
        {#if drawn > 0}<span class="small muted num weakest">down to {formatEdge(weakest)}</span>{/if}
      {/if}
    </div>
    <div class="edges">
      <span class="small muted" aria-hidden="true">Dots</span>
      <Segmented label="Dots show" bind:value={size} options={SIZES} />
    </div>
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
    container-type: inline-size;
    justify-content: space-between;
    border-top: 1px solid var(--border);
  }
  .search {
    width: 170px;
  }
  .slider {
    width: 250px;
  }
  @container (max-width: 840px) {
    .slider {
      width: 200px;
    }
    .weakest {
      display: none;
    }
  }
  .caption {
    padding: var(--space-2) var(--space-5) var(--space-1);
    overflow-wrap: anywhere;
    background: var(--surface);
  }
  strong {
    color: var(--text);
  }
  .network {
    flex: 1;
    min-height: 0;
  }
</style>
