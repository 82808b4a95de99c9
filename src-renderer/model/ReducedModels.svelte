<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import { formatError, formatTerms, MODEL_LABELS, modelReading } from '@shared/wording/models';
  import type { ModelReport } from '@shared/results/models';
  import { formatNumber, listed } from '@shared/words';
  import FigureCard from '../charts/FigureCard.svelte';
  import GroupMark from '../charts/GroupMark.svelte';
  import Lead from '../charts/Lead.svelte';
  import PredictorName from '../charts/PredictorName.svelte';
  import Card from '../ui/Card.svelte';
  import Hint from '../ui/Hint.svelte';
  import Notes from '../ui/Notes.svelte';
  import Term from '../ui/Term.svelte';
  import { errorPlot } from './error-plot';

  let { report, analysis }: { report: ModelReport; analysis: Analysis } = $props();

  const reading = $derived(modelReading(report, analysis.response));
</script>

<Lead sentences={[reading.verdict]} />
<p class="grounds muted">{reading.grounds}</p>
<Notes notes={report.notes} />

<FigureCard
  title="Held-out error"
  help="Shorter is better. The whole analysis was repeated in each of {report.folds} folds, so no test row helped to form a group. With fewer rows, a fold may keep fewer predictors than this run. Whiskers are one standard error."
  fileName="held-out error"
  draw={(options) => errorPlot(report, options)}
/>

<Card flush>
  <table class="table" aria-label="Held-out error of each model">
    <thead>
      <tr>
        <th scope="col">Model</th>
        <th scope="col" class="num"><Term term="terms" /></th>
        <th scope="col" class="num"><Term term="heldOutError" /></th>
        <th scope="col" class="num"><Term term="standardError" /></th>
        <th scope="col" class="num">
          <Hint label="Typical miss" help="The square root of the held-out error, in the unit of the response." />
        </th>
        <th scope="col" class="num"><Term term="rSquared" /></th>
      </tr>
    </thead>
    <tbody>
      {#each report.models as row (row.model)}
        <tr>
          <th scope="row">
            {MODEL_LABELS[row.model].label}
            <p class="muted small">{MODEL_LABELS[row.model].help}</p>
          </th>
          <td class="num">{formatTerms(row.terms)}</td>
          <td class="num">{formatError(row.meanSquaredError)}</td>
          <td class="num">{formatError(row.standardError)}</td>
          <td class="num">{formatError(Math.sqrt(row.meanSquaredError))}</td>
          <td class="num">{formatNumber(row.rSquared, 3)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

{#if report.representatives.length}
  <Card
    title="Representatives"
    description="The best single column of each group. A low correlation means that no member stands in well for the rest."
    flush
  >
    <table class="table" aria-label="Representatives">
      <thead>
        <tr>
          <th scope="col"><Term term="representative" /></th>
          <th scope="col" class="num">Correlation with the <Term term="score">score</Term></th>
          <th scope="col">Stands for</th>
        </tr>
      </thead>
      <tbody>
        {#each report.representatives as { name, correlation }, index (name)}
          {@const others = analysis.groups[index].members.filter((member) => member !== name)}
          <tr>
            <th scope="row" class="representative">
              <div class="row"><GroupMark group={index + 1} /><PredictorName {name} chip /></div>
            </th>
            <td class="num">{formatNumber(correlation, 2)}</td>
            <td class="muted others" title={others.join(', ')}>{listed(others, 12) || 'Only itself'}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
{/if}

<style>
  .grounds {
    max-width: 900px;
    margin-top: calc(-1 * var(--space-3));
  }
  th:first-child {
    padding-left: var(--space-4);
  }
  .representative {
    width: 30%;
    max-width: 0;
  }
  .others {
    width: 55%;
    overflow-wrap: anywhere;
  }
</style>
