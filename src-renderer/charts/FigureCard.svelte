<script lang="ts">
  import type { Figure, FigureOptions } from '@shared/figures/svg';
  import type { Snippet } from 'svelte';
  import Card from '../ui/Card.svelte';
  import FigureView from './FigureView.svelte';
  import SaveFigure from './SaveFigure.svelte';

  interface Props {
    title: string;
    help?: string | Snippet;
    fileName?: string;
    draw: (options: FigureOptions) => Figure;
    onsplit?: (split: number) => void;
    actions?: Snippet;
  }

  let { title, help, fileName, draw, onsplit, actions: ownActions }: Props = $props();

  let width = $state(0);
</script>

<Card {title} description={help}>
  {#snippet actions()}
    {@render ownActions?.()}
    <SaveFigure fileName={fileName ?? title} figure={(theme) => draw({ width, theme })} />
  {/snippet}
  <FigureView {draw} {onsplit} bind:width />
</Card>
