<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Suggestion } from '@shared/wording/suggestions';
  import { useApp } from '../state/context';
  import { runWith } from '../state/run-actions';
  import Button from '../ui/Button.svelte';
  import Card from '../ui/Card.svelte';

  let { suggestions }: { suggestions: readonly Suggestion[] } = $props();

  const app = useApp();
</script>

<Card
  title="Settings worth trying"
  description="Each starts a new run and keeps this one. If you report the new one, say what else you tried."
>
  <ul class="plain-list stack">
    {#each suggestions as { label, reason, changes } (label)}
      <li class="row">
        <div class="spacer">
          <strong>{label}</strong>
          <p class="small muted">{reason}</p>
        </div>
        <Button
          size="small"
          icon={Play}
          aria-label="Try: {label}"
          disabled={app.readOnly}
          onclick={() => runWith(app, changes)}
        >
          Try
        </Button>
      </li>
    {/each}
  </ul>
</Card>

<style>
  li {
    gap: var(--space-4);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  strong {
    font-weight: 500;
  }
</style>
