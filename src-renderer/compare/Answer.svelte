<script lang="ts">
  import type { Comparison } from '@shared/compare/compare';
  import { SETTINGS } from '@shared/settings/definitions';
  import type { SettingName } from '@shared/settings/definitions';
  import { listed } from '@shared/words';
  import PredictorChips from '../charts/PredictorChips.svelte';
  import { useApp } from '../state/context';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Notes from '../ui/Notes.svelte';
  import Term from '../ui/Term.svelte';
  import TogetherSet from './TogetherSet.svelte';

  let { comparison, names, interim }: { comparison: Comparison; names: string[]; interim: boolean } = $props();

  const app = useApp();
  const differing = $derived(
    Object.keys(comparison.differingSettings).map((name) => SETTINGS[name as SettingName].label),
  );
  const difference = $derived(
    differing.length === 0
      ? 'The runs have the same settings.'
      : `The runs differ in ${differing.length > 3 ? `${differing.length} settings` : listed(differing.map((label) => `“${label}”`))}.`,
  );
  const byName = $derived(new Map(comparison.predictors.map((row) => [row.name, row])));
  const moved = $derived(new Set(comparison.moved));
  const steadySets = $derived(comparison.alwaysTogether.filter(([name]) => !moved.has(name)));
  const movingSets = $derived(comparison.alwaysTogether.filter(([name]) => moved.has(name)));
  const movingAlone = $derived(comparison.moved.filter((name) => !movingSets.some((set) => set.includes(name))));

  function story(predictor: string): string {
    const matched = (byName.get(predictor) ?? comparison.predictors.find(({ leads }) => leads?.includes(predictor)))
      ?.matched ?? [null];
    const places = [...new Set(matched)].map((match) => {
      const runs = names.filter((_, run) => matched[run] === match);
      const when = matched.every((other) => other === match)
        ? 'every run'
        : listed(
            runs.map((name) => `“${name}”`),
            3,
          );
      return `${match ? `group ${match}` : 'no group'} in ${when}`;
    });
    return `is in ${places.join('; ')}.`;
  }
</script>

<Card>
  <div class="stack">
    <div>
      <p class="answer">
        {#if interim}<Badge tone="accent">So far</Badge>{/if}
        {comparison.summary}
      </p>
      <p class="muted">
        {difference}
        {#if comparison.predictors.length}
          Groups are matched by their members and numbered as in the first run.
          {#if comparison.moved.length && names.length === 2}<Term term="randIndex">Agreement</Term> is 1 for identical groups.{/if}
        {:else}
          Open a run to see its near misses, and settings worth trying.
        {/if}
      </p>
    </div>
    <Notes notes={comparison.notes} />
    {#if comparison.predictors.length}
      <div class="sets">
        <div role="group" aria-label="Together in every run">
          <p class="eyebrow">Together in every run</p>
          <div class="together">
            {#each steadySets as set (set[0])}
              <TogetherSet names={set} group={byName.get(set[0])!.matched[0]} />
            {:else}
              <p class="muted">No two predictors</p>{/each}
          </div>
        </div>
        <div role="group" aria-label="Moved">
          <p class="eyebrow">Changed, joined or left a group</p>
          {#each movingSets as set (set[0])}<TogetherSet names={set} group={null} />{/each}
          {#if movingAlone.length}<PredictorChips names={movingAlone} most={12} />{/if}
          {#if moved.size === 0}<p class="muted">None</p>{/if}
        </div>
      </div>
      <p class="muted small story" aria-live="polite">
        {#if app.selectedPredictor === null}
          Select a predictor, here or in a figure, to follow it through the runs.
        {:else}
          <strong>{app.selectedPredictor}</strong>
          {story(app.selectedPredictor)}
        {/if}
      </p>
    {/if}
  </div>
</Card>

<style>
  .answer {
    margin-bottom: var(--space-1);
    font-size: var(--text-lg);
    font-weight: 550;
  }
  .answer,
  .story {
    overflow-wrap: anywhere;
  }
  .sets {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    gap: var(--space-5);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .sets > div {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }
  .together {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
  }
  strong {
    color: var(--text);
  }
</style>
