<script lang="ts">
  import { compareRuns } from '@shared/compare/compare';
  import { byHistory } from '@shared/compare/membership';
  import type { FinishedRun, RunSummary, Sweep } from '@shared/project';
  import { SETTINGS } from '@shared/settings/definitions';
  import { describeValue } from '@shared/settings/text';
  import FigureCard from '../charts/FigureCard.svelte';
  import { GLOSSARY } from '../glossary';
  import Answer from './Answer.svelte';
  import { distinctNames, mapColumns, sweptLabels } from './columns';
  import { flowDiagram } from './figures/flow-diagram';
  import { agreementMatrix, togetherMatrix } from './figures/matrices';
  import { membershipMap } from './figures/membership-map';
  import type { MapColumn } from './figures/membership-map';
  import NetworkPair from './NetworkPair.svelte';
  import SettingsTable from './SettingsTable.svelte';

  interface Props {
    runs: FinishedRun[];
    /** `runs`, and those without a result. */
    chosen: RunSummary[];
    sweep: Sweep | null;
    /** More results are on their way. */
    interim: boolean;
  }

  let { runs, chosen, sweep, interim }: Props = $props();

  /** Past this many runs the flow is a tangle, and follows only the two whose networks are shown. */
  const MOST_IN_FLOW = 8;

  let pickedIds = $state<(number | null)[]>([null, null]);

  const comparison = $derived(compareRuns(runs));
  const rows = $derived(comparison.predictors);
  const names = $derived(distinctNames(runs));
  // By way of a string, since `chosen` is made anew on all news of the project, and the map is costly to redraw.
  const columnsText = $derived(JSON.stringify(mapColumns(chosen, runs, sweep)));
  const columns: MapColumn[] = $derived(JSON.parse(columnsText));
  const axis = $derived(sweep ? SETTINGS[sweep.axes[sweep.axes.length - 1].setting].label : undefined);
  /** A sweep's runs differ in one thing, which a label need not repeat where its values are words. */
  const labels = $derived(
    sweep?.axes.length === 1 && SETTINGS[sweep.axes[0].setting].control.type === 'choice'
      ? runs.map((run) => describeValue(sweep.axes[0].setting, run.settings[sweep.axes[0].setting]))
      : names,
  );
  const showsMap = $derived(sweep !== null || runs.length > 2);
  const setCount = $derived(byHistory(rows).length);
  const showsTogether = $derived(runs.length > 2 && setCount > 1);

  /** Until the user picks: the first run, and the one that agrees with it least. */
  const pair = $derived.by(() => {
    const [left, right] = pickedIds.map((id) => runs.findIndex((run) => run.id === id));
    const others = comparison.agreement[0].slice(1);
    return [Math.max(0, left), right < 0 ? 1 + others.indexOf(Math.min(...others)) : right];
  });
  const inFlow = $derived(runs.length > MOST_IN_FLOW ? pair : [...runs.keys()]);
  const flowRows = $derived(
    rows
      .map((row) => ({ ...row, matched: inFlow.map((run) => row.matched[run]) }))
      .filter((row) => row.matched.some((match) => match !== null)),
  );
  const flowHelp = $derived(
    'A strong band is a change of group; a grey block is no group.' +
      (inFlow === pair ? ' These are the two runs chosen under Networks.' : ''),
  );
</script>

<Answer {comparison} {names} {interim} />

{#if rows.length && showsMap}
  <FigureCard
    title={sweep ? `Groups by ${sweptLabels(sweep)}` : 'Groups by run'}
    help="An unbroken bar is a predictor that keeps its group. Dots mean that it has no group there."
    fileName="membership"
    draw={(options) => membershipMap({ rows, columns, axis }, options)}
  />
{/if}

<SettingsTable {runs} {names} {comparison} />

{#if runs.some((run) => run.analysis.pairs.names.length)}
  <NetworkPair {runs} {names} {rows} {pair} onpick={(side, runId) => (pickedIds[side] = runId)} />
{/if}

{#if flowRows.length}
  <FigureCard
    title="Who moved"
    help={flowHelp}
    fileName="flow"
    draw={(options) =>
      flowDiagram(
        flowRows,
        inFlow.map((run) => labels[run]),
        options,
      )}
  />
{/if}

{#if rows.length}
  <div class="matrices" class:abreast={showsTogether && Math.max(runs.length, setCount) <= 8}>
    <FigureCard
      title="Agreement between runs"
      help="The adjusted Rand index. {GLOSSARY.randIndex.help}"
      fileName="agreement"
      draw={(options) => agreementMatrix(comparison.agreement, labels, options)}
    />
    {#if showsTogether}
      <FigureCard
        title="Who stays together"
        help="The share of the runs in which two predictors are in one group. Those that no run tells apart share a row."
        fileName="together"
        draw={(options) => togetherMatrix(rows, options)}
      />
    {/if}
  </div>
{/if}

<style>
  .matrices {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
  @container (min-width: 960px) {
    .abreast {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
