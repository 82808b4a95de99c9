<script lang="ts">
  import { IMPORT_OPTIONS } from '@shared/import-options';
  import type { ImportOptionName } from '@shared/import-options';
  import { z } from '@shared/schema';
  import { joinList, splitList } from '@shared/settings/text';
  import Hint from '../ui/Hint.svelte';
  import NumberInput from '../ui/NumberInput.svelte';
  import Select from '../ui/Select.svelte';
  import Switch from '../ui/Switch.svelte';

  interface Props {
    name: ImportOptionName;
    /** The value in force, whether given or detected. */
    value: unknown;
    given: boolean;
    /** The sheets or files to choose from, for an option that names one. */
    parts: string[] | null;
    /** This option settles the file's problem. */
    wanted: boolean;
    /** Undefined goes back to detection. */
    onchange: (value: unknown) => void;
    /** Says whether the box now holds text that is no value. */
    ontyped: (refused: boolean) => void;
  }

  let { name, value, given, parts, wanted, onchange, ontyped }: Props = $props();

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
    if (parts) return parts.map((part) => [part, part]);
    if (name === 'encoding')
      return Object.entries({ ...(typeof value === 'string' && { [value]: value }), ...ENCODINGS });
    if (!(schema instanceof z.ZodEnum)) return null;
    return schema.options.map((choice: string) => [
      choice,
      choice === 'gap' ? 'Missing value' : choice[0].toUpperCase() + choice.slice(1),
    ]);
  });
  let error = $derived.by((): string | null => (void value, null));

  $effect(() => ontyped(error !== null));

  function change(next: unknown): void {
    const usable = next === undefined || schema.safeParse(next).success;
    error = usable ? null : `That value cannot be used. ${help}`;
    if (usable) onchange(next);
  }

  const unlessBlank = <Value extends { length: number }>(typed: Value): Value | undefined =>
    typed.length ? typed : undefined;

  // An option that the file leaves undecided may lie below the fold.
  const reveal = (element: HTMLElement): void => void (wanted && element.scrollIntoView({ block: 'nearest' }));
</script>

<div class="option" class:wanted data-option={name} {@attach reveal}>
  <div class="label">
    <Hint {label} {help} />
    {#if given}
      <button type="button" class="link state" aria-label="Reset {label}" onclick={() => change(undefined)}>
        Reset
      </button>
    {:else if !wanted && value !== undefined && value !== false && !Array.isArray(value)}
      <span class="state muted">Detected</span>
    {/if}
  </div>
  {#if schema instanceof z.ZodBoolean}
    <Switch {label} labelHidden checked={value === true} onchange={change} />
  {:else if choices}
    <Select
      {label}
      placeholder={wanted ? 'Choose…' : 'Automatic'}
      value={wanted && !given ? '' : String(value ?? '')}
      options={choices.map(([value, label]) => ({ value, label }))}
      onchange={change}
    />
  {:else if schema instanceof z.ZodNumber}
    <NumberInput
      {label}
      placeholder="Automatic"
      value={(value as number | undefined) ?? null}
      invalid={!!error}
      onchange={(typed) => change(typed ?? undefined)}
    />
  {:else if schema instanceof z.ZodArray}
    <input
      class="input"
      aria-label={label}
      placeholder="Such as 9999, -99"
      value={joinList((value as string[] | undefined) ?? [])}
      onchange={(event) => change(unlessBlank(splitList(event.currentTarget.value)))}
    />
  {:else}
    <input
      class="input"
      aria-label={label}
      value={value ?? ''}
      onchange={(event) => change(unlessBlank(event.currentTarget.value))}
    />
  {/if}
  {#if error}<p class="small error" role="alert">{error}</p>{:else if wanted}<p class="small muted">{help}</p>{/if}
</div>

<style>
  .option {
    display: grid;
    flex: none;
    grid-template-columns: 104px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-1) var(--space-2);
    min-height: 38px;
  }
  .wanted {
    margin: 0 calc(-1 * var(--space-2));
    padding: var(--space-2);
    border-radius: 8px;
    background: var(--danger-soft);
  }
  .label {
    display: grid;
    justify-items: start;
    font-weight: 500;
  }
  .state {
    font-size: var(--text-xs);
  }
  .muted {
    font-weight: 400;
  }
  p {
    grid-column: 1 / -1;
    line-height: 1.4;
  }
  .error {
    color: var(--danger);
  }
</style>
