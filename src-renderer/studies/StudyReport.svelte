<script lang="ts">
  import { info } from '@shared/notes';
  import { TABLE_STUDY } from '@shared/results/studies';
  import type { StudyResult } from '@shared/results/studies';
  import { counted } from '@shared/words';
  import FigureCard from '../charts/FigureCard.svelte';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Hint from '../ui/Hint.svelte';
  import Notes from '../ui/Notes.svelte';
  import Term from '../ui/Term.svelte';
  import { histograms } from './histograms';
  import { CONSISTENT_MEANS, formatMeasure, rowsBySeries, againstPaper, studyReading } from '@shared/wording/studies';
  import { studyPlot } from './study-plot';

  let { result }: { result: StudyResult } = $props();

  const VERDICTS = { consistent: 'Consistent', higher: 'Higher', lower: 'Lower' };
  const hasPublished = $derived(result.rows.some(({ published }) => published !== null));
  const judged = $derived(result.rows.some((row) => againstPaper(row, result.replicates)));
  const basis = $derived(
    `From ${counted(result.replicates, 'replicate')} with seed ${result.seed}${result.replicates < 50 ? ': too few to tell much' : ''}.`,
  );
</script>

<FigureCard
  title={studyReading(result)}
  help={basis}
  fileName="study {result.study}"
  draw={(options) => studyPlot(result.rows, options)}
/>

{#if result.histograms.length}
  <FigureCard
    title="Estimates over the replicates"
    help="Bars count replicates. An unbiased estimate centres on the dashed line, and a bell shape supports the normal tests that form the groups."
    fileName="study {result.study} histograms"
    draw={(options) => histograms(result.histograms, options)}
  />
{/if}

<Card flush>
  <table class="table" aria-label="Published and measured figures">
    <thead>
      <tr>
        <th scope="col">Figure</th>
        <th scope="col">Condition</th>
        {#if hasPublished}<th scope="col" class="num">Published</th>{/if}
        <th scope="col" class="num">Measured</th>
        <th scope="col" class="num"><Term term="monteCarloError" /></th>
        {#if judged}<th scope="col"><Hint label="Against the paper" help={CONSISTENT_MEANS} /></th>{/if}
      </tr>
    </thead>
    {#each rowsBySeries(result.rows) as rows (rows[0].series)}
      <tbody>
        {#each rows as row, index (row.label)}
          {@const verdict = againstPaper(row, result.replicates)}
          <tr>
            {#if index === 0}<th scope="rowgroup" rowspan={rows.length}>{row.series}</th>{/if}
            <td>{row.condition}</td>
            {#if hasPublished}<td class="num">{formatMeasure(row.published, row.unit)}</td>{/if}
            <td class="num measured">{formatMeasure(row.measured, row.unit)}</td>
            <td class="num muted">{formatMeasure(row.standardError, row.unit)}</td>
            {#if judged}
              <td>
                {#if verdict}<Badge tone={verdict === 'consistent' ? 'success' : 'warning'}>
                    {VERDICTS[verdict]}
                  </Badge>{/if}
              </td>
            {/if}
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
</Card>

<Card
  title="The design"
  description={result.study === TABLE_STUDY ? undefined : 'n counts rows, p predictors, and K the groups asked for.'}
>
  <Notes notes={result.remarks.map((remark) => info('remark', remark))} />
</Card>

<style>
  th:first-child {
    padding-left: var(--space-4);
  }
  tbody th {
    font-weight: 500;
    vertical-align: top;
  }
  tbody:last-child th {
    border-bottom: 0;
  }
  td {
    white-space: nowrap;
  }
  .measured {
    font-weight: 600;
  }
</style>
