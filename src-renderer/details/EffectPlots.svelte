<script lang="ts">
  import { effectPlot } from '@shared/figures/effect-plot';
  import { effectHelp, sampleSentence } from '@shared/wording/regression';
  import { useDiagnostics } from '../charts/diagnostics.svelte';
  import FigureView from '../charts/FigureView.svelte';
  import SaveFigure from '../charts/SaveFigure.svelte';
  import { useRun } from '../state/context';
  import Hint from '../ui/Hint.svelte';
  import Loading from '../ui/Loading.svelte';
  import Problem from '../ui/Problem.svelte';

  let { name }: { name: string } = $props();

  /** A saved figure has its two plots side by side. */
  const SAVED_WIDTH = 720;

  const run = useRun();
  const plots = useDiagnostics();
  const term = $derived(plots.value?.terms.find((one) => one.name === name));
</script>

{#if plots.problem}
  <Problem message={plots.problem} />
{:else if plots.value === undefined}
  <div class="waiting" aria-busy="true"><Loading label="Drawing the plots…" /></div>
{:else if plots.value && term}
  {@const [diagnostics, shown] = [plots.value, term]}
  <section>
    <div class="row">
      <h3 class="eyebrow spacer">
        <Hint
          label="Plots"
          help="{effectHelp(run().settings)} {sampleSentence(diagnostics)} Red rings mark influential rows."
        />
      </h3>
      <SaveFigure
        fileName="{run().analysis.response} against {name}"
        figure={(theme) => effectPlot(run(), diagnostics, shown, { width: SAVED_WIDTH, theme })}
      />
    </div>
    <FigureView draw={(options) => effectPlot(run(), diagnostics, shown, options)} onrow={plots.showRow} />
  </section>
{/if}

<style>
  .waiting {
    display: grid;
    height: 434px;
  }
  .row {
    margin: 0 calc(-1 * var(--space-2)) var(--space-1) 0;
  }
</style>
