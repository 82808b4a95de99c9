<script lang="ts">
  import { untrack } from 'svelte';
  import type { Membership } from '@shared/compare/membership';
  import { networkFigure } from '@shared/figures/network-figure';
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

  let stacked = $state(false);
  const SIDES = ['First', 'Second'];
  /** All that the scenes depend on. While it holds, a sweep's later runs neither redraw them nor undo a zoom. */
  const subject = $derived(
    JSON.stringify([
      stacked,
      pair.map((index) => [
        runs[index].id,
        rows.flatMap(({ name, matched }) => (matched[index] ? [name, matched[index]].join() : [])).sort(),
      ]),
    ]),
  );
  const scenes = $derived.by(() => {
    void subject;
    return untrack(() =>
      matchedScenes(
        pair.map((index) => ({ analysis: runs[index].analysis, index })),
        rows,
        stacked ? 1.7 : 1.15,
      ),
    );
  });
  const options = $derived(runs.map((run, index) => ({ value: String(run.id), label: names[index] })));
  const bounds = $derived(scenes[0].layout.bounds);
</script>

<Card
  title="Networks"
  description="Each predictor has the same place in both, set by the first run’s groups, so one that moved stands out by its colour and number. Lines are those of the Network screen, thinned between boxes where they would hide the labels."
  flush
>
  {#snippet actions()}<Switch label="Full width" bind:checked={stacked} />{/snippet}
  <div class="pair" class:stacked>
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
          <SaveFigure
            fileName="network {name}"
            figure={(theme) => networkFigure(scene, { width: bounds.width, theme })}
          />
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
