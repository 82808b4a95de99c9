<script lang="ts">
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import { useApp } from '../state/context';
  import { openProject } from '../state/project-actions';
  import Menu from '../ui/Menu.svelte';
  import { commandItem } from './commands';
  import logo from './logo.svg';

  const MOST_RECENTS = 5;
  const app = useApp();

  const recents = $derived(
    app.workspace.recents.filter(({ path }) => path !== app.project?.path).slice(0, MOST_RECENTS),
  );
  const items = $derived([
    commandItem(app, 'new-project'),
    commandItem(app, 'open-project'),
    commandItem(app, 'import'),
    commandItem(app, 'save-as', { divided: true }),
    commandItem(app, 'close-project'),
    ...recents.map(({ name, path }, index) => ({
      label: name,
      help: path,
      divided: index === 0,
      run: () => openProject(app, path),
    })),
  ]);
</script>

<Menu label="Project" align="start" {items}>
  {#snippet trigger(props)}
    <button {...props} class="row" title={app.project?.path}>
      <img src={logo} alt="" width="22" height="22" />
      <span class="sr-only">Project menu:</span>
      <span class="truncate spacer">{app.project?.name ?? 'Kindred'}</span>
      <ChevronsUpDown size={14} color="var(--text-faint)" />
    </button>
  {/snippet}
</Menu>

<style>
  button {
    position: relative;
    flex: none;
    height: 34px;
    margin: var(--space-2);
    padding: 0 var(--space-2) 0 5px;
    border-radius: var(--radius);
    font-weight: 600;
  }
  button:hover,
  button[aria-expanded='true'] {
    background: var(--hover);
  }
</style>
