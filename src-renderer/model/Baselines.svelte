<script lang="ts">
  import { memberships } from '@shared/compare/membership';
  import { formatAgreement } from '@shared/wording/comparison';
  import type { Analysis } from '@shared/results/analysis';
  import { BASELINE_LABELS, baselineReading } from '@shared/wording/models';
  import type { BaselineReport } from '@shared/results/models';
  import FigureCard from '../charts/FigureCard.svelte';
  import { membershipMap } from '../compare/figures/membership-map';
  import Card from '../ui/Card.svelte';
  import Notes from '../ui/Notes.svelte';
  import Term from '../ui/Term.svelte';

  let { report, analysis }: { report: BaselineReport; analysis: Analysis } = $props();

  const ours = $derived(analysis.groups.map((group) => group.members));
  /** Each baseline is matched with this run alone, and not with the baselines before it. */
  const rows = $derived.by(() => {
    const matches = [ours, ...report.baselines.map((baseline) => baseline.groups)].map(
      (groups) => new Map(memberships([ours, groups]).map((row) => [row.name, row.matched[1]])),
    );
    return ours.flat().map((name) => {
      const matched = matches.map((match) => match.get(name) ?? null);
      return { name, groups: matched, matched };
    });
  });
  const columns = $derived(
    ['This run', ...report.baselines.map(({ method }) => BASELINE_LABELS[method].label)].map((name, index) => ({
      name,
      label: name,
      index,
    })),
  );
</script>

<Card title="Baselines" level={2}>
  <div class="stack">
    {#if report.baselines.length}
      <p>{baselineReading(report)}</p>
      <table class="table" aria-label="Baselines">
        <thead>
          <tr>
            <th scope="col"><Term term="baseline" /></th>
            <th scope="col" class="num">Groups</th>
            <th scope="col" class="num"><Term term="randIndex">Agreement with this run</Term></th>
          </tr>
        </thead>
        <tbody>
          {#each report.baselines as { method, groups, agreement } (method)}
            <tr>
              <th scope="row">
                {BASELINE_LABELS[method].label}
                <p class="muted small">{BASELINE_LABELS[method].help}</p>
              </th>
              <td class="num">{groups.length}</td>
              <td class="num">{formatAgreement(agreement)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    <Notes notes={report.notes} />
  </div>
</Card>

{#if report.baselines.length}
  <FigureCard
    title="The baselines beside this run’s groups"
    help="A baseline’s cluster takes the colour and number of the group that it overlaps most, or a new one."
    fileName="baselines"
    draw={(options) => membershipMap({ rows, columns }, options)}
  />
{/if}

<style>
  th:first-child {
    padding-left: 0;
  }
</style>
