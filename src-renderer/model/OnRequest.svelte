<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Snippet } from 'svelte';
  import { toFailure } from '@shared/errors';
  import { useApp, useRun } from '../state/context';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Problem from '../ui/Problem.svelte';

  interface Props {
    kind: 'models' | 'baselines';
    title: string;
    action: string;
    /** What the report is, and what it costs. */
    children: Snippet;
  }

  let { kind, title, action, children }: Props = $props();

  const app = useApp();
  const run = useRun();
  let asking = $state(false);
  let problem = $state<string | null>(null);
  let open = true;
  $effect(() => () => (open = false));

  const job = $derived(app.jobs.find((job) => job.kind === kind && job.runId === run().id));

  async function request(): Promise<void> {
    const [runId, name] = [run().id, kind];
    asking = true;
    problem = null;
    try {
      app.patchRun(runId, { [name]: await app.host.call(`run.${name}`, { runId }) });
    } catch (error) {
      const failure = toFailure(error);
      if (!open) app.toasts.fail(error);
      else if (failure.kind !== 'cancelled') problem = failure.message;
    } finally {
      asking = false;
    }
  }
</script>

<Card {title} level={2}>
  <div class="stack">
    <div class="muted about">{@render children()}</div>
    {#if problem}<Problem message={problem} />{/if}
    <div class="action">
      {#if job}
        <JobProgress {job} />
      {:else}
        <Button variant={kind === 'models' ? 'primary' : 'default'} icon={Play} busy={asking} onclick={request}>
          {problem ? 'Try again' : action}
        </Button>
      {/if}
    </div>
  </div>
</Card>

<style>
  .about {
    display: grid;
    gap: var(--space-2);
    max-width: 84ch;
  }
  .action {
    max-width: 460px;
    min-height: 34px;
  }
</style>
