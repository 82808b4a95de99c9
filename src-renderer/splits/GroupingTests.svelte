<script lang="ts">
  import { sharedFormat } from '@shared/figures/numbers';
  import type { SplitGrouping } from '@shared/results/split';
  import type { Settings } from '@shared/settings/definitions';
  import { formatNumber, listed } from '@shared/words';
  import { SvelteSet } from 'svelte/reactivity';
  import GroupMark from '../charts/GroupMark.svelte';

  import '../charts/predictor-rows.css';
  import PredictorName from '../charts/PredictorName.svelte';
  import { useApp } from '../state/context';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Term from '../ui/Term.svelte';
  import JointCuts from './JointCuts.svelte';

  interface Props {
    title: string;
    grouping: Omit<SplitGrouping, 'labels'>;
    /** Every vertex, with its group or 0. */
    groupOf: ReadonlyMap<string, number>;
    settings: Settings;
  }

  let { title, grouping, groupOf, settings }: Props = $props();

  const app = useApp();
  /** A step first shows those that joined, and this many of the others: the closest calls. */
  const CLOSEST_SEPARATED = 4;
  const unfolded = new SvelteSet<number>();

  const format = $derived(
    sharedFormat(
      grouping.tests.map(({ difference }) => difference),
      4,
    ),
  );
  const steps = $derived(
    grouping.tests
      .filter(({ step }, index) => step !== grouping.tests[index - 1]?.step)
      .map(({ step, anchor }) => {
        const tests = grouping.tests
          .filter((test) => test.step === step)
          .sort((a, b) => +b.joined - +a.joined || (a.statistic ?? 0) - (b.statistic ?? 0));
        const folded = tests.filter(({ joined }) => joined).length + CLOSEST_SEPARATED;
        return { step, anchor, tests, folded, foldable: tests.length > folded + 1 };
      }),
  );
  const labelOf = (name: string): number => groupOf.get(name) ?? 0;

  /** Vertices that no test placed: the last one standing, or those past the groups that were asked for. */
  const untested = $derived.by(() => {
    const placed = new Set(grouping.tests.flatMap(({ anchor, name, joined }) => (joined ? [anchor, name] : [anchor])));
    return [...groupOf.keys()].filter((name) => !placed.has(name));
  });
</script>

{#if grouping.cuts}
  {#if grouping.cuts.length > 0}<JointCuts {title} cuts={grouping.cuts} {groupOf} {settings} />{/if}
{:else}
  <Card {title} flush>
    {#snippet description()}
      Each step takes an <Term term="anchor">anchor</Term> and compares its <Term term="metric">metric</Term> with that of
      every predictor left. One joins the anchor unless its statistic is above the cut-off.
      {#if settings.groups === 'icc'}Later steps may then be merged into the last group.{/if}
    {/snippet}
    {#if steps.length > 0}
      <table class="table predictor-rows" aria-label={title}>
        <thead>
          <tr>
            <th>Predictor</th>
            <th class="num">Difference</th>
            <th class="num"><Term term="standardError" /></th>
            <th class="num"><Term term="statistic" /></th>
            <th class="num"><Term term="cutoff" /></th>
            <th>Outcome</th>
          </tr>
        </thead>
        {#each steps as { step, anchor, tests, folded, foldable } (step)}
          {@const open = unfolded.has(step)}
          <tbody>
            <tr class="step">
              <th colspan="6" scope="rowgroup">
                <div class="row">
                  <GroupMark group={labelOf(anchor)} />
                  <span class="muted">Step {step}, anchored on</span>
                  <strong><PredictorName name={anchor} /></strong>
                </div>
              </th>
            </tr>
            {#each foldable && !open ? tests.slice(0, folded) : tests as test (test.name)}
              <tr class:selected={test.name === app.selectedPredictor}>
                <th scope="row"><PredictorName name={test.name} /></th>
                <td class="num">{format(test.difference)}</td>
                <td class="num">{format(test.standardError)}</td>
                <td class="num">{formatNumber(test.statistic, 2)}</td>
                <td class="num muted">{formatNumber(test.cutoff, 2)}</td>
                <td>
                  {#if test.joined}<Badge tone="success">Joined</Badge>{:else}<Badge>Separated</Badge>{/if}
                </td>
              </tr>
            {/each}
            {#if foldable}<tr>
                <td colspan="6" class="small">
                  <button
                    type="button"
                    class="link"
                    aria-expanded={open}
                    onclick={() => (open ? unfolded.delete(step) : unfolded.add(step))}
                  >
                    {open ? 'Show fewer' : `Show ${tests.length - folded} more that were separated`}
                  </button>
                </td>
              </tr>{/if}
          </tbody>
        {/each}
      </table>
    {/if}
    {#if untested.length > 0}
      <p class="row small muted">
        <GroupMark group={labelOf(untested[0])} />
        {#if untested.length === 1 && labelOf(untested[0]) > 0}
          {untested[0]} had no predictor left to be compared with.
        {:else}
          Left after the last step: {listed(untested, 30)}.
        {/if}
      </p>
    {/if}
  </Card>
{/if}

<style>
  tr > :last-child:not(:first-child) {
    padding-left: var(--space-5);
  }
  .link {
    min-height: 24px;
  }
  .step {
    background: var(--surface-sunken);
  }
  p {
    padding: var(--space-3) var(--space-4);
    overflow-wrap: anywhere;
  }
  p:not(:nth-child(2)) {
    border-top: 1px solid var(--border);
  }
</style>
