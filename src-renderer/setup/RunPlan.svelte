<script lang="ts">
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import Play from '@lucide/svelte/icons/play';
  import type { Note } from '@shared/notes';
  import type { Dataset } from '@shared/project';
  import { SETTINGS } from '@shared/settings/definitions';
  import { counted, formatCount } from '@shared/words';
  import { withRole } from '../data/roles';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { startRun } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import Hint from '../ui/Hint.svelte';
  import Notes from '../ui/Notes.svelte';
  import Problem from '../ui/Problem.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import Term from '../ui/Term.svelte';

  let { dataset }: { dataset: Dataset } = $props();

  const MOST_COSTS_SHOWN = 3;
  const WIDE_TABLE = 1000;
  const SUGGESTED_SCREEN = 500;

  const app = useApp();
  const { setup } = app;

  let name = $state('');
  let starting = $state(false);

  const check = latest(
    () => (setup.settings.response ? { datasetId: dataset.id, settings: setup.settings } : null),
    (input) => app.host.call('setup.check', input),
  );
  const design = $derived(check.value);
  const costs = $derived(design?.rowCosts.filter(({ column }) => column !== design.response) ?? []);
  /** The figures above the notes say which gaps cost rows, and the result lists each category's reference level. */
  const isSaidElsewhere = ({ code, level }: Note): boolean =>
    code === 'indicators' || (code === 'rows-dropped' && level !== 'warning' && costs.length <= MOST_COSTS_SHOWN);
  const notes = $derived(design?.notes.filter((note) => !isSaidElsewhere(note)) ?? []);
  const isSplit = $derived(setup.settings.estimator === 'split');
  const refused = $derived(check.failure?.kind === 'input' && !check.pending);
  const ready = $derived(setup.settings.response !== '' && !refused && !app.readOnly);

  /** A box with refused text shows a value that the settings do not hold, so nothing starts until it is mended. */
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
          <span class="spacer cost">Gaps in <strong>{column}</strong> cost {counted(rows, 'row')}</span>
          <Button
            size="small"
            aria-label="Leave out {column}"
            onclick={() => setup.update(withRole(dataset.columns, setup.settings, new Set([column]), 'excluded'))}
          >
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
        <dt>Candidate <Term term="predictor">predictors</Term></dt>
        <dd>{formatCount(design.candidates)}</dd>
        <dt><Term term="split">Splits</Term></dt>
        <dd>{isSplit ? formatCount(setup.settings.splits) : 'None'}</dd>
        <dt><Term term="seed" /></dt>
        <dd>{setup.settings.seed}</dd>
      </dl>
    {:else if check.failure}
      <Problem message={check.failure.message} />
      {#if check.failure.option === 'asNumeric' || check.failure.option === 'asCategorical'}
        <Button onclick={() => app.show('data')}>Set types on the Data screen</Button>
      {/if}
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
    {#if notes.length}<div class="notes"><Notes {notes} most={3} /></div>{/if}
  </div>
</Card>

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
    grid-template-columns: 1fr auto;
    gap: var(--space-1);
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
  .notes {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
