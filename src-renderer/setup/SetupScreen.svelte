<script lang="ts">
  import type { Dataset } from '@shared/project';
  import { ADVANCED } from '@shared/settings/approaches';
  import { tick } from 'svelte';
  import { useApp } from '../state/context';
  import { latest } from '../state/latest.svelte';
  import { setRole } from '../state/setup-actions';
  import Page from '../ui/Page.svelte';
  import MethodCard from './MethodCard.svelte';
  import PredictorPicker from './PredictorPicker.svelte';
  import QuestionCard from './QuestionCard.svelte';
  import RunPlan from './RunPlan.svelte';

  let { dataset }: { dataset: Dataset } = $props();

  const app = useApp();
  const { setup } = app;

  let form = $state<HTMLElement>();

  const check = latest(
    () => (setup.settings.response ? { datasetId: dataset.id, settings: setup.settings } : null),
    (input) => app.host.call('setup.check', input),
  );

  async function reveal(setting: string): Promise<void> {
    setup.sought = null;
    if (ADVANCED.some((name) => name === setting)) setup.advancedOpen = true;
    await tick();
    const control = form?.querySelector<HTMLElement>(
      `[data-setting~="${setting}"] :is(.input, [aria-haspopup], [role="listbox"])`,
    );
    control?.scrollIntoView({ block: 'center' });
    control?.focus({ focusVisible: true });
  }

  $effect(() => {
    if (setup.sought) void reveal(setup.sought);
  });
</script>

<Page>
  <div class="layout">
    <div class="form" bind:this={form}>
      <QuestionCard datasetId={dataset.id} design={check.value} />
      <PredictorPicker columns={setup.columns} onchange={(names, role) => setRole(app, names, role)} />
      <MethodCard />
    </div>
    <div class="plan"><RunPlan {dataset} {check} /></div>
  </div>
</Page>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(260px, 31%, 340px);
    align-items: start;
    gap: var(--space-4);
  }
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
  .plan {
    position: sticky;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    top: var(--space-5);
    max-height: calc(100vh - 130px);
    overflow-y: auto;
  }
</style>
