<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { SETTINGS } from '@shared/settings/definitions';
  import type { SettingName, Settings } from '@shared/settings/definitions';
  import Checkbox from '../ui/Checkbox.svelte';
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
    onremove?: () => void;
  }

  let { label, draft = $bindable(), base, offered, onremove }: Props = $props();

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
  {#if choices.length}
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
