<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { SETTINGS } from '@shared/settings/definitions';
  import type { SettingName, Settings } from '@shared/settings/definitions';
  import { joinList } from '@shared/settings/text';
  import ColumnPicker from '../data/ColumnPicker.svelte';
  import type { PlannedColumn } from '../data/roles';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Chips from '../ui/Chips.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import { readValues, suggestedAxis, writeValues } from './axis-values';
  import type { AxisDraft } from './axis-values';

  interface Props {
    label: string;
    draft: AxisDraft;
    base: Settings;
    offered: SettingName[];
    columns: PlannedColumn[];
    onremove?: () => void;
  }

  let { label, draft = $bindable(), base, offered, columns, onremove }: Props = $props();

  const setting = $derived(SETTINGS[draft.setting]);
  const choices = $derived(setting.control.type === 'choice' ? Object.entries(setting.control.choices) : []);
  const reading = $derived(readValues(draft));

  function tick(choice: string, checked: boolean): void {
    const kept = choices.map(([key]) => key).filter((key) => (key === choice ? checked : reading.values.includes(key)));
    draft.text = writeValues(kept);
  }
</script>

<section class="stack" aria-label={label}>
  {#if onremove}
    <div class="remove"><IconButton icon={X} label="Remove the second setting" onclick={onremove} /></div>
  {/if}
  <Field {label} help={setting.help}>
    {#snippet children(id)}
      <Select
        {id}
        {label}
        value={draft.setting}
        options={offered.map((name) => ({ value: name, label: SETTINGS[name].label }))}
        onchange={(name) => (draft = suggestedAxis(base, name as SettingName))}
      />
    {/snippet}
  </Field>
  {#if setting.control.type === 'column'}
    {@const names = reading.values.map(String)}
    <Chips
      label="Responses"
      items={names}
      onremove={(at) => (draft.text = joinList(names.filter((_, other) => other !== at)))}
    >
      <ColumnPicker
        label="Response"
        columns={columns.filter(({ name, role }) => role !== 'event' && !names.includes(name))}
        onchange={(name) => (draft.text = joinList([...names, name]))}
      >
        {#snippet trigger(props)}<Button {...props} size="small" variant="ghost" icon={Plus}>
            Add a response
          </Button>{/snippet}
      </ColumnPicker>
    </Chips>
    <p class="muted small">
      No response of the sweep is a predictor in any of its runs. Each gets the response type that suits it.
    </p>
  {:else if choices.length}
    <div class="choices" role="group" aria-label="Values of {setting.label}">
      {#each choices as [key, choice] (key)}
        <Checkbox label={choice.label} checked={reading.values.includes(key)} onchange={(on) => tick(key, on)}>
          <span title={choice.help}>{choice.label}</span>
        </Checkbox>
      {/each}
    </div>
  {:else}
    <Field
      label="Values"
      help="Separate them with commas. Each is {setting.expects}."
      error={reading.error ?? undefined}
    >
      {#snippet children(id)}
        <input {id} class="input" bind:value={draft.text} spellcheck="false" aria-invalid={reading.error !== null} />
      {/snippet}
    </Field>
  {/if}
</section>

<style>
  section {
    position: relative;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
  }
  .remove {
    position: absolute;
    top: var(--space-1);
    right: var(--space-1);
  }
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
</style>
