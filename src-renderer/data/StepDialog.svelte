<script lang="ts">
  import { toFailure } from '@shared/errors';
  import { quoteName } from '@shared/expressions/syntax';
  import type { ExpressionPreview } from '@shared/expressions/syntax';
  import { counted, formatCount } from '@shared/words';
  import { untrack } from 'svelte';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { importedNames } from '../state/setup-actions';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notes from '../ui/Notes.svelte';
  import Problem from '../ui/Problem.svelte';
  import { cellText } from './cell-text';
  import ExpressionInput from './ExpressionInput.svelte';
  import { definitionsOf, splitDefinition, withStep } from './steps';
  import type { StepPlace } from './steps';

  let { place, onclose }: { place: StepPlace; onclose: () => void } = $props();

  const WORDS = {
    compute: {
      title: 'Computed column',
      description: 'A new column, worked out row by row. The imported table does not change.',
      label: 'Expression',
      example: 'weight / height^2',
    },
    where: {
      title: 'Row filter',
      description: 'Runs use only the rows in which this is true. The imported table does not change.',
      label: 'Condition',
      example: 'age >= 18 and region != "north"',
    },
  };
  const MOST_INPUTS_SHOWN = 3;
  const PAUSE_MS = 700;
  const UNNAMED = 'new column';

  const app = useApp();
  const { setup } = app;
  const { kind, at } = untrack(() => place);
  const { compute, where } = setup.settings;
  const { title, description, label, example } = WORDS[kind];
  const isColumn = kind === 'compute';
  const saved: string | undefined = setup.settings[kind][at];
  // A step sees those before it. Filters may need the computed columns after it, so they wait too.
  const earlier = isColumn
    ? { compute: compute.slice(0, at), where: saved ? [] : where }
    : { compute, where: where.slice(0, at) };
  const visible = new Set([...importedNames(app), ...definitionsOf(earlier).map(({ name }) => name)]);
  const columns = setup.columns.filter(({ name }) => visible.has(name));
  const first = isColumn ? splitDefinition(saved ?? '') : { name: '', body: saved ?? '' };

  let name = $state(first.name);
  let body = $state(first.body);
  let nameBox = $state<HTMLInputElement>();
  let bodyBox = $state<HTMLTextAreaElement>();
  let refusal = $derived.by((): string | null => (void [name, body], null));

  const lead = $derived(isColumn ? `${quoteName(name.trim() || UNNAMED)} = ` : '');
  const ask = (text: string): Promise<ExpressionPreview> =>
    app.host.call('setup.preview', { datasetId: app.datasetId!, ...earlier, kind, text });
  const trial = latest(
    () => (body.trim() ? { lead, body } : null),
    async (typed) => ({ typed, ...(await ask(typed.lead + typed.body)) }),
  );
  const preview = $derived(trial.value);
  /** Half-typed text is nearly always a mistake, so none is shown until the typing pauses. */
  let paused = $derived.by(() => (void body, false));
  $effect(() => {
    void body;
    const timer = setTimeout(() => (paused = true), PAUSE_MS);
    return () => clearTimeout(timer);
  });
  const span = $derived.by(() => {
    if (!preview?.mistake?.span || preview.typed.body !== body) return null;
    const [from, to] = [preview.mistake.span.from, preview.mistake.span.to].map((end) =>
      Math.max(0, end - preview.typed.lead.length),
    );
    return { from, to };
  });
  const problem = $derived(refusal ?? trial.failure?.message ?? (paused ? preview?.mistake?.message : undefined));

  async function save(): Promise<void> {
    if (!body.trim()) return bodyBox?.focus();
    if (isColumn && !name.trim()) {
      refusal = 'Give the new column a name.';
      return nameBox?.focus();
    }
    try {
      // The preview may be of an earlier text.
      const text = lead + body.trim();
      if ((await ask(text)).mistake) return bodyBox?.focus();
      if (app.dialog?.kind !== 'step') return;
      setup.update(withStep(setup.settings, place, text, importedNames(app)));
      onclose();
      if (isColumn && !saved && setup.settings.exclude.includes(name.trim())) {
        app.toasts.show(`${name.trim()} comes from the response, so it is left out of the predictors.`);
      }
    } catch (error) {
      refusal = toFailure(error).message;
    }
  }
