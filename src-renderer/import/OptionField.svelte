<script lang="ts">
  import { IMPORT_OPTIONS } from '@shared/import-options';
  import type { ImportOptionName } from '@shared/import-options';
  import { z } from '@shared/schema';
  import { joinList, splitList } from '@shared/settings/text';
  import Field from '../ui/Field.svelte';
  import NumberInput from '../ui/NumberInput.svelte';
  import Select from '../ui/Select.svelte';
  import Switch from '../ui/Switch.svelte';

  interface Props {
    name: ImportOptionName;
    /** The value in force, whether given or detected. */
    value: unknown;
    given: boolean;
    sheets: string[];
    /** This option settles the file's problem. */
    wanted: boolean;
    /** Undefined goes back to detection. */
    onchange: (value: unknown) => void;
  }

  let { name, value, given, sheets, wanted, onchange }: Props = $props();

  const ENCODINGS = {
    'utf-8': 'UTF-8',
    'utf-16le': 'UTF-16, little-endian',
    'utf-16be': 'UTF-16, big-endian',
    'windows-1252': 'Western (Windows-1252)',
    'windows-1250': 'Central European (Windows-1250)',
    'windows-1251': 'Cyrillic (Windows-1251)',
    'windows-1253': 'Greek (Windows-1253)',
    'windows-1254': 'Turkish (Windows-1254)',
    'windows-1255': 'Hebrew (Windows-1255)',
    'windows-1256': 'Arabic (Windows-1256)',
    'windows-1257': 'Baltic (Windows-1257)',
    'windows-1258': 'Vietnamese (Windows-1258)',
    'windows-874': 'Thai (Windows-874)',
    macintosh: 'Western (Mac)',
    shift_jis: 'Japanese (Shift JIS)',
    gb18030: 'Simplified Chinese (GB 18030)',
    big5: 'Traditional Chinese (Big5)',
    'euc-kr': 'Korean (EUC-KR)',
  };

  const { label, help, schema } = $derived(IMPORT_OPTIONS[name]);
  const choices = $derived.by((): [string, string][] | null => {
    if (name === 'sheet') return sheets.map((sheet) => [sheet, sheet]);
    if (name === 'encoding')
      return Object.entries({ ...(typeof value === 'string' && { [value]: value }), ...ENCODINGS });
    if (!(schema instanceof z.ZodEnum)) return null;
    return schema.options.map((choice: string) => [choice, choice[0].toUpperCase() + choice.slice(1)]);
  });
  let error = $derived.by((): string | null => (void value, null));

  function change(next: unknown): void {
    const usable = next === undefined || schema.safeParse(next).success;
    error = usable ? null : `That is not a value for this option. ${help}`;
    if (usable) onchange(next);
  }

  const unlessBlank = <Value extends { length: number }>(typed: Value): Value | undefined =>
    typed.length ? typed : undefined;
</script>

<div class:wanted>
  {#if schema instanceof z.ZodBoolean}
    <Switch {label} checked={value === true} onchange={change} />
    <p class="muted small">{help}</p>
  {:else}
    <Field {label} {help} {error}>
      {#snippet aside()}
        {#if given}
          <button type="button" class="link small" aria-label="Reset {label}" onclick={() => change(undefined)}>
            Reset
          </button>
        {:else if wanted}
          <span class="small choose">Needs your choice</span>
        {:else if value !== undefined && !Array.isArray(value)}
          <span class="small detected">Detected</span>
        {/if}
      {/snippet}
      {#snippet children(id)}
        {#if choices}
          <Select
            {id}
            {label}
            value={wanted && !given ? '' : String(value ?? '')}
            options={choices.map(([value, label]) => ({ value, label }))}
            onchange={change}
          />
        {:else if schema instanceof z.ZodNumber}
          <NumberInput
            {id}
            value={(value as number | undefined) ?? null}
            invalid={!!error}
            onchange={(typed) => change(typed ?? undefined)}
          />
        {:else if schema instanceof z.ZodArray}
          <input
            {id}
            class="input"
            placeholder="None. Part several with commas"
            value={joinList((value as string[] | undefined) ?? [])}
            onchange={(event) => change(unlessBlank(splitList(event.currentTarget.value)))}
          />
        {:else}
          <input
            {id}
            class="input"
            value={value ?? ''}
            onchange={(event) => change(unlessBlank(event.currentTarget.value))}
          />
        {/if}
      {/snippet}
    </Field>
  {/if}
</div>

<style>
  .wanted {
    border-radius: 2px;
    background: var(--danger-soft);
    box-shadow: 0 0 0 8px var(--danger-soft);
  }
  .choose {
    color: var(--danger);
    font-weight: 500;
  }
  .detected {
    color: var(--text-faint);
  }
  p {
    margin-top: 2px;
    line-height: 1.4;
  }
</style>
