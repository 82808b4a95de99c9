<script lang="ts">
  import type { Cell } from '@shared/table';
  import { counted, formatCount } from '@shared/words';
  import { sum } from 'd3-array';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Loading from '../ui/Loading.svelte';
  import Problem from '../ui/Problem.svelte';
  import { levelsKept, withLevelsKept } from './steps';

  let { column, onclose }: { column: string; onclose: () => void } = $props();

  const app = useApp();
  const { setup } = app;

  const values = latest(
    () => ({ datasetId: app.datasetId!, compute: setup.table.compute, column }),
    (input) => app.host.call('dataset.levels', input),
  );
  const levels = $derived.by((): { value: Cell; rows: number }[] => {
    const { levels = [], missing = 0 } = values.value ?? {};
    return missing > 0 ? [...levels, { value: null, rows: missing }] : levels;
  });
  const tooMany = $derived(values.value !== null && values.value.distinct > values.value.levels.length);
  const all = $derived(levels.map(({ value }) => value));
  let kept = $derived(levelsKept(setup.settings, column, all));
  const chosen = $derived(levels.filter(({ value }) => kept.includes(value)));

  function save(): void {
    setup.update(
      withLevelsKept(
        setup.settings,
        column,
        all,
        chosen.map(({ value }) => value),
      ),
    );
    onclose();
  }
</script>

<Dialog
  title="Keep levels of {column}"
  description="Runs use only the rows that have a ticked level."
  width={440}
  {onclose}
>
  {#if values.failure}
    <Problem message={values.failure.message} />
  {:else if tooMany}
    <Problem message="{column} has too many different values to list. Write a filter with a comparison instead." />
  {:else if values.value}
    <div class="row small shortcuts">
      <button type="button" class="link" onclick={() => (kept = all)}>Tick all</button>
      <button type="button" class="link" onclick={() => (kept = [])}>Tick none</button>
    </div>
    <ul class="plain-list">
      {#each levels as { value, rows } (value)}
        <li class="row">
          <Checkbox
            checked={kept.includes(value)}
            onchange={(on) => (kept = on ? [...kept, value] : kept.filter((other) => other !== value))}
          >
            <span class="truncate" class:muted={value === null}>{value ?? 'Missing value'}</span>
          </Checkbox>
          <span class="muted small num">{counted(rows, 'row')}</span>
        </li>
      {/each}
    </ul>
  {:else}
    <Loading label="Counting the levels…" />
  {/if}
  {#snippet footer()}
    <p class="spacer muted" role="status">
      {#if levels.length && !tooMany}
        {formatCount(sum(chosen, ({ rows }) => rows))} of {counted(
          sum(levels, ({ rows }) => rows),
          'row',
        )}
      {/if}
    </p>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={chosen.length === 0 || tooMany} onclick={save}>Keep these</Button>
  {/snippet}
</Dialog>

<style>
  .shortcuts {
    gap: var(--space-3);
    margin-bottom: var(--space-1);
  }
  li {
    justify-content: space-between;
    height: 28px;
    white-space: nowrap;
  }
</style>
