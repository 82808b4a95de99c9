<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { expandSweep } from '@shared/compare/sweep';
  import type { SweepPlan } from '@shared/compare/sweep';
  import { toFailure } from '@shared/errors';
  import { info } from '@shared/notes';
  import { SETTINGS } from '@shared/settings/definitions';
  import type { SettingName, Settings } from '@shared/settings/definitions';
  import { estimatorOf } from '@shared/settings/variants';
  import { counted } from '@shared/words';
  import { planColumns } from '../data/roles';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notes from '../ui/Notes.svelte';
  import Problem from '../ui/Problem.svelte';
  import AxisEditor from './AxisEditor.svelte';
  import { readValues, suggestedAxis, sweepableSettings } from './axis-values';

  let { datasetId, settings, onclose }: { datasetId: number; settings: Settings; onclose: () => void } = $props();

  const app = useApp();
  const sweepable = $derived(sweepableSettings(settings));
  let drafts = $state(untrack(() => [suggestedAxis(settings, sweepable[0])]));
  let starting = $state(false);
  let failure = $state<string | null>(null);

  const table = latest(
    () => ({ datasetId, compute: settings.compute }),
    (input) => app.host.call('dataset.columns', input),
  );
  const axes = $derived(drafts.map((draft) => ({ setting: draft.setting, values: readValues(draft).values })));
  const plan = $derived.by((): SweepPlan & { problem?: string } => {
    try {
      const expanded = expandSweep(settings, axes);
      return expanded.runs.length > 1 ? expanded : { ...expanded, problem: 'A sweep needs two runs or more.' };
    } catch (error) {
      return { runs: [], skipped: [], problem: toFailure(error).message };
    }
  });
  const hasRefusedText = $derived(drafts.some((draft) => draft.text.trim() && readValues(draft).error));
  const sharesSelection = $derived(
    plan.runs.every((run) => estimatorOf(run.settings).selects) &&
      axes.every((axis) => !['prepare', 'select'].includes(SETTINGS[axis.setting].stage)),
  );

  function offeredTo(index: number): SettingName[] {
    return sweepable.filter((name) => name !== drafts[1 - index]?.setting);
  }

  async function start(): Promise<void> {
    starting = true;
    failure = null;
    try {
      const { runIds } = await app.host.call('run.sweep', { datasetId, settings: $state.snapshot(settings), axes });
      app.compareSweep(runIds);
      onclose();
    } catch (error) {
      failure = toFailure(error).message;
    } finally {
      starting = false;
    }
  }
</script>

<Dialog
  title="Sweep"
  description="Repeat the analysis of {settings.response} over one or two settings, and see which predictors stay together."
  width={520}
  {onclose}
>
  <div class="stack">
    {#each drafts.keys() as index (index)}
      <AxisEditor
        label={index ? 'Second setting' : 'Setting'}
        bind:draft={drafts[index]}
        base={settings}
        offered={offeredTo(index)}
        columns={planColumns(table.value ?? [], settings)}
        onremove={index ? () => drafts.pop() : undefined}
      />
    {/each}
    {#if drafts.length === 1}
      <div>
        <Button variant="ghost" icon={Plus} onclick={() => drafts.push(suggestedAxis(settings, offeredTo(1)[0]))}>
          Add a second setting
        </Button>
      </div>
    {/if}
    <p role="status" class:muted={!plan.problem} class:problem={plan.problem}>
      {#if plan.problem}
        <!-- A box with refused text gives its own reason. -->
        {hasRefusedText ? '' : plan.problem}
      {:else}
        <strong>{counted(plan.runs.length, 'run')}</strong>{plan.skipped.length
          ? `, ${plan.skipped.length} skipped`
          : ''}.
        {#if sharesSelection}They share one selection of predictors, which saves time.{/if}
      {/if}
    </p>
    {#if plan.skipped.length}
      <Notes notes={[...new Set(plan.skipped)].map((reason) => info('skipped', reason))} most={2} />
    {/if}
    {#if failure}<Problem message={failure} />{/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" icon={Play} busy={starting} disabled={Boolean(plan.problem)} onclick={start}>
      Run sweep
    </Button>
  {/snippet}
</Dialog>

<style>
  strong {
    color: var(--text);
  }
  .problem {
    color: var(--danger);
  }
</style>
