<script lang="ts">
  import type { RunSummary } from '@shared/project';
  import { describeOutcome } from '../frame/run-tree';
  import { useApp } from '../state/context';
  import Checkbox from '../ui/Checkbox.svelte';
  import { sweptLabels } from './columns';

  let { onchange }: { onchange: (runIds: number[]) => void } = $props();

  /** A longer sweep is folded away, so that it does not bury the other runs. */
  const MOST_SHOWN = 8;
  const app = useApp();
  let unfolded = $state<string[]>([]);

  /** Each dataset's single runs, then each of its sweeps. */
  const sections = $derived.by(() => {
    const { datasets = [], runs = [], sweeps = [] } = app.project ?? {};
    return datasets
      .flatMap((dataset) =>
        [null, ...sweeps.filter((sweep) => sweep.datasetId === dataset.id)].map((sweep) => ({
          key: `${dataset.id} ${sweep?.id}`,
          heading: sweep ? `${dataset.name}: sweep of ${sweptLabels(sweep)}` : dataset.name,
          isSweep: sweep !== null,
          runs: runs.filter((run) => run.datasetId === dataset.id && run.sweepId === (sweep?.id ?? null)),
        })),
      )
      .filter((section) => section.runs.length);
  });

  const isChosen = (run: RunSummary): boolean => app.compared.includes(run.id);

  function choose(runs: RunSummary[], chosen: boolean): void {
    const others = app.compared.filter((id) => !runs.some((run) => run.id === id));
    onchange(chosen ? [...others, ...runs.map((run) => run.id)] : others);
  }
</script>

<div class="stack">
  {#each sections as { key, heading, isSweep, runs } (key)}
    {@const folded = isSweep && runs.length > MOST_SHOWN && !unfolded.includes(key)}
    <div role="group" aria-label={heading} class="section">
      <div class="heading">
        <Checkbox label="All of {heading}" checked={runs.every(isChosen)} onchange={(on) => choose(runs, on)}>
          <span class="truncate" title={heading}>{heading}</span>
        </Checkbox>
      </div>
      {#if folded}<div class="run">
          <span>
            <button type="button" class="link" onclick={() => unfolded.push(key)}>Show its {runs.length} runs</button>
          </span>
        </div>{/if}
      {#each folded ? [] : runs as run (run.id)}
        <div class="run">
          <Checkbox checked={isChosen(run)} onchange={(on) => choose([run], on)}>
            <span class="truncate" title={run.name}>{run.name}</span>
          </Checkbox>
          <span class="muted small truncate" title="Response: {run.settings.response}">{run.settings.response}</span>
          <span class="muted small num result">{describeOutcome(run)}</span>
        </div>
      {/each}
    </div>
  {/each}
</div>

<style>
  .section {
    overflow: clip;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .heading,
  .run {
    display: grid;
    align-items: center;
    gap: var(--space-3);
    padding: 6px var(--space-3);
  }
  .heading {
    background: var(--surface-sunken);
    font-weight: 550;
  }
  .run {
    grid-template-columns: minmax(0, 3fr) minmax(0, 1fr) 84px;
    border-top: 1px solid var(--border);
  }
  .run:hover {
    background: var(--hover);
  }
  .result {
    text-align: right;
  }
</style>
