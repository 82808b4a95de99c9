<script lang="ts">
  import type { Comparison } from '@shared/compare/compare';
  import type { FinishedRun } from '@shared/project';
  import { APPROACHES, approachOf, nearestApproach } from '@shared/settings/approaches';
  import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
  import type { SettingName } from '@shared/settings/definitions';
  import { applies } from '@shared/settings/rules';
  import { describeValue, repeatsFlag } from '@shared/settings/text';
  import { fitFigure } from '@shared/wording/models';
  import { formatCount } from '@shared/words';
  import { useApp } from '../state/context';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Hint from '../ui/Hint.svelte';
  import Switch from '../ui/Switch.svelte';

  let { runs, names, comparison }: { runs: FinishedRun[]; names: string[]; comparison: Comparison } = $props();

  const app = useApp();
  let differencesOnly = $state(true);

  interface Row {
    label: string;
    help?: string;
    cells: string[];
    differs: boolean;
  }

  function factRow(label: string, read: (run: FinishedRun) => string): Row {
    const cells = runs.map(read);
    return { label, cells, differs: cells.some((cell) => cell !== cells[0]) };
  }

  /** Expressions hold commas, and their order matters. */
  const fullList = (name: SettingName, items: string[]): string =>
    repeatsFlag(name) ? items.join('\n') : [...items].sort().join(', ');

  function settingCell({ settings }: FinishedRun, name: SettingName): string {
    const value = settings[name];
    // A long list is given whole, since the difference may be at its end.
    const shown = Array.isArray(value) && value.length ? fullList(name, value) : describeValue(name, value);
    return applies(settings, name) ? shown : `${shown} (unused)`;
  }

  const settingRows = $derived([
    factRow('Dataset', (run) => app.project?.datasets.find(({ id }) => id === run.datasetId)?.name ?? '–'),
    factRow('Approach', ({ settings }) => {
      const { label } = APPROACHES[nearestApproach(settings)];
      return approachOf(settings) ? label : `${label}, adjusted`;
    }),
    ...SETTING_NAMES.map((name) => ({
      label: SETTINGS[name].label,
      help: SETTINGS[name].help,
      cells: runs.map((run) => settingCell(run, name)),
      differs: name in comparison.differingSettings,
    })),
  ]);
  const resultRows = $derived([
    factRow('Rows used', ({ analysis }) => formatCount(analysis.rowsUsed)),
    factRow('Predictors found', ({ analysis }) => formatCount(analysis.predictors.filter((row) => row.stable).length)),
    factRow('Group sizes', ({ analysis }) => analysis.groups.map((group) => group.members.length).join(', ') || 'None'),
    factRow('Fit on its own rows', ({ analysis }) => fitFigure(analysis.fit)),
  ]);
</script>

{#snippet line({ label, help, cells, differs }: Row)}
  <tr>
    <th scope="row">
      {#if help}<Hint {label} {help} />{:else}{label}{/if}
    </th>
    {#each cells as cell, run (run)}
      <td class:changed={differs && cell !== cells[0]}>
        <div title={cell.length > 80 ? cell : undefined}>{cell}</div>
      </td>
    {/each}
  </tr>
{/snippet}

<Card title="Settings and results" description="A tinted cell differs from the first run." flush>
  {#snippet actions()}
    <Switch label="Differences only" bind:checked={differencesOnly} />
  {/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" role="region" aria-label="Settings of each run" tabindex="0">
    <table class="table" style:min-width="{190 + 110 * runs.length}px">
      <thead>
        <tr>
          <th scope="col">Setting</th>
          {#each comparison.runs as run, index (run.id)}
            <th scope="col">
              <button type="button" class="link" title="Open this run" onclick={() => app.openRun(run.id, 'groups')}>
                {names[index].replaceAll(' = ', '\u00a0=\u00a0')}
              </button>
              {#if !run.sameData}<Badge tone="warning">Other data</Badge>{/if}
              {#if !run.sameResponse}<Badge tone="warning">Other response</Badge>{/if}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each settingRows.filter((row) => row.differs || !differencesOnly) as row (row.label)}
          {@render line(row)}
        {:else}
          <tr><td colspan={runs.length + 1} class="muted">No setting differs.</td></tr>
        {/each}
      </tbody>
      <tbody class="results">
        {#each resultRows as row (row.label)}{@render line(row)}{/each}
      </tbody>
    </table>
  </div>
</Card>

<style>
  .scroller {
    overflow-x: auto;
    outline-offset: -2px;
  }
  table {
    table-layout: fixed;
  }
  th,
  td {
    vertical-align: top;
  }
  thead th {
    white-space: normal;
    vertical-align: bottom;
  }
  thead button {
    overflow-wrap: anywhere;
    text-align: left;
  }
  th:first-child {
    position: sticky;
    left: 0;
    z-index: 2;
    width: 190px;
    padding-left: var(--space-4);
    background: var(--surface);
  }
  th[scope='row'] {
    font-weight: 500;
  }
  td div {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 8;
    line-clamp: 8;
    overflow: hidden;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .changed {
    background: var(--accent-soft);
  }
  .results tr:first-child > * {
    border-top: 1px solid var(--border);
  }
</style>
