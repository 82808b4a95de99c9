<script lang="ts">
  import { fitPlots } from '@shared/figures/fit-plots';
  import { influenceColumns, influenceSentence, leaveOut, sampleSentence } from '@shared/wording/regression';
  import { formatCount } from '@shared/words';
  import { useDiagnostics } from '../charts/diagnostics.svelte';
  import FigureCard from '../charts/FigureCard.svelte';
  import '../charts/predictor-rows.css';
  import { useApp, useRun } from '../state/context';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import Loading from '../ui/Loading.svelte';
  import Problem from '../ui/Problem.svelte';

  const app = useApp();
  const run = useRun();
  const plots = useDiagnostics();
  const { showRow } = plots;
  const mayLeaveOut = $derived(showRow !== undefined && !app.readOnly);
</script>

{#snippet leave(rows: number[], variant: 'default' | 'ghost')}
  {@const remedy = leaveOut(rows)}
  <Button size="small" {variant} onclick={() => app.applyRemedy(run(), remedy)}>{remedy.label}</Button>
{/snippet}

{#if plots.problem}
  <Problem message={plots.problem} />
{:else if plots.value === undefined}
  <div class="waiting" aria-busy="true"><Loading label="Drawing the plots…" /></div>
{:else if plots.value}
  {@const diagnostics = plots.value}
  {@const rows = diagnostics.influential.map(({ point }) => diagnostics.rows[point])}
  {@const columns = influenceColumns(run().analysis, run().settings, diagnostics)}
  <div class="plots">
    {#each fitPlots(run(), diagnostics) as { title, help, draw }, index (index)}<FigureCard
        {title}
        caption={help}
        {draw}
        onrow={showRow}
      />{/each}
  </div>
  <p class="small muted under">
    {showRow ? 'Click a point to see its row.' : 'Rows are numbered as in the older data that this run used.'}
    {sampleSentence(diagnostics)}
    {rows.length === 0 ? influenceSentence(diagnostics) : ''}
  </p>
  {#if rows.length > 0}
    <Card title="Influential rows" description={influenceSentence(diagnostics)} flush>
      {#snippet actions()}{#if mayLeaveOut && rows.length > 1}{@render leave(rows, 'default')}{/if}{/snippet}
      <table class="table predictor-rows" aria-label="Influential rows">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {#each columns as { label }, index (index)}<th scope="col" class="num">{label}</th>{/each}
            {#if mayLeaveOut}<td></td>{/if}
          </tr>
        </thead>
        <tbody>
          {#each rows as row, at (row)}
            {@const label = `Row ${formatCount(row + 1)}`}
            <tr>
              <th scope="row">
                {#if showRow}<button type="button" class="link" onclick={() => showRow(row)}>
                    {label}
                  </button>{:else}{label}{/if}
              </th>
              {#each columns as { cells }, index (index)}<td class="num">{cells[at]}</td>{/each}
              {#if mayLeaveOut}<td class="num">{@render leave([row], 'ghost')}</td>{/if}
            </tr>
          {/each}
        </tbody>
      </table>
    </Card>
  {/if}
{/if}

<style>
  .waiting {
    display: grid;
    height: 380px;
  }
  .plots {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(320px, 1fr));
    gap: var(--space-4);
  }
  .under {
    margin-top: calc(-1 * var(--space-2));
  }
</style>
