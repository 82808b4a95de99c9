<script lang="ts">
  import type { ColumnProfile } from '@shared/api/views';
  import { counted } from '@shared/words';

  let { bars }: { bars: ColumnProfile['bars'] } = $props();

  const HEIGHT = 30;
  const FEWEST_SLOTS = 5;

  let hovered = $state(0);
  const slots = $derived(Math.max(bars.length, FEWEST_SLOTS));
  const tallest = $derived(Math.max(1, ...bars.map(({ count }) => count)));
  const bar = $derived(bars[hovered]);
  // One path for all the bars keeps a fast scroll cheap. A bar with any rows at all stays visible.
  const outline = $derived(
    bars
      .map(
        ({ count }, slot) => `M${slot} ${HEIGHT}v${count && -Math.max(1, (HEIGHT * count) / tallest)}h0.85V${HEIGHT}z`,
      )
      .join(''),
  );

  function hover(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    hovered = Math.floor((slots * (event.clientX - left)) / width);
  }
</script>

<div aria-hidden="true" title={bar && `${bar.label}: ${counted(bar.count, 'row')}`} onpointermove={hover}>
  <svg viewBox="0 0 {slots} {HEIGHT}" preserveAspectRatio="none" height={HEIGHT}><path d={outline} /></svg>
</div>

<style>
  div {
    border-bottom: 1px solid var(--border-strong);
  }
  svg {
    display: block;
    width: 100%;
    fill: var(--bars);
  }
</style>
