<script lang="ts">
  import { formatFor } from '@shared/figures/numbers';
  import { groupColour } from '@shared/figures/palette';
  import type { Analysis } from '@shared/results/analysis';
  import type { Settings } from '@shared/settings/definitions';
  import { orStandIns } from '@shared/wording/findings';
  import { groupCautions, groupDirection, membersOf } from '@shared/wording/groups';
  import { estimateLabel, estimateNoun, estimateTerm } from '@shared/wording/variants';
  import { counted, formatShare } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import PredictorChips from '../charts/PredictorChips.svelte';
  import Badge from '../ui/Badge.svelte';
  import Hint from '../ui/Hint.svelte';
  import Term from '../ui/Term.svelte';

  /** A null `number` gives the card of the ungrouped predictors. */
  let { number, analysis, settings }: { number: number | null; analysis: Analysis; settings: Settings } = $props();

  const group = $derived(number === null ? null : analysis.groups[number - 1]);
  const members = $derived(
    new Map(membersOf(group ?? { members: analysis.ungrouped }, analysis).map((row) => [row.name, row])),
  );
  const title = $derived(group ? `Group ${number}` : 'Ungrouped');
  const mean = $derived(members.size > 1 ? `Mean ${estimateNoun(settings)}` : estimateLabel(settings));
</script>

<article aria-label={title} style:--colour={groupColour(number)}>
  <header>
    <div class="row">
      <GroupMark group={number} />
      <h3>{title}</h3>
      <span class="small muted">{counted(members.size, 'predictor')}</span>
    </div>
    <div class="row verdict">
      <p>{group ? groupDirection(group, analysis, settings) : 'Kept, but outside every group'}</p>
      {#each group ? groupCautions(group) : [] as caution (caution)}
        <Badge tone="warning"><Hint {...caution} /></Badge>
      {/each}
    </div>
  </header>
  <div class="members">
    <PredictorChips
      names={[...members.keys()]}
      most={8}
      label={group ? `Members of group ${number}` : 'Ungrouped predictors'}
      asideOf={(name) => orStandIns(members.get(name)!)}
    />
  </div>
  {#if group}
    <dl>
      <div>
        <dt class="small muted"><Term term={estimateTerm(settings)}>{mean}</Term></dt>
        <dd class="num">{formatFor(analysis, 'estimate', 2)(group.meanEstimate)}</dd>
      </div>
      {#if analysis.splitCount > 1 && analysis.groups.some(({ agreement }) => agreement !== null)}
        <div>
          <dt class="small muted"><Term term="agreement" /></dt>
          <dd class="num">{formatShare(group.agreement)}</dd>
        </div>
      {/if}
    </dl>
  {/if}
</article>

<style>
  article {
    display: grid;
    grid-template-columns: 220px minmax(0, 1fr) auto;
    align-items: start;
    gap: var(--space-2) var(--space-5);
    padding: var(--space-3) var(--space-4) var(--space-3) 19px;
    border: 1px solid var(--border);
    border-left-color: transparent;
    border-radius: var(--radius-large);
    background: linear-gradient(var(--colour), var(--colour)) left / 4px 100% no-repeat border-box var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  header {
    display: grid;
    justify-items: start;
    gap: 3px;
  }
  .members {
    align-self: center;
  }
  .verdict {
    flex-wrap: wrap;
    row-gap: 3px;
  }
  dl {
    display: flex;
    gap: var(--space-5);
    text-align: right;
  }
  dd {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  @container (max-width: 900px) {
    article {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .members {
      grid-area: 2 / 1 / 3 / 3;
    }
  }
</style>
