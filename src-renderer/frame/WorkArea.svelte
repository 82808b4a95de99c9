<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Lock from '@lucide/svelte/icons/lock';
  import CompareScreen from '../compare/CompareScreen.svelte';
  import DataScreen from '../data/DataScreen.svelte';
  import GroupsScreen from '../groups/GroupsScreen.svelte';
  import ImportScreen from '../import/ImportScreen.svelte';
  import ModelScreen from '../model/ModelScreen.svelte';
  import NetworkScreen from '../network/NetworkScreen.svelte';
  import SetupScreen from '../setup/SetupScreen.svelte';
  import SplitsScreen from '../splits/SplitsScreen.svelte';
  import StartScreen from '../start/StartScreen.svelte';
  import { useApp } from '../state/context';
  import { chooseSavePath } from '../state/project-actions';
  import { isDatasetScreen, isResultScreen } from '../state/screens';
  import StudiesScreen from '../studies/StudiesScreen.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Loading from '../ui/Loading.svelte';
  import Boundary from './Boundary.svelte';
  import DetailsPane from './DetailsPane.svelte';
  import RunPlaceholder from './RunPlaceholder.svelte';
  import RunStatus from './RunStatus.svelte';
  import WorkHeader from './WorkHeader.svelte';

  const RESULT_VIEWS = { groups: GroupsScreen, network: NetworkScreen, splits: SplitsScreen, model: ModelScreen };

  const app = useApp();

  const tabbed = $derived(isDatasetScreen(app.screen) || isResultScreen(app.screen));
  /** A view starts afresh whenever what it shows is another thing. */
  const subject = $derived.by(() => {
    if (app.screen === 'import') return app.pendingImport;
    const id = isResultScreen(app.screen) ? app.runId : isDatasetScreen(app.screen) ? app.datasetId : null;
    return `${app.screen} ${id} ${tabbed || app.screen === 'compare' ? app.project?.path : ''}`;
  });

  let screen = $state<HTMLElement>();

  // The control that led here may have gone with the last view, which would send the keyboard back to the sidebar.
  $effect(() => {
    if (subject && document.activeElement === document.body) screen?.focus({ preventScroll: true });
  });
</script>

<main tabindex="-1">
  {#if app.readOnly}
    <p class="row read-only small" role="status">
      <Lock size={13} />
      <span>This project is read-only. You can explore and export its runs, but not change it.</span>
      <button type="button" class="link" onclick={() => chooseSavePath(app)}>Save a copy…</button>
    </p>
  {/if}
  {#if tabbed}<WorkHeader />{/if}
  {#if isResultScreen(app.screen) && app.run && app.runSummary}
    <RunStatus run={app.runSummary} splitsDone={app.run.analysis.splitCount} />
  {/if}
  <div class="panes">
    <div
      id="screen"
      tabindex="-1"
      bind:this={screen}
      role={tabbed ? 'tabpanel' : undefined}
      aria-labelledby={tabbed ? `tab-${app.screen}` : undefined}
    >
      {#key subject}
        <Boundary>
          {#if isResultScreen(app.screen)}
            {@const View = RESULT_VIEWS[app.screen]}
            {#if app.run}<View />{:else}<RunPlaceholder />{/if}
          {:else if isDatasetScreen(app.screen)}
            {#if app.problems.dataset}
              <EmptyState
                icon={CircleAlert}
                tone="danger"
                title="This dataset cannot be read"
                description={app.problems.dataset}
              />
            {:else if !app.dataset}<Loading label="Opening the dataset…" />
            {:else if app.screen === 'data'}<DataScreen dataset={app.dataset} />
            {:else}<SetupScreen dataset={app.dataset} />
            {/if}
          {:else if app.screen === 'compare'}
            <h1 class="sr-only">Compare</h1>
            <CompareScreen />
          {:else if app.screen === 'studies'}
            <h1 class="sr-only">Studies</h1>
            <StudiesScreen />
          {:else if app.screen === 'import' && app.pendingImport}
            <ImportScreen file={app.pendingImport} />
          {:else}
            <StartScreen />
          {/if}
        </Boundary>
      {/key}
    </div>
    {#if isResultScreen(app.screen)}<DetailsPane />{/if}
  </div>
</main>

<style>
  main,
  #screen {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    outline: none;
  }
  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  #screen {
    container-type: inline-size;
  }
  .read-only {
    padding: 6px var(--space-5);
    border-bottom: 1px solid var(--border);
    background: var(--warning-soft);
  }
</style>
