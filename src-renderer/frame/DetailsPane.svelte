<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import PredictorDetails from '../details/PredictorDetails.svelte';
  import { useApp } from '../state/context';
  import IconButton from '../ui/IconButton.svelte';
  import Boundary from './Boundary.svelte';
  import RunDetails from './RunDetails.svelte';
  import { isTyping } from './typing';

  const app = useApp();

  const predictor = $derived(app.run ? app.selectedPredictor : null);

  function close(): void {
    if (predictor === null) app.runDetailsOpen = false;
    else app.selectedPredictor = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.defaultPrevented && !app.dialog && !isTyping(event)) close();
  }
</script>

<svelte:window {onkeydown} />

{#if app.runSummary && (predictor !== null || app.runDetailsOpen)}
  <aside aria-label="Details">
    <div class="row head">
      <h2 class="spacer">{predictor ?? 'Run details'}</h2>
      <IconButton icon={X} label="Close the details" onclick={close} />
    </div>
    <div class="body">
      {#key app.runId}
        <Boundary>
          {#if predictor !== null}<PredictorDetails />{:else}<RunDetails run={app.runSummary} />{/if}
        </Boundary>
      {/key}
    </div>
  </aside>
{/if}

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--details-width);
    border-left: 1px solid var(--border);
    background: var(--surface);
  }
  .head {
    align-items: flex-start;
    padding: var(--space-3) var(--space-3) var(--space-2) var(--space-4);
  }
  h2 {
    padding-top: 2px;
    font-size: var(--text-lg);
    overflow-wrap: anywhere;
  }
  .body {
    position: relative;
    flex: 1;
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow-y: auto;
  }
</style>
