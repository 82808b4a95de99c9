<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import { toFailure } from '@shared/errors';
  import { untrack } from 'svelte';
  import Dialogs from './frame/Dialogs.svelte';
  import FileDrop from './frame/FileDrop.svelte';
  import Shortcuts from './frame/Shortcuts.svelte';
  import Sidebar from './frame/Sidebar.svelte';
  import ToastStack from './frame/ToastStack.svelte';
  import WorkArea from './frame/WorkArea.svelte';
  import type { Host } from './host/host';
  import { App } from './state/app.svelte';
  import { provideApp } from './state/context';
  import Button from './ui/Button.svelte';
  import EmptyState from './ui/EmptyState.svelte';
  import Loading from './ui/Loading.svelte';

  let { host }: { host: Host } = $props();

  const app = provideApp(new App(untrack(() => host)));

  $effect.pre(() => {
    document.documentElement.dataset.theme = app.theme.current;
  });
  $effect(() => {
    document.title = app.project ? `${app.project.name} – Kindred` : 'Kindred';
  });
</script>

<div class="window">
  {#await app.connect()}
    <Loading label="Starting Kindred…" />
  {:then}
    <Sidebar />
    <WorkArea />
    <Dialogs />
    <FileDrop />
    <Shortcuts />
    <ToastStack />
  {:catch error}
    <EmptyState icon={Unplug} tone="danger" title="Kindred could not start" description={toFailure(error).message}>
      <Button onclick={() => location.reload()}>Try again</Button>
    </EmptyState>
  {/await}
</div>

<style>
  .window {
    display: flex;
    height: 100%;
  }
</style>
