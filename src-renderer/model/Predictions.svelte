<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import X from '@lucide/svelte/icons/x';
  import type { Predictions } from '@shared/api/views';
  import { toFailure } from '@shared/errors';
  import type { Failure } from '@shared/errors';
  import { sharedFormat } from '@shared/figures/numbers';
  import { IMPORT_OPTION_NAMES } from '@shared/import-options';
  import type { ImportOptions } from '@shared/import-options';
  import { withRemedy } from '@shared/notes';
  import type { Remedy } from '@shared/notes';
  import { predictionHelp } from '@shared/wording/regression';
  import { counted, formatCount } from '@shared/words';
  import type { Snippet } from 'svelte';
  import { useApp, useRun } from '../state/context';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notes from '../ui/Notes.svelte';
  import Problem from '../ui/Problem.svelte';

  /** The screen's opening words, beside which the button stands. The predictions appear below them. */
  let { children }: { children: Snippet } = $props();

  const SHOWN_ROWS = 5;

  const app = useApp();
  const run = useRun();
  let source = $state.raw<{ file: File; options: ImportOptions } | null>(null);
  let result = $state.raw<Predictions | null>(null);
  let failure = $state.raw<Failure | null>(null);
  let busy = $state(false);
  const help = $derived(predictionHelp(run().analysis, run().settings));

  async function predict(file: File, options: ImportOptions = {}): Promise<void> {
    [source, result, failure, busy] = [{ file, options }, null, null, true];
    try {
      result = await app.host.call('run.predict', { runId: run().id, path: await app.host.pathOf(file), options });
    } catch (error) {
      if (toFailure(error).kind !== 'cancelled') failure = toFailure(error);
    } finally {
      busy = false;
    }
  }

  function choose(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file' });
    input.onchange = () => input.files?.[0] && predict(input.files[0]);
    input.click();
  }

  /** A remedy for a guess of the import reads the file again. There is no form here for one that needs a choice. */
  const remedying = {
    changeable: IMPORT_OPTION_NAMES,
    onRemedy: (remedy: Remedy) => source && predict(source.file, withRemedy(source.options, remedy)),
  };
  const withoutChoices = <Told extends { remedies?: Remedy[] }>(told: Told): Told => ({
    ...told,
    remedies: told.remedies?.filter(({ option }) => !option),
  });
</script>

<div class="opening">
  <div class="spacer">{@render children()}</div>
  <Button icon={Upload} {busy} title={help} onclick={choose}>Score a new table…</Button>
</div>

{#if failure || result}
  <Card title="Predictions" description={help} level={2}>
    {#snippet actions()}<IconButton
        icon={X}
        label="Close the predictions"
        onclick={() => (failure = result = null)}
      />{/snippet}
    {#if failure}
      <Problem
        message="{source?.file.name}: {failure.message}"
        remedies={withoutChoices(failure).remedies}
        {...remedying}
      />
    {:else if result}
      {@const { rows, predicted, columns, preview, notes } = result}
      {@const formats = columns.map((_, index) => sharedFormat(preview.map((cells) => Number(cells[index]))))}
      <div class="stack">
        <div class="row">
          <p class="spacer" role="status">
            <strong>{source?.file.name}</strong> has a prediction for
            {predicted === rows ? 'each' : formatCount(predicted)} of its {counted(rows, 'row')}.
          </p>
          <Button variant="primary" icon={Download} onclick={() => app.attempt(() => app.host.saveWritten(result!))}>
            Save as CSV
          </Button>
        </div>
        <Notes notes={notes.map(withoutChoices)} most={4} {...remedying} />
        <div class="preview">
          <table class="table" aria-label="The first predictions">
            <thead>
              <tr>
                <th scope="col">Row</th>
                {#each columns as column (column)}<th scope="col" class="num">{column}</th>{/each}
              </tr>
            </thead>
            <tbody>
              {#each preview.slice(0, SHOWN_ROWS) as cells, row (row)}
                <tr>
                  <th scope="row" class="muted">{row + 1}</th>
                  {#each cells as cell, index (index)}
                    <td class="num" class:muted={index > 0 || cell === null}>
                      {typeof cell === 'number' ? formats[index](cell) : 'blank'}
                    </td>
                  {/each}
                </tr>
              {/each}
            </tbody>
          </table>
        </div>
      </div>
    {/if}
  </Card>
{/if}

<style>
  .opening {
    display: flex;
    align-items: flex-start;
    gap: var(--space-4);
  }
  .preview {
    overflow-x: auto;
  }
  table {
    width: auto;
  }
  .num {
    min-width: 120px;
  }
  th:first-child {
    padding-left: 0;
  }
</style>
