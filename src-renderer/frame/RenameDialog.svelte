<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    title: string;
    name: string;
    save: (name: string) => unknown;
    onclose: () => void;
  }

  let { title, name, save, onclose }: Props = $props();

  const form = $props.id();
  let typed = $derived(name);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    save(typed.trim());
    onclose();
  }
</script>

<Dialog {title} width={420} {onclose}>
  <form id={form} {onsubmit}>
    <input
      class="input"
      aria-label="Name"
      maxlength="200"
      bind:value={typed}
      onfocus={(event) => event.currentTarget.select()}
    />
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" {form} disabled={!typed.trim()}>Rename</Button>
  {/snippet}
</Dialog>
