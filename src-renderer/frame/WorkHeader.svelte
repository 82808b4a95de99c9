<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Copy from '@lucide/svelte/icons/copy';
  import FileUp from '@lucide/svelte/icons/file-up';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import Star from '@lucide/svelte/icons/star';
  import { COMMANDS } from '@shared/api/commands';
  import { counted } from '@shared/words';
  import { useApp } from '../state/context';
  import { chooseNewerTable } from '../state/project-actions';
  import { labelRun } from '../state/run-actions';
  import { DATASET_SCREENS, isResultScreen, RESULT_SCREENS } from '../state/screens';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import { shortcutOf } from './commands';
  import ExportMenu from './ExportMenu.svelte';
  import { runMenu } from './run-menu';

  const TABS = [...DATASET_SCREENS, ...RESULT_SCREENS];
  const app = useApp();

  const dataset = $derived(app.datasetSummary);
  const run = $derived(isResultScreen(app.screen) ? app.runSummary : null);
  const showsRunDetails = $derived(app.runDetailsOpen && app.selectedPredictor === null);

  function toggleRunDetails(): void {
    app.runDetailsOpen = !showsRunDetails;
    app.selectedPredictor = null;
  }

  function moveTab(event: KeyboardEvent, index: number): void {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    if (!(event.key in targets)) return;
    const tab = TABS.at(targets[event.key] % TABS.length)!;
    event.preventDefault();
    app.show(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  }
</script>

<header>
  <div class="row title">
    {#if run}
      <span class="truncate muted parent" title={dataset?.name}>{dataset?.name}</span>
      <ChevronRight size={13} color="var(--text-faint)" />
      <h1 class="truncate" title={run.name}>{run.name}</h1>
      <span class="star" class:starred={run.starred}>
        <IconButton
          icon={Star}
          label="Star this run"
          pressed={run.starred}
          disabled={app.readOnly}
          onclick={() => labelRun(app, { runId: run.id, starred: !run.starred })}
        />
      </span>
      <span class="spacer"></span>
      <Button size="small" variant="ghost" icon={Copy} disabled={app.readOnly} onclick={() => app.openSetup()}>
        Duplicate with changes
      </Button>
      <ExportMenu runId={run.id} />
      <Menu label="Run actions" iconOnly items={runMenu(app, run)} />
      <IconButton icon={PanelRight} label="Run details" pressed={showsRunDetails} onclick={toggleRunDetails} />
    {:else if dataset}
      <h1 class="truncate" title={dataset.name}>{dataset.name}</h1>
      <span class="muted size">{counted(dataset.rows, 'row')} × {counted(dataset.columnCount, 'column')}</span>
      <span class="spacer"></span>
      <Button
        size="small"
        variant="ghost"
        icon={FileUp}
        disabled={app.readOnly}
        onclick={() => chooseNewerTable(app, dataset)}
      >
        Update from a newer file…
      </Button>
    {/if}
  </div>
  <div role="tablist" aria-label="Views">
    {#each TABS as tab, index (tab)}
      <button
        type="button"
        role="tab"
        id="tab-{tab}"
        class:first-result={tab === RESULT_SCREENS[0]}
        title={shortcutOf(app, `show-${tab}`)}
        aria-selected={app.screen === tab}
        aria-controls="screen"
        tabindex={app.screen === tab ? 0 : -1}
        onclick={() => app.show(tab)}
        onkeydown={(event) => moveTab(event, index)}
      >
        {COMMANDS[`show-${tab}`].label}
      </button>
    {/each}
  </div>
</header>

<style>
  header {
    flex: none;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .title {
    gap: 6px;
    height: 46px;
    padding: var(--space-1) var(--space-4) 0 var(--space-5);
  }
  h1,
  .parent,
  .size {
    font-size: 14px;
  }
  .parent {
    max-width: 30%;
  }
  .size {
    margin-left: var(--space-1);
    white-space: nowrap;
  }
  .star {
    display: flex;
  }
  .starred {
    --selected: transparent;
  }
  .starred :global(svg) {
    color: var(--star);
    fill: currentColor;
  }
  [role='tablist'] {
    display: flex;
    padding: 0 14px;
  }
  [role='tab'] {
    position: relative;
    height: 34px;
    padding: 0 10px 2px;
    border-radius: var(--radius);
    outline-offset: -3px;
    color: var(--text-muted);
    font-weight: 500;
  }
  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true']::after {
    position: absolute;
    inset: auto 10px -1px;
    height: 2px;
    border-radius: 1px;
    background: var(--accent-text);
    content: '';
  }
  .first-result {
    margin-left: 17px;
  }
  .first-result::before {
    position: absolute;
    inset: 9px auto 11px -9px;
    border-left: 1px solid var(--border-strong);
    content: '';
  }
</style>