</script>

<Dialog {title} {description} width={780} firstFocus={isColumn && !saved ? nameBox : bodyBox} {onclose}>
  <div class="editor" class:named={isColumn}>
    {#if isColumn}
      <div class="row name">
        <input
          class="input mono"
          aria-label="Name"
          placeholder="name"
          spellcheck="false"
          maxlength="200"
          bind:this={nameBox}
          bind:value={name}
          onkeydown={({ key }) => key === 'Enter' && setTimeout(save)}
        />
        <span class="muted" aria-hidden="true">=</span>
      </div>
    {/if}
    <ExpressionInput
      {label}
      placeholder={example}
      {columns}
      mistake={span}
      underlined={paused}
      bind:text={body}
      bind:box={bodyBox}
      onsubmit={save}
    />
    <div class="stack result">
      {#if problem}<Problem message={problem} />{/if}
      {#if preview && !preview.mistake}
        <p role="status">
          {#if isColumn}
            It has a value in <strong>{formatCount(preview.kept)}</strong> of {counted(preview.rows, 'row')}.
          {:else}
            It keeps <strong>{formatCount(preview.kept)}</strong> of {counted(preview.rows, 'row')}.
          {/if}
        </p>
        <Notes notes={preview.notes.filter(({ code }) => code !== 'rows-filtered')} />
        <table class="table small" aria-label="Preview">
          <thead>
            <tr>
              <th class="num">Row</th>
              {#each preview.inputs.slice(0, MOST_INPUTS_SHOWN) as input (input)}<th class="num truncate" title={input}>
                  {input}
                </th>{/each}
              <th class="num truncate">{preview.name ?? 'Kept'}</th>
            </tr>
          </thead>
          <tbody>
            {#each preview.first as { row, inputs, value } (row)}
              <tr class="muted">
                <td class="num">{formatCount(row)}</td>
                {#each inputs.slice(0, MOST_INPUTS_SHOWN) as cell, column (column)}<td class="num truncate">
                    {cellText(cell)}
                  </td>{/each}
                <td class="num truncate" class:value={isColumn || value}>
                  {isColumn ? cellText(value) : value ? 'yes' : 'no'}
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      {:else}
        {#if !problem}
          <p class="muted">
            Type {isColumn ? 'an expression' : 'a condition'}, or pick names from the list, to see its result here.
          </p>
        {/if}
        <dl class="small">
          <dt>Arithmetic</dt>
          <dd class="mono">+ - * / ^</dd>
          <dt>Comparisons</dt>
          <dd class="mono">== != &lt; &lt;= &gt; &gt;=</dd>
          <dt>Logic</dt>
          <dd class="mono">and, or, not</dd>
          <dt>Several levels</dt>
          <dd class="mono">zone in ["north", "east"]</dd>
          <dt>Missing values</dt>
          <dd class="mono">missing(income)</dd>
          <dt>A name with spaces</dt>
          <dd class="mono">`lot area`</dd>
        </dl>
      {/if}
    </div>
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!body.trim() || (!trial.pending && !!preview?.mistake)} onclick={save}>
      {saved ? 'Save' : isColumn ? 'Add the column' : 'Add the filter'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .editor {
    display: grid;
    grid-template: 'expression expression' auto 'names result' auto / 240px minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
  }
  .named {
    grid-template-areas: 'name expression' 'names result';
  }
  .name {
    grid-area: name;
    gap: var(--space-3);
  }
  .result {
    grid-area: result;
    gap: var(--space-2);
  }
  table {
    table-layout: fixed;
  }
  th,
  td {
    padding-block: 4px;
  }
  th:first-child {
    width: 72px;
  }
  .value {
    color: var(--text);
    font-weight: 600;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px var(--space-4);
  }
  dt {
    color: var(--text-muted);
  }
</style>
