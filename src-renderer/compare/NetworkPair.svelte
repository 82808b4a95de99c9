<script lang="ts">
  import { untrack } from 'svelte';
  import type { Membership } from '@shared/compare/membership';
  import { networkFigure } from '@shared/figures/network-figure';
  import type { Size } from '@shared/figures/network-layout';
  import type { NetworkScene } from '@shared/figures/network-scene';
  import type { FinishedRun } from '@shared/project';
  import SaveFigure from '../charts/SaveFigure.svelte';
  import NetworkView from '../network/NetworkView.svelte';
  import Card from '../ui/Card.svelte';
  import Select from '../ui/Select.svelte';
  import Switch from '../ui/Switch.svelte';
  import { matchedScenes } from './figures/matched-scenes';

  interface Props {
    runs: FinishedRun[];
    names: string[];
    rows: Membership[];
    /** The places, in `runs`, of the two that are shown. */
    pair: number[];
    onpick: (side: number, runId: number) => void;
  }

  let { runs, names, rows, pair, onpick }: Props = $props();

  const SIDES = ['First', 'Second'];
  /** Side by side, labels shrink with the view. Below this scale they cannot be read. */
  const LEAST_SCALE = 0.7;

  let width = $state(0);
  let wantsStacked = $state<boolean>();

  /** All that the scenes depend on. While it holds, a sweep's later runs neither redraw them nor undo a zoom. */
  const subject = $derived(
    JSON.stringify(
      pair.map((index) => [
        runs[index].id,
        rows.flatMap(({ name, matched }) => (matched[index] ? [name, matched[index]].join() : [])).sort(),
      ]),
    ),
  );

  function scenesAt(view: Size): NetworkScene[] {
    void subject;
    return untrack(() =>
      matchedScenes(
        pair.map((index) => ({ run: runs[index], index })),
        rows,
        view,
      ),
    );
  }

  const abreast = $derived(scenesAt({ width: 480, height: 420 }));
  const stacked = $derived(wantsStacked ?? (width > 0 && width / 2 < LEAST_SCALE * abreast[0].layout.bounds.width));
  const scenes = $derived(stacked ? scenesAt({ width: 960, height: 480 }) : abreast);
  const options = $derived(runs.map((run, index) => ({ value: String(run.id), label: names[index] })));
  const bounds = $derived(scenes[0].layout.bounds);
</script>

<Card
  title="Networks"
  description="Each predictor has the same place in both, so one that moved stands out by its colour and its new group’s number. {scenes[0].key.join(
    ' ',
  )}"
  flush
>
  {#snippet actions()}<Switch label="Full width" checked={stacked} onchange={(on) => (wantsStacked = on)} />{/snippet}
  <div class="pair" class:stacked bind:clientWidth={width}>
    {#each scenes as scene, side (side)}
      {@const name = names[pair[side]]}
      <div class="side" role="group" aria-label="{SIDES[side]} network">
        <div class="row bar">
          {#if runs.length > 2}
            <div class="picker">
              <Select
                label="{SIDES[side]} run"
                value={options[pair[side]].value}
                {options}
                onchange={(id) => onpick(side, Number(id))}
              />
            </div>
          {:else}
            <strong class="truncate" title={name}>{name}</strong>
          {/if}
          <span class="spacer"></span>
          <SaveFigure fileName="network {name}" figure={(theme) => networkFigure(scene, { theme })} />
        </div>
        <div
          class="view"
          style:aspect-ratio={bounds.width / (bounds.height + 50)}
          style:max-height="{Math.min(stacked ? 860 : 720, bounds.height + 70)}px"
        >
          {#if scene.vertices.length}
            <NetworkView {scene} />
          {:else}
            <p class="muted">This run selected no predictor.</p>
          {/if}
        </div>
      </div>
    {/each}
  </div>
</Card>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .side + .side {
    border-left: 1px solid var(--border);
  }
  .stacked {
    grid-template-columns: minmax(0, 1fr);
  }
  .stacked .side + .side {
    border-top: 1px solid var(--border);
    border-left: 0;
  }
  .bar {
    padding: var(--space-2) var(--space-4);
  }
  .picker {
    flex: 0 1 280px;
    min-width: 0;
  }
  strong {
    font-weight: 550;
  }
  .view {
    position: relative;
    width: 100%;
    min-height: 240px;
  }
  .view p {
    padding-top: 100px;
    text-align: center;
  }
</style>
