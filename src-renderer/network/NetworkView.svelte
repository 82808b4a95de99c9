<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { describeScene } from '@shared/figures/network-figure';
  import type { NetworkScene } from '@shared/figures/network-scene';
  import { FIGURE_THEMES } from '@shared/figures/theme';
  import { onMount } from 'svelte';
  import { stepThrough } from '../charts/step-through';
  import Tooltip from '../charts/Tooltip.svelte';
  import { useApp } from '../state/context';
  import IconButton from '../ui/IconButton.svelte';
  import { Graph } from './graph';

  interface Props {
    scene: NetworkScene;
    /** The hits of a search. Other vertices fade. */
    matches?: ReadonlySet<string> | null;
    /** Leave it off inside a page that scrolls. */
    wheelZoom?: boolean;
  }

  let { scene, matches = null, wheelZoom = false }: Props = $props();

  const ZOOM_STEP = 1.3;
  const app = useApp();
  const id = $props.id();

  let canvas: HTMLElement;
  let graph = $state.raw<Graph>();
  let width = $state(0);
  let height = $state(0);
  let hovered = $state<string | null>(null);

  const names = $derived(scene.vertices.map(({ name }) => name));
  const selectedIndex = $derived(names.findIndex((name) => name === app.selectedPredictor));
  const hoveredVertex = $derived(scene.vertices.find(({ name }) => name === hovered));
  const hoveredPoint = $derived(hovered === null ? null : graph?.pointOf(hovered));

  onMount(() => {
    const created = app.attempt(async () => {
      graph = await Graph.create(canvas, wheelZoom, {
        onhover: (name) => (hovered = name),
        ontap: (name) => {
          app.selectedPredictor = name;
          hovered = null;
        },
      });
      return graph;
    });
    return () => void created.then((made) => made?.destroy());
  });

  $effect(() => graph?.show(scene, FIGURE_THEMES[app.theme.current]));
  $effect(() => {
    // Drawing replaces the elements, and their marks with them.
    void [scene, app.theme.current];
    graph?.emphasize({ selected: app.selectedPredictor, hovered, matches });
  });
  $effect(() => {
    if (width > 0 && height > 0) graph?.resize();
    if (app.selectedPredictor !== null) graph?.reveal(app.selectedPredictor);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = stepThrough(names, app.selectedPredictor, event.key);
    if (next !== undefined) app.selectedPredictor = next;
    else if (event.key === '+' || event.key === '=') graph?.zoomBy(ZOOM_STEP);
    else if (event.key === '-') graph?.zoomBy(1 / ZOOM_STEP);
    else if (event.key === '0') graph?.fit();
    else return;
    event.preventDefault();
  }
</script>

<div class="view" bind:clientWidth={width} bind:clientHeight={height}>
  <div
    class="stage"
    class:pointing={hovered !== null}
    role="listbox"
    tabindex="0"
    aria-label="{describeScene(scene)} Arrow keys step through them; plus, minus and zero zoom."
    aria-activedescendant={selectedIndex < 0 ? undefined : `${id}-${selectedIndex}`}
    aria-busy={!graph}
    {onkeydown}
    onpointerleave={() => (hovered = null)}
  >
    <div class="canvas" aria-hidden="true" bind:this={canvas}></div>
    {#each scene.vertices as vertex, index (vertex.name)}
      <div class="sr-only" id="{id}-{index}" role="option" aria-selected={index === selectedIndex}>
        {vertex.name}. {vertex.standing}. {vertex.detail}
      </div>
    {/each}
  </div>
  <div class="zoom">
    <IconButton icon={Minus} label="Zoom out" onclick={() => graph?.zoomBy(1 / ZOOM_STEP)} />
    <IconButton icon={Plus} label="Zoom in" onclick={() => graph?.zoomBy(ZOOM_STEP)} />
    <IconButton icon={Maximize} label="Fit to view" onclick={() => graph?.fit()} />
  </div>
  {#if hoveredVertex && hoveredPoint}
    <!-- Over the card, where it hides none of the predictor's edges. -->
    <Tooltip {...hoveredPoint} leftward={scene.layout.places.get(hoveredVertex.name)!.x < 0} {width} {height}>
      <strong>{hoveredVertex.name}</strong>
      <p class="muted">{hoveredVertex.standing}. {hoveredVertex.detail}</p>
    </Tooltip>
  {/if}
</div>

<style>
  .view {
    position: relative;
    width: 100%;
    height: 100%;
    background: var(--surface);
  }
  .stage {
    position: absolute;
    inset: 0;
    overflow: hidden;
    outline-width: 1px;
    outline-offset: -1px;
    cursor: grab;
  }
  .pointing {
    cursor: pointer;
  }
  .canvas {
    position: relative;
    height: 100%;
  }
  .sr-only {
    top: 0;
  }
  .zoom {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    display: flex;
    padding: 1px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }
</style>
