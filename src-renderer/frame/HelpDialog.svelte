<script lang="ts">
  import { COMMANDS } from '@shared/api/commands';
  import type { CommandName } from '@shared/api/commands';
  import { GLOSSARY } from '../glossary';
  import { useApp } from '../state/context';
  import Dialog from '../ui/Dialog.svelte';
  import SearchBox from '../ui/SearchBox.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { describeAccelerator, UNDO } from './accelerators';
  import { IS_MAC, shortcutOf } from './commands';

  let { onclose }: { onclose: () => void } = $props();

  const PAGES = [
    { value: 'terms', label: 'Terms' },
    { value: 'shortcuts', label: 'Shortcuts' },
  ] as const;
  const LOCAL_KEYS = {
    'Paste a table': 'CmdOrCtrl+V',
    'Undo a deletion': UNDO,
    'Close the details pane': 'Esc',
    'Sidebar: move between rows': '↑ ↓',
    'Sidebar: rename': 'F2',
    'Sidebar: delete': 'Delete',
    'Data: move between columns': '← →',
    'Data: mark a row': 'Shift+↓',
    'Expression: complete a name': 'Tab',
    'Data and lists: pick a column': 'Space',
    'Data and lists: pick a range': 'Shift+Space',
  };

  const app = useApp();

  const terms = Object.values(GLOSSARY).sort((a, b) => a.label.localeCompare(b.label, 'en'));
  const shortcuts = [
    ...(Object.keys(COMMANDS) as CommandName[]).map((name) => ({
      label: COMMANDS[name].label,
      help: shortcutOf(app, name) ?? '',
    })),
    ...Object.entries(LOCAL_KEYS).map(([label, keys]) => ({ label, help: describeAccelerator(keys, IS_MAC) })),
  ].filter(({ help }) => help);

  let page = $state<(typeof PAGES)[number]['value']>('terms');
  let query = $state('');
  const found = $derived(
    (page === 'terms' ? terms : shortcuts).filter(({ label, help }) =>
      `${label} ${help}`.toLowerCase().includes(query.trim().toLowerCase()),
    ),
  );
</script>

<Dialog title="Terms and shortcuts" width={700} {onclose}>
  <div class="row">
    <div class="spacer"><SearchBox label="Search the help" bind:value={query} /></div>
    <Segmented label="Page" options={PAGES} bind:value={page} />
  </div>
  <!-- Focus lets the keyboard scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section tabindex="0" aria-label={page}>
    <dl class={page}>
      {#each found as { label, help }, at (at)}
        <div>
          <dt>{label}</dt>
          <dd class="muted">
            {#if page === 'terms'}{help}{:else}<kbd>{help}</kbd>{/if}
          </dd>
        </div>
      {/each}
    </dl>
    {#if !found.length}<p class="muted">Nothing matches “{query}”.</p>{/if}
  </section>
  <p class="muted small">
    The method is that of Park, Vidyashankar and McElroy, “Grouping predictors via network-wide metrics”.
  </p>
</Dialog>

<style>
  section {
    height: min(480px, 55vh);
    margin: var(--space-3) 0;
    padding-right: var(--space-1);
    overflow-y: auto;
  }
  dl div {
    display: grid;
    grid-template-columns: 160px 1fr;
    gap: var(--space-3);
    padding: 6px 0;
    border-bottom: 1px solid var(--border);
  }
  .terms dt {
    font-weight: 500;
  }
  .shortcuts {
    columns: 2;
    column-gap: var(--space-6);
  }
  .shortcuts div {
    grid-template-columns: 1fr auto;
    padding-block: 5px;
    break-inside: avoid;
  }
</style>
