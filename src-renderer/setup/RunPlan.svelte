<script lang="ts">
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import Play from '@lucide/svelte/icons/play';
  import type { Note } from '@shared/notes';
  import type { Dataset } from '@shared/project';
  import type { DesignSummary } from '@shared/results/split';
  import { SETTINGS } from '@shared/settings/definitions';
  import { estimatorOf, familyOf } from '@shared/settings/variants';
  import { counted, formatCount } from '@shared/words';
  import { useApp } from '../state/context';
  import type { Latest } from '../state/latest.svelte';
  import { startRun } from '../state/run-actions';
  import { remedying, setRole } from '../state/setup-actions';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import Hint from '../ui/Hint.svelte';
  import Notes from '../ui/Notes.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import Term from '../ui/Term.svelte';
  import Refusal from './Refusal.svelte';

  let { dataset, check }: { dataset: Dataset; check: Latest<DesignSummary> } = $props();

  const MOST_COSTS_SHOWN = 3;
  const WIDE_TABLE = 1000;
  const SUGGESTED_SCREEN = 500;

  const app = useApp();
  const { setup } = app;

  let name = $state('');
  let starting = $state(false);

  const design = $derived(check.value);
  const costs = $derived(
    design?.rowCosts.filter(({ column }) => column !== design.response && column !== design.event?.column) ?? [],
  );
  /** The form and the figures above the notes say these, and the result lists each category's reference level. */
  function isSaidElsewhere({ code, level }: Note): boolean {
    if (code === 'rows-dropped') return level !== 'warning' && costs.length <= MOST_COSTS_SHOWN;
    if (code === 'response-coded') return familyOf(setup.settings).response === 'class';
    return code === 'indicators' || code === 'rows-filtered';
  }
  /** Such a note is never folded away. */
  const callsForAction = ({ level, remedies }: Note): boolean => level === 'warning' || remedies !== undefined;
  const told = $derived(design?.notes.filter((note) => !isSaidElsewhere(note)) ?? []);
  const urgent = $derived(told.filter(callsForAction));
  const notes = $derived([...urgent, ...told.filter((note) => !callsForAction(note))]);
  const warnings = $derived(notes.filter(({ level }) => level === 'warning'));
  const isSplit = $derived(estimatorOf(setup.settings).splits);
  const refused = $derived(check.failure?.kind === 'input' && !check.pending);
  const ready = $derived(setup.settings.response !== '' && !refused && !app.readOnly);

  /** A box with refused text shows a value that the settings do not hold, so nothing starts until it is fixed. */
  async function whenValid(start: () => unknown): Promise<void> {
    await Promise.resolve();
    const invalid = document.querySelector<HTMLElement>('#screen [aria-invalid="true"]');
    // The reason stands below the box, and focus alone can leave it out of view.
    invalid?.scrollIntoView({ block: 'center' });
    invalid?.focus();
    if (!invalid && ready && !starting) await start();
  }

  async function run(): Promise<void> {
    starting = true;
    await startRun(app, dataset.id, setup.settings, name.trim() || undefined);
    starting = false;
  }

  $effect(() => {
    setup.submit = () => whenValid(run);
    return () => (setup.submit = null);
  });
</script>

<Card title="This run" level={2}>
  {#snippet actions()}
    {#if check.pending && setup.settings.response}<span class="muted checking"><Spinner size={12} /></span>{/if}
  {/snippet}
  <div class="stack">
    {#if design}
      <div class="rows">
        <p role="status">
          <strong class="num">{formatCount(design.rowsUsed)}</strong>
          <span class="muted">of {counted(design.rowsTotal, 'row')} will be used</span>
        </p>
        <ProgressBar value={design.rowsUsed / design.rowsTotal} label="Share of rows used" />
      </div>
      {#each costs.slice(0, MOST_COSTS_SHOWN) as { column, rows } (column)}
        <div class="row small">
          <span class="spacer cost"><strong>{column}</strong> is missing in {counted(rows, 'row')}</span>
          <Button size="small" aria-label="Leave out {column}" onclick={() => setRole(app, [column], 'excluded')}>
            Leave out
          </Button>
        </div>
      {/each}
      {#if design.candidates > WIDE_TABLE && isSplit && setup.settings.screenCorrelation === null}
        <div class="row small">
          <span class="spacer">
            So many predictors run faster with a <Hint
              label={SETTINGS.screenCorrelation.label}
              help={SETTINGS.screenCorrelation.help}
            >
              screen
            </Hint>
          </span>
          <Button size="small" onclick={() => setup.update({ ...setup.settings, screenCorrelation: SUGGESTED_SCREEN })}>
            Keep {SUGGESTED_SCREEN}
          </Button>
        </div>
      {/if}
      <dl>
        {#if design.rowsFiltered}
          <dt>Rows left out by filters</dt>
          <dd>{formatCount(design.rowsFiltered)}</dd>
        {/if}
        {#if design.event}
          <dt class="truncate">Rows where {design.event.column} is {design.event.level}</dt>
          <dd>{formatCount(design.event.rows)}</dd>
        {/if}
        <dt>Candidate <Term term="predictor">predictors</Term></dt>
        <dd>{formatCount(design.candidates)}</dd>
        <dt><Term term="split">Splits</Term></dt>
        <dd>{isSplit ? formatCount(setup.settings.splits) : 'None'}</dd>
        <dt><Term term="seed" /></dt>
        <dd>{setup.settings.seed}</dd>
      </dl>
    {:else if check.failure}
      <Refusal failure={check.failure} />
    {:else}
      <p class="muted">
        {setup.settings.response ? 'Checking the rows…' : 'Choose a response to see which rows will be used.'}
      </p>
    {/if}
    <input class="input" aria-label="Run name" placeholder="Name (optional)" maxlength="200" bind:value={name} />
    <div class="buttons">
      <Button variant="primary" icon={Play} busy={starting} disabled={!ready} onclick={() => whenValid(run)}>
        Run
      </Button>
      <Button
        icon={Grid}
        title="Run a grid of values for one or two settings"
        disabled={!ready}
        onclick={() => whenValid(() => app.openSweep(dataset.id, setup.settings))}
      >
        Sweep…
      </Button>
    </div>
  </div>
</Card>

{#if notes.length}
  <Card title={warnings.length ? `${counted(warnings.length, 'warning')} about the data` : 'Notes'} level={2}>
    <Notes {notes} most={urgent.length || 3} {...remedying(app)} />
  </Card>
{/if}

<style>
  .checking {
    display: flex;
    margin-top: var(--space-1);
  }
  .rows p {
    margin: -6px 0 6px;
  }
  .rows strong {
    margin-right: 2px;
    font-size: 24px;
    letter-spacing: -0.02em;
  }
  .cost {
    overflow-wrap: anywhere;
  }
  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1) var(--space-2);
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    font-weight: 500;
    text-align: right;
  }
  .buttons {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: var(--space-2);
  }
</style>
