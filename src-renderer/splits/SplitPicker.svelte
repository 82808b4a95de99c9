<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { formatCount } from '@shared/words';
  import IconButton from '../ui/IconButton.svelte';

  /** `index` counts from 0; the user sees it from 1. */
  let { index = $bindable(), count }: { index: number; count: number } = $props();

  const go = (target: number): number => (index = (target + count) % count);

  function onchange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const typed = currentTarget.value.replace(/[\s,]/g, '');
    if (/^\d+$/.test(typed)) go(Math.min(count, Math.max(1, Number(typed))) - 1);
    currentTarget.value = String(index + 1);
  }
</script>

<div class="small">
  <IconButton icon={ChevronLeft} label="Previous split" onclick={() => go(index - 1)} />
  <input class="input num" inputmode="numeric" aria-label="Split number" value={index + 1} {onchange} />
  <span class="muted num">of {formatCount(count)}</span>
  <IconButton icon={ChevronRight} label="Next split" onclick={() => go(index + 1)} />
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    white-space: nowrap;
  }
  input {
    width: 54px;
    margin-right: 2px;
    padding: 0;
    text-align: center;
  }
</style>
