<script lang="ts" module>
  import type { Remedy } from '@shared/notes';

  export interface RemedyProps {
    /** Without it, the remedies are only told. */
    onRemedy?: (remedy: Remedy) => unknown;
    /** The names that `onRemedy` can change: the settings, unless given. A remedy that needs another is only told. */
    changeable?: readonly string[];
  }
</script>

<script lang="ts">
  import { SETTING_NAMES } from '@shared/settings/definitions';
  import { withAdvice } from '@shared/wording/remedies';
  import Button from './Button.svelte';

  /** A message, with its remedies as buttons. */
  interface Props extends RemedyProps {
    message: string;
    remedies?: Remedy[];
  }

  let { message, remedies = [], onRemedy, changeable = SETTING_NAMES }: Props = $props();

  const canApply = ({ changes, option }: Remedy): boolean =>
    [...Object.keys(changes), ...(option ? [option] : [])].every((name) => changeable.includes(name));
  const buttons = $derived(onRemedy ? remedies.filter(canApply) : []);
</script>

<div class="told">
  <p>{withAdvice({ message, remedies: remedies.filter((remedy) => !buttons.includes(remedy)) })}</p>
  {#if buttons.length}
    <div class="buttons">
      {#each buttons as remedy, index (index)}
        <Button size="small" wraps onclick={() => onRemedy?.(remedy)}>{remedy.label}{remedy.option ? '…' : ''}</Button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .told {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin: 6px 0 2px;
    color: var(--text);
  }
</style>
