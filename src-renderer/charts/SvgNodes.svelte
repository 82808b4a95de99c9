<script lang="ts">
  import type { SvgNode } from '@shared/figures/svg';

  let { nodes }: { nodes: readonly SvgNode[] } = $props();
</script>

{#snippet branch(children: readonly (SvgNode | string)[])}
  {#each children as child, index (index)}
    {#if typeof child === 'string'}
      {child}
    {:else}
      <svelte:element this={child.tag} xmlns="http://www.w3.org/2000/svg" {...child.attributes}>
        {@render branch(child.children)}
      </svelte:element>
    {/if}
  {/each}
{/snippet}

{@render branch(nodes)}
