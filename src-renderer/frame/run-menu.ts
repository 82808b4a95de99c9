import CircleStop from '@lucide/svelte/icons/circle-stop';
import Copy from '@lucide/svelte/icons/copy';
import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
import Grid from '@lucide/svelte/icons/grid-3x3';
import Pencil from '@lucide/svelte/icons/pencil';
import RotateCw from '@lucide/svelte/icons/rotate-cw';
import Star from '@lucide/svelte/icons/star';
import StickyNote from '@lucide/svelte/icons/sticky-note';
import Trash from '@lucide/svelte/icons/trash';
import { hasAnswer } from '@shared/project';
import type { RunSummary } from '@shared/project';
import type { App } from '../state/app.svelte';
import * as actions from '../state/run-actions';
import type { MenuItem } from '../ui/menu-item';

function showDetails(app: App, runId: number): void {
  app.openRun(runId);
  app.selectedPredictor = null;
  app.runDetailsOpen = true;
}

/** The one action that the run's status calls for. */
function statusItem(app: App, run: RunSummary): MenuItem {
  if (actions.isPending(run))
    return {
      label: hasAnswer(run) ? 'Stop and keep the answer' : 'Cancel',
      icon: CircleStop,
      run: () => actions.cancelRuns(app, [run]),
    };
  if (actions.canRetry(run)) {
    return { label: 'Run again', icon: RotateCw, disabled: app.readOnly, run: () => actions.retryRun(app, run.id) };
  }
  const label = app.compared.includes(run.id) ? 'Remove from comparison' : 'Add to comparison';
  return { label, icon: GitCompare, run: () => app.toggleCompared(run.id) };
}

export function runMenu(app: App, run: RunSummary): MenuItem[] {
  const disabled = app.readOnly;
  return [
    statusItem(app, run),
    { label: 'Duplicate with changes', icon: Copy, disabled, run: () => actions.duplicateRun(app, run.id) },
    { label: 'Sweep from here…', icon: Grid, disabled, run: () => app.openSweep(run.datasetId, run.settings) },
    { label: 'Rename…', icon: Pencil, disabled, divided: true, run: () => actions.renameRun(app, run) },
    { label: 'Run details', icon: StickyNote, run: () => showDetails(app, run.id) },
    {
      label: run.starred ? 'Remove star' : 'Star',
      icon: Star,
      disabled,
      run: () => actions.labelRun(app, { runId: run.id, starred: !run.starred }),
    },
    { label: 'Delete', icon: Trash, disabled, danger: true, divided: true, run: () => actions.deleteRuns(app, [run]) },
  ];
}
