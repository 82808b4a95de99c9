<script lang="ts">
  import FileX from '@lucide/svelte/icons/file-x';
  import X from '@lucide/svelte/icons/x';
  import { toFailure } from '@shared/errors';
  import type { Failure } from '@shared/errors';
  import { IMPORT_OPTION_NAMES } from '@shared/import-options';
  import type { ImportOptionName, ImportOptions, ImportPreview } from '@shared/import-options';
  import { withRemedy } from '@shared/notes';
  import type { Remedy } from '@shared/notes';
  import { counted, formatCount } from '@shared/words';
  import { untrack } from 'svelte';
  import type { PendingImport } from '../state/app.svelte';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { chooseTable, updateDataset } from '../state/project-actions';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Loading from '../ui/Loading.svelte';
  import Notes from '../ui/Notes.svelte';
  import Problem from '../ui/Problem.svelte';
  import Select from '../ui/Select.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { COLUMN_OPTIONS, describeRule, NO_RULE, optionsFor, rulesIn } from './column-rules';
  import type { ColumnRule } from './column-rules';
  import ColumnDialog from './ColumnDialog.svelte';
  import OptionField from './OptionField.svelte';
  import PreviewTable from './PreviewTable.svelte';

  let props: { file: PendingImport } = $props();

  /** The file in an archive and the sheet come first: every other option depends on them. */
  const OPTION_ORDER = [...new Set<ImportOptionName>(['member', 'sheet', ...IMPORT_OPTION_NAMES])].filter(
    (option) => !COLUMN_OPTIONS.includes(option),
  );

  const app = useApp();
  const file = untrack(() => props.file);

  /** Only what the user gave. The rest is detected. */
  let options = $state.raw<ImportOptions>(file.options ?? {});
  let name = $state(
    file.updates?.name ??
      (file.fileName.replace(/(\.[a-z]+)?(\.(gz|bz2|xz|zip))?$/i, '').slice(0, 200) || file.fileName),
  );
  let importing = $state(false);
  /** What the whole file showed that the preview did not. */
  let refusal = $state.raw<Failure | null>(null);

  /** The column whose options are open. */
  let edited = $state<string | null>(null);
  let fieldset = $state<HTMLElement>();

  const mistyped = $state<Partial<Record<ImportOptionName, boolean>>>({});

  const reading = latest(
    () => ({ path: file.path, options }),
    (input) => app.host.call('import.preview', input),
  );
  const preview = $derived(reading.value);
  const problem = $derived(refusal ?? reading.failure ?? preview?.problem ?? null);
  const job = $derived(importing ? app.jobs.filter(({ kind }) => kind === 'import').at(-1) : undefined);
  const offered = $derived(
    OPTION_ORDER.filter(
      (option) => preview?.applicable.includes(option) || option in options || option === problem?.option,
    ),
  );
  const choices = $derived(preview?.choices ?? []);
  const rules = $derived(
    rulesIn(
      options,
      choices.map((choice) => choice.name),
    ),
  );
  const namesake = $derived(
    file.updates ? undefined : app.project?.datasets.find((dataset) => dataset.name === name.trim()),
  );

  const ready = $derived(
    preview && !problem && name.trim() && !app.readOnly && !offered.some((option) => mistyped[option]),
  );

  function change(changes: ImportOptions): void {
    options = Object.fromEntries(Object.entries({ ...options, ...changes }).filter(([, kept]) => kept !== undefined));
    refusal = null;
  }

  function follow(remedy: Remedy): void {
    if (!remedy.option) return change(withRemedy(options, remedy));
    fieldset?.querySelector<HTMLElement>(`[data-option="${remedy.option}"] :is(input, [role=combobox])`)?.focus();
  }

  function setRule(column: string, rule: ColumnRule): void {
    change(optionsFor(new Map([...rules, [column, rule]])));
    edited = null;
  }

  function describeExtent({ rows, rowCount, columns, columnCount }: ImportPreview): string {
    const size = `${rowCount === null ? '' : `${counted(rowCount, 'row')} × `}${counted(columnCount, 'column')}.`;
    const firsts = [
      ...(rows.length < (rowCount ?? Infinity) ? [`${formatCount(rows.length)} rows`] : []),
      ...(columns.length < columnCount ? [`${formatCount(columns.length)} columns`] : []),
    ];
    const shown = firsts.length ? ` The preview shows the first ${firsts.join(' and ')}.` : '';
    return size + shown + (rowCount === null ? ' The import decides kinds from all rows.' : '');
  }

  /** @param updatedId The dataset whose table the file replaces, if any. */
  async function commit(updatedId?: number): Promise<void> {
    const stillHere = (): boolean => app.screen === 'import' && app.pendingImport === file;
    const datasetName = name.trim();
    importing = true;
    try {
      if (updatedId !== undefined) return await updateDataset(app, updatedId, file.path, options);
      const { datasetId } = await app.host.call('import.commit', { path: file.path, options, name: datasetName });
      const open = (): void => app.openDataset(datasetId, 'data');
      // The first dataset of a new project is open already.
      if (stillHere()) open();
      else if (app.datasetId !== datasetId) app.toasts.show(`Imported “${datasetName}”`, { label: 'Open', run: open });
    } catch (error) {
      const failure = toFailure(error);
      if (stillHere() && failure.option) refusal = failure;
      else app.toasts.fail(error);
    } finally {
      importing = false;
    }
  }
