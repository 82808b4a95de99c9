<script lang="ts">
  import { formatFor } from '@shared/figures/numbers';
  import { groupColour } from '@shared/figures/palette';
  import type { Analysis } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { memberAside } from '@shared/wording/findings';
  import { groupCautions, groupDirection, membersOf } from '@shared/wording/groups';
  import type { PredictorColumn } from '@shared/wording/predictor-table';
  import { estimateLabel, estimateNoun, estimateTerm } from '@shared/wording/variants';
  import { formatShare } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import PredictorChips from '../charts/PredictorChips.svelte';
  import Badge from '../ui/Badge.svelte';
  import Hint from '../ui/Hint.svelte';
  import Term from '../ui/Term.svelte';
  import MemberRows from './MemberRows.svelte';

  interface Props {
    /** Null gives the card of the ungrouped predictors. */
    number: number | null;
    analysis: Analysis;
    settings: Settings;
    /** The figures beside each member. Without any, the members flow as chips. */
    columns: PredictorColumn[];
  }

  let { number, analysis, settings, columns }: Props = $props();

  const group = $derived(number === null ? null : analysis.groups[number - 1]);
  const members = $derived(
    new Map(membersOf(group ?? { members: analysis.ungrouped }, analysis).map((row) => [row.name, row])),
  );
  const title = $derived(group ? `Group ${number}` : 'Ungrouped');
  const mean = $derived(members.size > 1 ? `Mean ${estimateNoun(settings)}` : estimateLabel(settings));
  const label = $derived(group ? `Members of group ${number}` : 'Ungrouped predictors');
</script>

<article aria-label={title} style:--colour={groupColour(number)}>
  <header>
    <div class="title">
      <GroupMark group={number} />
      <h3>{title}</h3>
      <p>{group ? groupDirection(group, analysis, settings) : 'Kept, but outside every group'}</p>
    </div>
    {#if group && (members.size > 1 || columns.length === 0)}
      <div class="facts small muted">
        <span>
          <Term term={estimateTerm(settings)}>{mean}</Term>
          <b class="num">{formatFor(analysis, 'estimate', 2)(group.meanEstimate)}</b>
        </span>
        {#if analysis.splitCount > 1 && group.agreement !== null}
          <span><Term term="agreement" /> <b class="num">{formatShare(group.agreement)}</b></span>
        {/if}
        {#each groupCautions(group) as caution (caution)}<Badge tone="warning"><Hint {...caution} /></Badge>{/each}
      </div>
    {/if}
  </header>
  {#if columns.length > 0}
    <MemberRows members={[...members.values()]} {columns} {label} />
  {:else}
    <PredictorChips names={[...members.keys()]} most={8} {label} asideOf={(name) => memberAside(members.get(name)!)} />
  {/if}
</article>

<style>
  article {
    display: grid;
    grid-template-columns: 336px minmax(0, 1fr);
    align-items: start;
    gap: 6px var(--space-3);
    padding: var(--space-2) var(--space-4) var(--space-2) 15px;
    border: 1px solid var(--border);
    border-left-color: transparent;
    border-radius: var(--radius-large);
    background: linear-gradient(var(--colour), var(--colour)) left / 4px 100% no-repeat border-box var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 3px var(--space-4);
  }
  .title {
    display: flex;
    align-items: start;
    gap: var(--space-2);
    padding-block: 2px;
  }
  h3 {
    flex: none;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 3px var(--space-2);
  }
  b {
    color: var(--text);
    font-weight: 600;
  }
  @container (max-width: 900px) {
    article {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
