<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { DesignSummary } from '@shared/results/split';
  import { SETTINGS } from '@shared/settings/definitions';
  import type { Choice, SettingName, Settings } from '@shared/settings/definitions';
  import { familyOf } from '@shared/settings/variants';
  import { counted } from '@shared/words';
  import ColumnPicker from '../data/ColumnPicker.svelte';
  import StepChips from '../data/StepChips.svelte';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { chooseEvent, chooseFamily, chooseResponse, setRole } from '../state/setup-actions';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import Chips from '../ui/Chips.svelte';
  import Field from '../ui/Field.svelte';
  import Hint from '../ui/Hint.svelte';
  import Select from '../ui/Select.svelte';

  /** What is to be explained, what is held fixed, and how the table is prepared. */
  let { datasetId, design }: { datasetId: number; design: DesignSummary | null } = $props();

  const FAMILIES = Object.entries((SETTINGS.family.control as { choices: Record<string, Choice> }).choices).map(
    ([value, choice]) => ({ ...choice, value: value as Settings['family'] }),
  );

  const app = useApp();
  const { setup } = app;

  const { response, event, family, positive, covariates } = $derived(setup.settings);
  const kind = $derived(familyOf({ family }).response);
  const isCategory = $derived(
    setup.columns.some((column) => column.role === 'response' && column.kind === 'categorical'),
  );
  /** The column of which one level counts as yes. */
  const levelled = $derived(kind === 'time' ? event : kind === 'class' || isCategory || positive ? response : '');
  const { compute } = $derived(setup.table);
  const values = latest(
    () => (levelled ? { datasetId, compute, column: levelled } : null),
    (input) => app.host.call('dataset.levels', input),
  );
  const levels = $derived(
    values.value?.levels.map(({ value, rows }) => ({
      value: String(value),
      label: String(value),
      help: counted(rows, 'row'),
    })) ?? [],
  );
  const modelled = $derived(positive || (design?.event?.level ?? design?.responseLevels?.[1] ?? ''));
</script>

{#snippet heading(name: SettingName)}
  <dt><Hint label={SETTINGS[name].label} help={SETTINGS[name].help} /></dt>
{/snippet}

<Card>
  <div class="fields">
    <div data-setting="response">
      <Field label={kind === 'time' ? 'Response (time)' : SETTINGS.response.label}>
        {#snippet children(id)}
          <ColumnPicker
            {id}
            label="Response"
            placeholder="Choose a response…"
            columns={setup.columns}
            value={response}
            onchange={(name) => chooseResponse(app, name)}
          />
        {/snippet}
      </Field>
    </div>
    <div data-setting="family">
      <Field label={SETTINGS.family.label}>
        {#snippet children(id)}
          <Select
            {id}
            label={SETTINGS.family.label}
            options={FAMILIES}
            value={family}
            onchange={(chosen) => chooseFamily(app, chosen)}
          />
        {/snippet}
      </Field>
    </div>
    {#if kind === 'time'}
      <div data-setting="event">
        <Field label={SETTINGS.event.label}>
          {#snippet children(id)}
            <ColumnPicker
              {id}
              label={SETTINGS.event.label}
              columns={setup.columns.filter(({ role }) => role !== 'response')}
              value={event}
              onchange={(name) => chooseEvent(app, name)}
            />
          {/snippet}
        </Field>
      </div>
    {/if}
    {#if levelled}
      {@const label = kind === 'time' ? 'Event level' : SETTINGS.positive.label}
      <div data-setting="positive">
        <Field {label}>
          {#snippet children(id)}
            <Select
              {id}
              {label}
              options={levels}
              value={modelled}
              onchange={(level) => setup.update({ ...setup.settings, positive: level })}
            />
          {/snippet}
        </Field>
      </div>
    {/if}
  </div>
  <dl>
    {@render heading('covariates')}
    <dd data-setting="covariates">
      <Chips
        label={SETTINGS.covariates.label}
        items={covariates}
        onremove={(at) => setRole(app, [covariates[at]], 'predictor')}
      >
        <ColumnPicker
          label="Covariate"
          columns={setup.columns.filter(({ role }) => role === 'predictor' || role === 'excluded')}
          onchange={(name) => setRole(app, [name], 'covariate')}
        >
          {#snippet trigger(props)}
            <Button {...props} size="small" variant="ghost" icon={Plus} aria-label="Add a covariate">Add</Button>
          {/snippet}
        </ColumnPicker>
      </Chips>
    </dd>
    {#each [['compute', 'Add a computed column'], ['where', 'Add a filter']] as const as [step, label] (step)}
      {@render heading(step)}
      <dd>
        <StepChips kind={step}>
          <Button size="small" variant="ghost" icon={Plus} aria-label={label} onclick={() => app.editStep(step)}>
            Add
          </Button>
        </StepChips>
      </dd>
    {/each}
  </dl>
</Card>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
    gap: var(--space-3);
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px var(--space-4);
    margin: var(--space-3) 0 -6px;
  }
  dt {
    font-weight: 500;
    line-height: 26px;
  }
</style>