</script>

<header class="row">
  <h1 class="truncate" title={file.fileName}>
    {file.updates ? `Update ${file.updates.name} from` : 'Import'}
    {file.fileName}
  </h1>
  {#if preview?.format}<Badge>{preview.format}</Badge>{/if}
  {#if reading.pending && preview}<Spinner size={12} />{/if}
  <span class="spacer"></span>
  {#if job}
    <div class="progress"><JobProgress {job} /></div>
  {:else}
    <Button variant="ghost" disabled={importing} onclick={() => app.resume()}>Cancel</Button>
  {/if}
  {#if namesake}
    <Button disabled={!ready || importing} onclick={() => commit(namesake.id)}>Update {namesake.name}</Button>
  {/if}
  <Button variant="primary" busy={importing} disabled={!ready} onclick={() => commit(file.updates?.id)}>
    {file.updates ? 'Update' : 'Import'}
  </Button>
</header>

{#if problem && offered.length === 0}
  <EmptyState icon={FileX} tone="danger" title="This file cannot be imported" description={problem.message}>
    <Button onclick={() => chooseTable(app)}>Choose another file…</Button>
  </EmptyState>
{:else if preview || problem}
  <div class="panes">
    <fieldset bind:this={fieldset} disabled={importing} aria-label="How to read the file">
      {#if !file.updates}<Field label="Dataset name">
          {#snippet children(id)}<input {id} class="input" maxlength="200" bind:value={name} />{/snippet}
        </Field>{/if}
      {#if offered.length}<h2 class="eyebrow">How the file is read</h2>{/if}
      {#each offered as option (option)}
        <OptionField
          name={option}
          value={options[option] ?? preview?.options[option]}
          given={option in options}
          parts={option === 'sheet' || option === 'member' ? (preview?.[`${option}s`] ?? []) : null}
          wanted={problem?.option === option}
          onchange={(value) => change({ [option]: value })}
          ontyped={(refused) => (mistyped[option] = refused)}
        />
      {/each}
      {#if choices.length || rules.size}
        <h2 class="eyebrow">Single columns</h2>
        {#each rules as [column, rule] (column)}
          <div class="row rule">
            <button type="button" class="spacer" onclick={() => (edited = column)}>
              <span class="truncate">{column}</span>
              <span class="small muted truncate">{describeRule(rule)}</span>
            </button>
            <IconButton icon={X} label="Reset {column}" onclick={() => setRule(column, NO_RULE)} />
          </div>
        {/each}
        <Select
          label="Options for a column"
          placeholder="Scale, yes and no, or missing codes…"
          bind:value={() => edited ?? '', (column) => (edited = column)}
          options={choices.map((choice) => ({ value: choice.name, label: choice.name }))}
        />
      {/if}
    </fieldset>
    <div class="preview">
      <div class="stack findings">
        {#if problem}<Problem
            message={problem.message}
            remedies={problem.remedies}
            onRemedy={follow}
            changeable={IMPORT_OPTION_NAMES}
          />{/if}
        {#if preview?.columns.length}<p role="status">{describeExtent(preview)}</p>{/if}
        {#if preview}<Notes notes={preview.notes} most={5} onRemedy={follow} changeable={IMPORT_OPTION_NAMES} />{/if}
      </div>
      {#if preview?.columns.length}<PreviewTable {preview} onedit={(column) => (edited = column)} />{:else}
        <EmptyState icon={FileX} title="Nothing to preview">
          <Button onclick={() => chooseTable(app)}>Choose another file…</Button>
        </EmptyState>{/if}
    </div>
  </div>
{:else}
  <Loading label="Reading the file…" />
{/if}

{#if edited !== null}
  {@const column = edited}
  <ColumnDialog
    name={column}
    texts={choices.find((choice) => choice.name === column)?.texts ?? []}
    rule={rules.get(column) ?? NO_RULE}
    onapply={(rule) => setRule(column, rule)}
    onclose={() => (edited = null)}
  />
{/if}

<style>
  header {
    flex: none;
    height: 54px;
    padding: 0 var(--space-4) 0 var(--space-5);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  h1 {
    font-size: 14px;
  }
  .progress {
    width: 280px;
    margin-right: var(--space-2);
  }
  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  fieldset {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-2);
    width: 328px;
    min-width: 0;
    margin: 0;
    padding: var(--space-4) var(--space-4) var(--space-4) var(--space-5);
    overflow-y: auto;
    border: 0;
    border-right: 1px solid var(--border);
  }
  h2 {
    margin-top: var(--space-3);
  }
  fieldset > :global(*) {
    flex: none;
  }
  .rule > .spacer {
    display: grid;
    min-width: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }
  .preview {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .findings {
    gap: var(--space-2);
    max-height: 45%;
    padding: var(--space-4);
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
  }
</style>
