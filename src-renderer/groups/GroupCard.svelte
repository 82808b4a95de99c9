<script lang="ts">
  import { groupColour } from '@shared/figures/palette';
  import type { Analysis } from '@shared/results/analysis';
  import { estimateLabel } from '@shared/results/summary';
  import type { Settings } from '@shared/settings/definitions';
  import { counted, formatNumber, formatShare } from '@shared/words';
  import GroupMark from '../charts/GroupMark.svelte';
  import Badge from '../ui/Badge.svelte';
  import Term from '../ui/Term.svelte';
  import MemberList from './MemberList.svelte';
  import { estimateTerm, groupDirection } from './wording';

  /** A null `number` gives the card of the ungrouped predictors. */
  let { number, analysis, settings }: { number: number | null; analysis: Analysis; settings: Settings } = $props();

  const group = $derived(number === null ? null : analysis.groups[number - 1]);
  const members = $derived(group?.members ?? analysis.ungrouped);
  const title = $derived(group ? `Group ${number}` : 'Ungrouped');
  const measure = $derived(estimateLabel(settings));
  const mean = $derived(members.length > 1 ? `Mean ${measure.toLowerCase().replace(/^mean /, '')}` : measure);
</script>

<article aria-label={title} style:--colour={groupColour(number)}>
  <header class="row">
    <GroupMark group={number} />
    <h3>{title}</h3>
    <span class="small muted spacer">{counted(members.length, 'predictor')}</span>
    {#if group?.mixedSigns}<Badge tone="warning"><Term term="mixedSigns" /></Badge>{/if}
  </header>
  <p>{group ? groupDirection(group, analysis, settings) : 'Kept by the analysis, but outside every group'}</p>
  <MemberList names={members} label={group ? `Members of group ${number}` : 'Ungrouped predictors'} />
  {#if group}
    <dl>
      <div>
        <dt class="small muted"><Term term={estimateTerm(settings)}>{mean}</Term></dt>
        <dd class="num">{formatNumber(group.meanEstimate, 2)}</dd>
      </div>
      {#if group.agreement !== null && analysis.splitCount > 1}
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
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: linear-gradient(var(--colour), var(--colour)) top / 100% 3px no-repeat border-box var(--surface);
    border-top-color: transparent;
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  header {
    padding-top: 2px;
    white-space: nowrap;
  }
  dl {
    display: flex;
    gap: var(--space-5);
    margin-top: auto;
    padding-top: var(--space-1);
  }
  dd {
    font-size: var(--text-lg);
    font-weight: 600;
  }
</style>
