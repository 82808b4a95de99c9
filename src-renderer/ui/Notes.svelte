<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Note } from '@shared/notes';
  import { counted } from '@shared/words';
  import Remedies from './Remedies.svelte';
  import type { RemedyProps } from './Remedies.svelte';

  /** Past `most`, the rest are folded away. Warnings come first. */
  let { notes, most = Infinity, ...remedying }: { notes: readonly Note[]; most?: number } & RemedyProps = $props();

  let unfolded = $state(false);
  const ordered = $derived([
    ...notes.filter(({ level }) => level === 'warning'),
    ...notes.filter(({ level }) => level !== 'warning'),
  ]);
</script>

{#if notes.length}
  <ul class="plain-list" aria-label="Notes">
    {#each unfolded ? ordered : ordered.slice(0, most) as note, index (index)}
      <li class={note.level}>
        {#if note.level === 'warning'}
          <TriangleAlert size={14} /><span class="sr-only">Warning:</span>
        {:else}
          <Info size={14} />
        {/if}
        <Remedies message={note.message} remedies={note.remedies} {...remedying} />
      </li>
    {/each}
    {#if notes.length > most}
      <li class="more">
        <button type="button" class="link" aria-expanded={unfolded} onclick={() => (unfolded = !unfolded)}>
          {unfolded ? 'Show fewer' : `Show ${counted(notes.length - most, 'more note')}`}
        </button>
      </li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 6px;
    font-size: var(--text-sm);
  }
  li {
    position: relative;
    display: flex;
    gap: var(--space-2);
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  li > :global(.lucide) {
    flex: none;
    margin-top: 2px;
  }
  .warning {
    color: var(--text);
  }
  .warning > :global(.lucide) {
    color: var(--warning);
  }
  .more {
    padding-left: 22px;
  }
</style>
