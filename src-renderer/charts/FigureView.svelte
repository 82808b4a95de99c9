<script lang="ts">
  import { FONT_FAMILY } from '@shared/figures/svg';
  import type { Figure, FigureOptions, Probe } from '@shared/figures/svg';
  import { FIGURE_THEMES } from '@shared/figures/theme';
  import { useApp } from '../state/context';
  import { stepThrough } from './step-through';
  import SvgNodes from './SvgNodes.svelte';
  import Tooltip from './Tooltip.svelte';

  interface Props {
    draw: (options: FigureOptions) => Figure;
    width?: number;
    /** Called on a click where the figure's probe names a split. */
    onsplit?: (split: number) => void;
    /** The same for a row of the table. */
    onrow?: (row: number) => void;
  }

  let { draw, width = $bindable(0), onsplit, onrow }: Props = $props();

  const app = useApp();
  const theme = $derived(FIGURE_THEMES[app.theme.current]);
  const figure = $derived(width > 0 ? draw({ width, theme, selected: app.selectedPredictor }) : null);

  let box = $state<HTMLElement>()!;
  let pointer = $state.raw<{ x: number; y: number } | null>(null);
  const probe: Probe | null = $derived((pointer && figure?.probe?.(pointer.x, pointer.y)) ?? null);

  const marks = (): SVGElement[] => [...box.querySelectorAll<SVGElement>('[data-predictor]')];
  let hasPredictors = $state(false);
  $effect(() => void (hasPredictors = figure !== null && marks().length > 0));

  function track({ clientX, clientY }: MouseEvent): void {
    const { left, top } = box.getBoundingClientRect();
    pointer = { x: clientX - left, y: clientY - top };
  }

  function choose(event: MouseEvent): void {
    track(event);
    if (onsplit && probe?.split !== undefined) return onsplit(probe.split);
    if (onrow && probe?.point) return onrow(probe.point.row);
    const name =
      (event.target as Element).closest<SVGElement>('[data-predictor]')?.dataset.predictor ?? probe?.predictor;
    if (name !== undefined) app.selectedPredictor = name === app.selectedPredictor ? null : name;
    pointer = null;
  }

  function step(event: KeyboardEvent): void {
    const names = marks().map((mark) => mark.dataset.predictor!);
    const next = stepThrough([...new Set(names)], app.selectedPredictor, event.key);
    if (next === undefined) return;
    event.preventDefault();
    marks()[names.indexOf(next)].scrollIntoView({ block: 'nearest' });
    app.selectedPredictor = next;
  }
</script>

<!-- The picture takes focus so that the arrow keys can step through its predictors. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="img"
  aria-label={figure?.description ?? 'Figure'}
  tabindex={hasPredictors ? 0 : undefined}
  class:pointing={probe?.predictor !== undefined || (onrow && probe?.point)}
  bind:this={box}
  bind:clientWidth={width}
  onpointermove={track}
  onpointerleave={() => (pointer = null)}
  onclick={choose}
  onkeydown={step}
>
  {#if figure}
    <svg width={figure.width} height={figure.height} font-family={FONT_FAMILY} aria-hidden="true">
      <SvgNodes nodes={figure.nodes} />
      {#if probe?.point}<circle
          cx={probe.point.x}
          cy={probe.point.y}
          r="5"
          fill="none"
          stroke={theme.text}
          stroke-width="1.5"
        />{/if}
    </svg>
    {#if probe && pointer}<Tooltip {...pointer} {width} height={figure.height}>{probe.text}</Tooltip>{/if}
  {/if}
</div>

<style>
  div {
    position: relative;
    border-radius: var(--radius);
    outline-offset: 4px;
    /* The figure follows this box's width, so it must not hold the box open. */
    contain: inline-size;
  }
  svg {
    display: block;
    max-width: 100%;
    overflow: visible;
    user-select: none;
  }
  .pointing,
  svg :global([data-predictor]) {
    cursor: pointer;
  }
  svg :global([data-predictor]:hover > .band) {
    fill-opacity: 0.05;
  }
</style>
