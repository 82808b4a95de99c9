<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** The point that it describes, within the positioned parent. */
    x: number;
    y: number;
    /** The parent's size, which it stays inside. */
    width: number;
    height: number;
    leftward?: boolean;
    children: Snippet;
  }

  let { x, y, width, height, leftward = false, children }: Props = $props();

  const OFFSET = 14;
  let ownWidth = $state(0);
  let ownHeight = $state(0);
  const left = $derived(Math.max(0, Math.min(leftward ? x - OFFSET - ownWidth : x + OFFSET, width - ownWidth)));
  const top = $derived(y + OFFSET + ownHeight > height ? y - OFFSET - ownHeight : y + OFFSET);
</script>

<div
  role="tooltip"
  bind:offsetWidth={ownWidth}
  bind:offsetHeight={ownHeight}
  style:transform="translate({Math.round(left)}px, {Math.round(top)}px)"
>
  {@render children()}
</div>

<style>
  div {
    position: absolute;
    top: 0;
    left: 0;
    z-index: 5;
    width: max-content;
    max-width: min(340px, 100%);
    padding: 5px 9px;
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow-raised);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
</style>
