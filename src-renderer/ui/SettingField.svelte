<script lang="ts">
  import { SETTINGS } from '@shared/settings/definitions';
  import type { Choice, SettingName, Settings } from '@shared/settings/definitions';
  import { changeSettings, refusal } from '@shared/settings/rules';
  import { describeValue } from '@shared/settings/text';
  import Field from './Field.svelte';
  import NumberInput from './NumberInput.svelte';
  import Select from './Select.svelte';

  interface Props {
    /** A setting that takes a choice or a number. Columns have pickers of their own. */
    name: SettingName;
    settings: Settings;
    /** What Reset goes back to. */
    usual: Settings;
    onchange: (settings: Settings) => void;
  }

  let { name, settings, usual, onchange }: Props = $props();

  const FIXED = {
    value: 'fixed',
    label: 'A fixed number',
    help: 'Keep the first K groups and leave the rest ungrouped.',
  };
  const FIRST_FIXED_COUNT = 3;

  const { label, help, control } = $derived(SETTINGS[name]);
  const fallback = $derived(usual[name]);
  const value = $derived(settings[name]);
  const number = $derived(typeof value === 'number' ? value : null);
  // A message about typed text lapses when the value changes by other means.
  let error = $derived.by((): string | null => (void value, null));

  function optionsOf(choices: Record<string, Choice>): (Choice & { value: string; disabled: boolean })[] {
    return Object.entries(choices).map(([key, choice]) => {
      const reason = refusal(settings, name, key);
      return { value: key, label: choice.label, help: reason ?? choice.help, disabled: reason !== null };
    });
  }

  function change(next: unknown): void {
    try {
      onchange(changeSettings(settings, { [name]: next }));
      error = null;
    } catch (refused) {
      const remedy = Number.isNaN(next) ? ' Write it like 0.05 or 1000, with no comma.' : '';
      error = (refused as Error).message + remedy;
    }
  }
</script>

<Field {label} {help} {error}>
  {#snippet aside()}
    {#if value !== fallback && !refusal(settings, name, fallback)}
      <button
        type="button"
        class="link small"
        aria-label="Reset {label}"
        title="Back to {describeValue(name, fallback)}"
        onclick={() => change(fallback)}
      >
        Reset
      </button>
    {/if}
  {/snippet}
  {#snippet children(id)}
    {#if control.type === 'choice'}
      <Select {id} {label} value={String(value)} options={optionsOf(control.choices)} onchange={change} />
    {:else if control.type === 'number'}
      <NumberInput
        {id}
        value={number}
        placeholder={control.optional ? 'Off' : ''}
        invalid={!!error}
        onchange={change}
      />
    {:else if control.type === 'count-or-choice'}
      <div class="row">
        <Select
          {id}
          {label}
          value={number === null ? String(value) : FIXED.value}
          options={[...optionsOf(control.choices), FIXED]}
          onchange={(chosen) => change(chosen === FIXED.value ? (number ?? FIRST_FIXED_COUNT) : chosen)}
        />
        {#if number !== null}
          <div class="count"><NumberInput label="K" value={number} invalid={!!error} onchange={change} /></div>
        {/if}
      </div>
    {/if}
  {/snippet}
</Field>

<style>
  .count {
    flex: 0 0 60px;
  }
</style>
