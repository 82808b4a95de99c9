<script lang="ts">
  import type { Analysis } from '@shared/results/analysis';
  import type { FittedModel } from '@shared/results/terms';
  import type { Settings } from '@shared/settings/definitions';
  import { familyOf } from '@shared/settings/variants';
  import { effectLabel, effectOf, formatEffect } from '@shared/wording/effects';
  import { standing, termDetail } from '@shared/wording/findings';
  import { coefficientsHelp, formatCoefficient } from '@shared/wording/regression';
  import GroupMark from '../charts/GroupMark.svelte';
  import MoreRows from '../charts/MoreRows.svelte';
  import '../charts/predictor-rows.css';
  import PredictorName from '../charts/PredictorName.svelte';
  import { useApp } from '../state/context';
  import Card from '../ui/Card.svelte';
  import Hint from '../ui/Hint.svelte';
  import Term from '../ui/Term.svelte';

  let { model, analysis, settings }: { model: FittedModel; analysis: Analysis; settings: Settings } = $props();

  const app = useApp();
  const { ratio, response } = $derived(familyOf(settings));
  const predictors = $derived(analysis.predictors.filter(({ coefficient }) => coefficient !== undefined));
  /** A Cox model has no intercept. */
  const fixed = $derived([
    ...(response === 'time'
      ? []
      : [{ name: 'Intercept', coefficient: model.intercept!, reference: undefined, role: '' }]),
    ...model.terms.filter(({ role }) => role === 'covariate'),
  ]);
  /** The fit gives no error for a covariate, so only the value of its effect is shown. */
  const ratioOf = (name: string, coefficient: number): { value: string; per: string } =>
    formatEffect(effectOf({ name, coefficient, coefficientError: 0 }, analysis, settings)!, settings);
  let limit = $state(15);
</script>

<Card title="Coefficients" description={coefficientsHelp(settings)} flush>
  <table class="table predictor-rows" aria-label="Coefficients">
    <thead>
      <tr>
        <th scope="col">Term</th>
        <th scope="col"><Term term="group" /></th>
        <th scope="col" class="num">Coefficient</th>
        <th scope="col" class="num"><Term term="standardError" /></th>
        {#if ratio}<th scope="col" class="num"><Hint {...effectLabel(analysis, settings)} /></th>{/if}
        <th scope="col" class="num">95% interval</th>
      </tr>
    </thead>
    <tbody>
      {#each fixed as { name, coefficient, reference, role }, index (index)}
        <tr class="fixed">
          <th scope="row">
            {name}
            {#if reference !== undefined}<span class="small muted">against {reference}</span>{/if}
          </th>
          <td class="small muted">{role && 'Covariate'}</td>
          <td class="num">{formatCoefficient(coefficient)}</td>
          <td></td>
          {#if ratio}
            {@const { value, per } = role ? ratioOf(name, coefficient) : { value: '', per: '' }}
            <td class="num"><span class="small muted">{per}</span> {value}</td>
          {/if}
          <td></td>
        </tr>
      {/each}
      {#each predictors.slice(0, limit) as predictor (predictor.name)}
        {@const { name, group } = predictor}
        {@const { value, interval, per } = formatEffect(effectOf(predictor, analysis, settings)!, settings)}
        <tr class:selected={name === app.selectedPredictor}>
          <th scope="row"><PredictorName {name} /> <span class="small muted">{termDetail(predictor)}</span></th>
          <td>
            {#if group}<GroupMark {group} />{:else}<span class="small muted">{standing(predictor, analysis)}</span>{/if}
          </td>
          <td class="num">{formatCoefficient(predictor.coefficient!)}</td>
          <td class="num">{formatCoefficient(predictor.coefficientError!)}</td>
          {#if ratio}<td class="num"><span class="small muted">{per}</span> {value}</td>{/if}
          <td class="num">
            {#if !ratio}<span class="small muted">{per}</span>{/if}
            {interval}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <MoreRows bind:limit total={predictors.length} />
</Card>

<style>
  td {
    white-space: nowrap;
  }
  th {
    overflow-wrap: anywhere;
  }
  th > span {
    margin-left: var(--space-1);
  }
  .fixed {
    height: 31px;
  }
</style>
