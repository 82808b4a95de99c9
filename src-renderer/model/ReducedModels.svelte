<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import { MEASURE_LABELS, modelColumns, modelLabel, modelReading, REPRESENTED_BY } from '@shared/wording/models';
  import type { ModelReport } from '@shared/results/models';
  import { formatFixed, listed } from '@shared/words';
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

  const reading = $derived(modelReading(report, analysis.response, analysis.covariates));
  const columns = $derived(modelColumns(report));
</script>

<div class="verdict"><Lead sentences={[reading.verdict]}>{reading.grounds}</Lead></div>
<Notes notes={report.notes} />

<FigureCard
  title="{MEASURE_LABELS[report.measure].label} on held-out rows"
  help="The whole analysis was repeated in each of {report.folds} folds, so no test row helped to choose or group a predictor. With fewer rows, a fold may keep fewer predictors than this run. Lines reach one standard error to either side."
  draw={(options) => errorPlot(report, analysis.covariates, options)}
/>

<Card flush>
  <table class="table" aria-label="Held-out error of each model">
    <thead>
      <tr>
        <th scope="col">Model</th>
        {#each columns as { label, help } (label)}<th scope="col" class="num"><Hint {label} {help} /></th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each report.models as row (row.model)}
        {@const { label, help } = modelLabel(row.model, analysis.covariates)}
        <tr>
          <th scope="row">
            {label}
            <p class="muted small">{help}</p>
          </th>
          {#each columns as column (column.label)}<td class="num">{column.cell(row)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

{#if report.representatives.length}
  <Card
    title="Representatives"
    description="{REPRESENTED_BY[
      report.representedBy
    ]} A low correlation means that it does not stand in well for the rest."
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
            <td class="num">{formatFixed(correlation, 2)}</td>
            <td class="muted others" title={others.join(', ')}>{listed(others, 12) || 'Only itself'}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
{/if}

<style>
  .verdict {
    margin-top: var(--space-4);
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
