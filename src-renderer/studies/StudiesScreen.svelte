<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import Table from '@lucide/svelte/icons/table';
  import Play from '@lucide/svelte/icons/play';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { CALL_INPUTS } from '@shared/api/calls';
  import { LIMITS } from '@shared/limits';
  import { STUDIES, STUDY_NAMES, TABLE_STUDY } from '@shared/results/studies';
  import { SETTINGS } from '@shared/settings/definitions';
  import { formatCount } from '@shared/words';
  import { GLOSSARY } from '../glossary';
  import { useApp } from '../state/context';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Loading from '../ui/Loading.svelte';
  import NumberInput from '../ui/NumberInput.svelte';
  import Page from '../ui/Page.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { studies } from './study-state.svelte';
  import StudyReport from './StudyReport.svelte';

  const app = useApp();
  const { shape } = CALL_INPUTS['study.run'];
  const FIELDS = [
    {
      key: 'replicates',
      label: 'Replicates',
      help: 'How many tables are simulated and analysed.',
      expects: `a whole number from 2 to ${formatCount(LIMITS.replicates)}`,
    },
    { key: 'seed', label: 'Seed', help: GLOSSARY.seed.help, expects: SETTINGS.seed.expects },
  ] as const;

  const open = $derived(studies.open ?? (app.datasetSummary ? TABLE_STUDY : 'recovery'));
  const study = $derived(studies.all[open]);
  const usesTable = $derived(open === TABLE_STUDY);
  const isCurrent = $derived(!usesTable || study.fingerprint === app.datasetSummary?.fingerprint);
  const result = $derived(isCurrent ? study.result : null);
  const problem = $derived(isCurrent ? study.problem : null);
  const job = $derived(study.jobIn(app.jobs));
  const isValid = (key: 'replicates' | 'seed'): boolean => shape[key].safeParse(study[key]).success;

  function start(event: SubmitEvent): void {
    event.preventDefault();
    if (!study.running && isValid('replicates') && isValid('seed')) void study.run(app, study.replicates!, study.seed!);
  }
</script>

<Page
  title="Check the method on planted truth"
  description="Simulations with a known answer, run on the engine that analyses your data. Most repeat those of Park, Vidyashankar and McElroy, “Grouping predictors via network-wide metrics”."
>
  <div>
    <Segmented
      label="Study"
      bind:value={() => open, (name) => (studies.open = name)}
      options={STUDY_NAMES.map((name) => ({ value: name, label: STUDIES[name].title }))}
    />
  </div>
  {#if usesTable && !app.datasetSummary}
    <EmptyState
      icon={Table}
      title="Open a table first"
      description="This study plants effects in your own predictors, and counts how many of them the analysis finds."
    >
      <Button onclick={() => app.show('start')}>Go to Start</Button>
    </EmptyState>
  {:else}
    {#key study}
      <Card
        title={STUDIES[open].question}
        description={usesTable
          ? `Effects of a known size are planted in the predictors of “${app.datasetSummary?.name}”, as Set-up chooses them. If your own analysis found little, this shows what it could have missed.`
          : undefined}
      >
        <form onsubmit={start}>
          {#each FIELDS as { key, label, help, expects } (key)}
            <Field {label} {help} error={isValid(key) ? null : `${label} must be ${expects}.`}>
              {#snippet children(id)}
                <NumberInput
                  {id}
                  value={study[key]}
                  invalid={!isValid(key)}
                  onchange={(value) => (study[key] = value)}
                />
              {/snippet}
            </Field>
          {/each}
          <div class="action">
            {#if job}
              <JobProgress {job} />
            {:else}
              <Button
                type="submit"
                variant="primary"
                icon={Play}
                busy={study.running}
                disabled={usesTable && !app.dataset}
              >
                Run study
              </Button>
            {/if}
          </div>
        </form>
      </Card>
      {#if problem}
        <EmptyState icon={TriangleAlert} tone="danger" title="The study failed" description={problem} />
      {/if}
      {#if result}
        <StudyReport {result} />
      {:else if study.running}
        <Loading label="Simulating. You can leave this screen meanwhile." />
      {:else if !problem}
        <EmptyState
          icon={FlaskConical}
          title="Not run yet"
          description="The figures will appear here, and stay until you close the window."
        />
      {/if}
    {/key}
  {/if}
</Page>

<style>
  form {
    display: grid;
    grid-template-columns: 1fr 1fr minmax(0, 1.3fr);
    gap: var(--space-4);
  }
  .action {
    padding-top: 24px;
  }
</style>
