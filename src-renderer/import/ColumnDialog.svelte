<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { joinList, splitList } from '@shared/settings/text';
  import { tick, untrack } from 'svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import type { ColumnRule } from './column-rules';

  interface Props {
    name: string;
    /** The column's texts, if they are few enough for a scale. */
    texts: string[];
    rule: ColumnRule;
    onapply: (rule: ColumnRule) => void;
    onclose: () => void;
  }

  let props: Props = $props();

  const HELP = {
    auto: 'Kindred decides the kind from the cells.',
    scale:
      'Put the texts in order, lowest first. Each is read as its number, so the column can be a rating or the response.',
    ticks: 'A filled cell is read as yes, and a blank one as no.',
  };

  const { name, texts, rule } = untrack(() => props);
  let readAs = $state<keyof typeof HELP>(rule.isTicked ? 'ticks' : rule.order.length ? 'scale' : 'auto');
  let codes = $state(joinList(rule.missingCodes));
  // A missing code that is taken back returns to the scale. A column of yes and no no longer shows its own texts.
  let all = $state([
    ...new Set(rule.isTicked ? [] : [...rule.order, ...texts, ...(rule.order.length ? rule.missingCodes : [])]),
  ]);
  const missingCodes = $derived(splitList(codes));
  const order = $derived(all.filter((text) => !missingCodes.includes(text)));
  const ways = [
    { value: 'auto', label: 'Automatic' } as const,
    ...(untrack(() => all.length) > 1 ? [{ value: 'scale', label: 'Ordered scale' } as const] : []),
    { value: 'ticks', label: 'Yes and no' } as const,
  ];

  async function move(text: string, step: number, button: HTMLElement): Promise<void> {
    const other = order[order.indexOf(text) + step];
    if (other === undefined) return;
    all = all.map((each) => (each === text ? other : each === other ? text : each));
    await tick();
    button.focus();
  }

  function apply(event: Event): void {
    event.preventDefault();
    props.onapply({ missingCodes, order: readAs === 'scale' ? order : [], isTicked: readAs === 'ticks' });
  }
</script>

<Dialog title={name} width={440} onclose={props.onclose}>
  <form class="stack" onsubmit={apply}>
    <div class="way">
      <Segmented label="Read as" options={ways} bind:value={readAs} />
      <p class="small muted">{HELP[readAs]}</p>
    </div>
    {#if readAs === 'scale'}
      <ol class="plain-list" aria-label="Order of the scale">
        {#each order as text, index (text)}
          <li class="row">
            <span class="num muted">{index + 1}</span>
            <span class="spacer truncate" title={text}>{text}</span>
            <IconButton
              icon={ArrowUp}
              label="Move {text} up"
              onclick={(event) => move(text, -1, event.currentTarget)}
            />
            <IconButton
              icon={ArrowDown}
              label="Move {text} down"
              onclick={(event) => move(text, 1, event.currentTarget)}
            />
          </li>
        {/each}
      </ol>
    {/if}
    <Field label="Missing codes of this column" help="Separate them with commas. Other columns keep these values.">
      {#snippet children(id)}<input
          {id}
          class="input"
          placeholder="Such as 99, Don't know"
          bind:value={codes}
        />{/snippet}
    </Field>
  </form>
  {#snippet footer()}
    <Button variant="ghost" onclick={props.onclose}>Cancel</Button>
    <Button variant="primary" onclick={apply}>Apply</Button>
  {/snippet}
</Dialog>

<style>
  .way {
    display: grid;
    gap: 6px;
  }
  ol {
    max-height: 260px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  li {
    gap: 2px;
    padding: 2px var(--space-1) 2px var(--space-2);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .num {
    flex: none;
    width: 16px;
    margin-right: var(--space-2);
  }
</style>
