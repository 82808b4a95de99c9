<script lang="ts">
  import { UNGROUPED_COLOUR } from '@shared/figures/palette';
  import { formatShare } from '@shared/words';

  interface Props {
    share: number;
    colour?: string;
    /** A share to compare with, drawn as a tick. */
    mark?: number;
  }

  let { share, colour = UNGROUPED_COLOUR, mark }: Props = $props();
</script>

<span class="share">
  <span class="track">
    <span class="fill" style:width="{100 * share}%" style:background={colour}></span>
    {#if mark !== undefined}<span class="mark" style:left="{100 * mark}%"></span>{/if}
  </span>
  <span class="value num">{formatShare(share)}</span>
</span>

<style>
  .share {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .track {
    position: relative;
    flex: 1;
    min-width: 36px;
    height: 5px;
    border-radius: 3px;
    background: var(--border);
  }
  .fill {
    position: absolute;
    inset: 0 auto 0 0;
    border-radius: inherit;
  }
  .mark {
    position: absolute;
    top: -3px;
    width: 1px;
    height: 11px;
    background: var(--text);
  }
  .value {
    flex: none;
    width: 2.9em;
    white-space: nowrap;
    text-align: right;
  }
</style>
