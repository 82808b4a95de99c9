<script lang="ts">
  import FileX from '@lucide/svelte/icons/file-x';
  import { toFailure } from '@shared/errors';
  import type { Failure } from '@shared/errors';
  import { IMPORT_OPTIONS } from '@shared/import-options';
  import type { ImportOptionName, ImportOptions, ImportPreview } from '@shared/import-options';
  import { counted, formatCount } from '@shared/words';
  import { untrack } from 'svelte';
  import type { PendingImport } from '../state/app.svelte';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { chooseTable } from '../state/project-actions';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Loading from '../ui/Loading.svelte';
  import Notes from '../ui/Notes.svelte';
  import Problem from '../ui/Problem.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import OptionField from './OptionField.svelte';
  import PreviewTable from './PreviewTable.svelte';

  let props: { file: PendingImport } = $props();

  /** The sheet comes first: every other option depends on it. */
  const OPTION_ORDER = [...new Set(['sheet', ...Object.keys(IMPORT_OPTIONS)])] as ImportOptionName[];

  const app = useApp();
  const file = untrack(() => props.file);

  /** Only what the user gave. The rest is detected. */
  let options = $state.raw<ImportOptions>({});
  let name = $state(file.fileName.replace(/(\.[a-z]+)?(\.gz)?$/i, '').slice(0, 200) || file.fileName);
  let importing = $state(false);
  /** What the whole file showed that the preview did not. */
  let refusal = $state.raw<Failure | null>(null);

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

  const ready = $derived(
    preview && !problem && name.trim() && !app.readOnly && !offered.some((option) => mistyped[option]),
  );

  function change(option: ImportOptionName, value: unknown): void {
    options = Object.fromEntries(
      Object.entries({ ...options, [option]: value }).filter(([, kept]) => kept !== undefined),
    );
    refusal = null;
  }

  function describeExtent({ rows, rowCount, columns, columnCount }: ImportPreview): string {
    const size = `${rowCount === null ? '' : `${counted(rowCount, 'row')} × `}${counted(columnCount, 'column')}.`;
    const firsts = [
      ...(rows.length < (rowCount ?? Infinity) ? [`${formatCount(rows.length)} rows`] : []),
      ...(columns.length < columnCount ? [`${formatCount(columns.length)} columns`] : []),
    ];
    const shown = firsts.length ? ` The preview shows the first ${firsts.join(' and ')}.` : '';
    return size + shown + (rowCount === null ? ' The import decides types from all rows.' : '');
  }

  async function commit(): Promise<void> {
    const stillHere = (): boolean => app.screen === 'import' && app.pendingImport === file;
    const datasetName = name.trim();
    importing = true;
    try {
      const { datasetId } = await app.host.call('import.commit', { path: file.path, options, name: datasetName });
      const open = (): void => app.openDataset(datasetId, 'data');
      // The first dataset of a new project is open already.
      if (stillHere()) open();
      else if (app.datasetId !== datasetId) app.toasts.show(`Imported “${datasetName}”`, { label: 'Open', run: open });
    } catch (error) {
      const failure = toFailure(error);
      if (stillHere() && failure.option) refusal = failure;
      else app.toasts.fail(error);
    }
    importing = false;
  }
</script>

<header class="row">
  <h1 class="truncate" title={file.fileName}>Import {file.fileName}</h1>
  {#if preview?.format}<Badge>{preview.format}</Badge>{/if}
  {#if reading.pending && preview}<Spinner size={12} />{/if}
  <span class="spacer"></span>
  {#if job}
    <div class="progress"><JobProgress {job} /></div>
  {:else}
    <Button variant="ghost" disabled={importing} onclick={() => app.resume()}>Cancel</Button>
  {/if}
  <Button variant="primary" busy={importing} disabled={!ready} onclick={commit}>Import</Button>
</header>

{#if problem && offered.length === 0}
  <EmptyState icon={FileX} tone="danger" title="This file cannot be imported" description={problem.message}>
    <Button onclick={() => chooseTable(app)}>Choose another file…</Button>
  </EmptyState>
{:else if preview || problem}
  <div class="panes">
    <fieldset disabled={importing} aria-label="How to read the file">
      <Field label="Dataset name">
        {#snippet children(id)}<input {id} class="input" maxlength="200" bind:value={name} />{/snippet}
      </Field>
      {#if offered.length}<h2 class="eyebrow">How the file is read</h2>{/if}
      {#each offered as option (option)}
        <OptionField
          name={option}
          value={options[option] ?? preview?.options[option]}
          given={option in options}
          sheets={preview?.sheets ?? []}
          wanted={problem?.option === option}
          onchange={(value) => change(option, value)}
          ontyped={(refused) => (mistyped[option] = refused)}
        />
      {/each}
    </fieldset>
    <div class="preview">
      <div class="stack findings">
        {#if problem}<Problem message={problem.message} />{/if}
        {#if preview?.columns.length}<p role="status">{describeExtent(preview)}</p>{/if}
        {#if preview}<Notes notes={preview.notes} most={5} />{/if}
      </div>
      {#if preview?.columns.length}<PreviewTable {preview} />{:else}
        <EmptyState icon={FileX} title="Nothing to preview">
          <Button onclick={() => chooseTable(app)}>Choose another file…</Button>
        </EmptyState>{/if}
    </div>
  </div>
{:else}
  <Loading label="Reading the file…" />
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
