<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import File from '@lucide/svelte/icons/file-chart-column';
  import Folder from '@lucide/svelte/icons/folder';
  import type { FolderListing } from '@shared/api/views';
  import { toFailure } from '@shared/errors';
  import { onMount } from 'svelte';
  import { useApp } from '../state/context';
  import { PROJECT_EXTENSION, saveProjectAs } from '../state/project-actions';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notes from '../ui/Notes.svelte';

  /** A browser has no dialog for the files of the machine that Kindred runs on, so this one lists them. */
  let { saving, onclose }: { saving: boolean; onclose: () => void } = $props();

  const app = useApp();
  const form = $props.id();

  let listing = $state.raw<FolderListing | null>(null);
  let listed = Promise.resolve();
  let name = $derived(saving ? (app.project?.name ?? '') : '');
  let isLost = false;
  let problem = $state('');
  let busy = $state(false);
  let list = $state<HTMLElement>();
  let nameBox = $state<HTMLElement>();

  const fileName = $derived(name.trim().replace(/\.kindred$/i, '') + PROJECT_EXTENSION);
  const replaces = $derived(saving && !!listing?.entries.some((entry) => entry.name === fileName));
  const isAbsolute = $derived(/^([\\/]|[a-z]:[\\/])/i.test(fileName));
  const message = $derived(problem || (replaces ? `${fileName} is already there. Saving replaces it.` : ''));

  async function guarded(action: () => Promise<unknown>): Promise<void> {
    problem = '';
    try {
      await action();
    } catch (error) {
      problem = toFailure(error).message;
    }
  }

  function enter(folder: string | null): Promise<void> {
    listed = guarded(async () => {
      // Nothing may be saved in the folder last shown when the box names one that cannot be read.
      isLost = true;
      listing = await app.host.call('folder.list', { folder });
      isLost = false;
    });
    return listed;
  }

  async function submit(): Promise<void> {
    // Only a replacement that the button named is made.
    const overwrite = replaces;
    await listed;
    if (!listing || isLost || busy) return;
    const path = isAbsolute ? fileName : listing.prefix + fileName;
    busy = true;
    await guarded(async () => {
      if (saving) await saveProjectAs(app, path, overwrite);
      else await app.host.call('project.open', { path }).then(() => app.resume());
      onclose();
    });
    busy = false;
  }

  function pick(entry: FolderListing['entries'][number]): void {
    if (entry.kind === 'project') name = entry.name;
    else void enter(entry.path).then(() => list?.focus());
  }

  onMount(() => void enter(null));
</script>

<Dialog title={saving ? 'Save the project as' : 'Open a project'} width={560} firstFocus={nameBox} {onclose}>
  <div class="stack">
    <div class="row">
      <span class="caption muted">Folder</span>
      <input
        class="input"
        aria-label="Folder"
        spellcheck="false"
        value={listing?.folder ?? ''}
        onchange={(event) => enter(event.currentTarget.value.trim() || null)}
      />
      <IconButton
        icon={ArrowUp}
        label="Parent folder"
        disabled={!listing?.parent}
        onclick={() => enter(listing!.parent)}
      />
    </div>
    <ul class="plain-list" aria-label="Folders and projects" tabindex="-1" bind:this={list}>
      {#each listing?.entries ?? [] as entry (entry.path)}
        <li>
          <button
            type="button"
            class="row"
            class:chosen={entry.name === fileName}
            onclick={() => pick(entry)}
            ondblclick={() => entry.kind === 'project' && !saving && submit()}
          >
            {#if entry.kind === 'folder'}<Folder size={15} color="var(--text-muted)" />
            {:else}<File size={15} color="var(--accent-text)" />{/if}
            <span class="truncate" title={entry.name}>{entry.name}</span>
          </button>
        </li>
      {:else}
        <li class="none muted">{listing ? 'No folders or projects here.' : ''}</li>
      {/each}
    </ul>
    <form id={form} class="row" onsubmit={(event) => (event.preventDefault(), submit())}>
      <span class="caption muted">File name</span>
      <input
        class="input"
        aria-label="File name"
        spellcheck="false"
        bind:value={name}
        bind:this={nameBox}
        onfocus={(event) => event.currentTarget.select()}
        oninput={() => isLost || (problem = '')}
      />
    </form>
    {#if message}<div role="alert"><Notes notes={[{ code: 'file', level: 'warning', message }]} /></div>{/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" {form} {busy} disabled={!name.trim()}>
      {replaces ? 'Replace' : saving ? 'Save' : 'Open'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .caption {
    flex: 0 0 64px;
  }
  ul {
    height: 260px;
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  li button {
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border-radius: 5px;
    outline-offset: -2px;
  }
  li button:hover {
    background: var(--hover);
  }
  li button.chosen {
    background: var(--selected);
  }
  .none {
    padding-top: 110px;
    text-align: center;
  }
</style>
