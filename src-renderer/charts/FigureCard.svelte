<script lang="ts">
  import type { Figure, FigureOptions } from '@shared/figures/svg';
  import type { Snippet } from 'svelte';
  import Card from '../ui/Card.svelte';
  import FigureView from './FigureView.svelte';
  import SaveFigure from './SaveFigure.svelte';

  interface Props {
    title: string;
    help?: string | Snippet;
    /** Follows the figure, so that cards side by side begin their figures at one height. */
    caption?: string;
    fileName?: string;
    draw: (options: FigureOptions) => Figure;
    onsplit?: (split: number) => void;
    onrow?: (row: number) => void;
    actions?: Snippet;
  }

  let { title, help, caption, fileName, draw, onsplit, onrow, actions: ownActions }: Props = $props();

  let width = $state(0);
</script>

<Card {title} description={help}>
  {#snippet actions()}
    {@render ownActions?.()}
    <SaveFigure fileName={fileName ?? title} figure={(theme) => draw({ width, theme })} />
  {/snippet}
  <FigureView {draw} {onsplit} {onrow} bind:width />
  {#if caption}<p class="small muted">{caption}</p>{/if}
</Card>

<style>
  p {
    margin-top: var(--space-2);
  }
</style>
