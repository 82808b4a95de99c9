<script lang="ts">
  import Terminal from '@lucide/svelte/icons/square-terminal';
  import type { RunSummary } from '@shared/project';
  import { ADVANCED, APPROACHES, approachOf, departures, nearestApproach } from '@shared/settings/approaches';
  import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
  import { applies, isDefault } from '@shared/settings/rules';
  import { describeValue } from '@shared/settings/text';
  import { listed } from '@shared/words';
  import { untrack } from 'svelte';
  import { useApp } from '../state/context';
  import { copyCommand, labelRun } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import Term from '../ui/Term.svelte';
  import { formatDuration, formatMoment } from '../ui/time';
  import { STATUS_LABELS } from './run-tree';

  let { run }: { run: RunSummary } = $props();

  const SAVE_DELAY_MS = 500;

  const app = useApp();
  // The pane is made anew for each run. A box can commit while the pane closes, when `run` is already another.
  const { id: runId, annotation: firstAnnotation } = untrack(() => run);

  let annotation = $state(firstAnnotation);
  let unsaved: ReturnType<typeof setTimeout> | undefined;

  // Read apart, so that news of other runs does not overwrite what is being typed.
  const name = $derived(run.name);
  const shown = $derived(
    SETTING_NAMES.filter(
      (setting) => setting !== 'seed' && run.settings[setting] !== '' && applies(run.settings, setting),
    ),
  );

  const approach = $derived(approachOf(run.settings));
  const changed = $derived(departures(run.settings, nearestApproach(run.settings)));

  const fullList = (value: unknown): string | undefined => (Array.isArray(value) ? listed(value, 200) : undefined);

  function rename(input: HTMLInputElement): void {
    if (input.value.trim()) void labelRun(app, { runId, name: input.value });
    else input.value = name;
  }

  function saveAnnotation(): void {
    if (unsaved === undefined) return;
    unsaved = void clearTimeout(unsaved);
    void labelRun(app, { runId, annotation });
  }

  function saveAnnotationSoon(): void {
    clearTimeout(unsaved);
    unsaved = setTimeout(saveAnnotation, SAVE_DELAY_MS);
  }
</script>

<div class="stack">
  <Field label="Name">
    {#snippet children(id)}
      <input
        {id}
        class="input"
        value={name}
        maxlength="200"
        disabled={app.readOnly}
        onchange={(event) => rename(event.currentTarget)}
      />
    {/snippet}
  </Field>
  <Field label="Annotation">
    {#snippet children(id)}
      <textarea
        {id}
        class="input"
        rows="3"
        maxlength="100000"
        placeholder="What you tried, and what you saw"
        bind:value={annotation}
        disabled={app.readOnly}
        oninput={saveAnnotationSoon}
        onblur={saveAnnotation}></textarea>
    {/snippet}
  </Field>

  <h3 class="eyebrow">Record</h3>
  <dl class="small">
    <dt>Status</dt>
    <dd>{STATUS_LABELS[run.status]}{run.seconds === null ? '' : ` in ${formatDuration(run.seconds)}`}</dd>
    <dt>Started</dt>
    <dd>{formatMoment(run.createdAt)}</dd>
    <dt><Term term="seed" /></dt>
    <dd>{run.settings.seed}</dd>
    <dt>Engine version</dt>
    <dd>{run.engineVersion}</dd>
    <dt><Term term="fingerprint" /></dt>
    <dd class="mono fingerprint">{run.fingerprint}</dd>
  </dl>

  <h3 class="eyebrow">Settings, with changes in bold</h3>
  <dl class="small">
    <dt>Method</dt>
    <dd>{approach ? APPROACHES[approach].label : 'Your own'}</dd>
    {#each shown as setting (setting)}
      <dt title={SETTINGS[setting].help}>{SETTINGS[setting].label}</dt>
      <dd
        class:changed={ADVANCED.includes(setting) ? changed.includes(setting) : !isDefault(run.settings, setting)}
        title={fullList(run.settings[setting])}
      >
        {describeValue(setting, run.settings[setting])}
      </dd>
    {/each}
  </dl>
  <Button icon={Terminal} onclick={() => copyCommand(app, run.id)}>Copy as command</Button>
</div>

<style>
  h3 {
    margin-bottom: -6px;
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  dl {
    display: grid;
    grid-template-columns: 128px minmax(0, 1fr);
    gap: 5px var(--space-2);
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    overflow-wrap: anywhere;
  }
  .fingerprint {
    grid-column: 1 / -1;
    font-size: var(--text-xs);
    user-select: all;
  }
  .changed {
    font-weight: 650;
  }
</style>
