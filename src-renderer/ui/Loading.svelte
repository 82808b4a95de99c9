<script lang="ts">
  import Spinner from './Spinner.svelte';

  let { label }: { label: string } = $props();
</script>

<div class="row muted" role="status"><Spinner />{label}</div>

<style>
  div {
    flex: 1;
    justify-content: center;
    padding: var(--space-6);
    /* A quick load shows nothing, rather than a flash. */
    animation: wait 0.2s step-end;
  }
  @keyframes wait {
    from {
      visibility: hidden;
    }
  }
</style>
