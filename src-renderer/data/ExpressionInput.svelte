<script lang="ts">
  import type { Span } from '@shared/expressions/syntax';
  import { tick } from 'svelte';
  import { completionsAt } from './completion';
  import type { Completion } from './completion';
  import KindIcon from './KindIcon.svelte';
  import type { PlannedColumn } from './roles';

  /** A box for an expression, which underlines a mistake, over a list of the names that could come next. */
  interface Props {
    label: string;
    text: string;
    placeholder: string;
    columns: PlannedColumn[];
    mistake: Span | null;
    underlined: boolean;
    box?: HTMLTextAreaElement;
    onsubmit: () => void;
  }

  let {
    label,
    text = $bindable(),
    placeholder,
    columns,
    mistake,
    underlined,
    box = $bindable(),
    onsubmit,
  }: Props = $props();

  const id = $props.id();

  let caret = $state(text.length);

  const kinds = $derived(new Map(columns.map(({ name, kind }) => [name, kind])));
  const { typed, found, from, to } = $derived(completionsAt(text, caret, [...kinds.keys()]));
  /** The name that Tab takes. There is none before a letter is typed, or once the name is whole. */
  let active = $derived(typed && found.length > 0 && found[0].insert[0] !== text.slice(from, to) ? 0 : -1);
  /** Enter saves, unless the user has moved to a name or the text cannot stand as it is. */
  let moved = $derived.by(() => (void text, false));

  const readCaret = (): number => (caret = box?.selectionStart ?? 0);

  async function complete({ insert: [before, after] }: Completion): Promise<void> {
    const place = from + before.length;
    text = text.slice(0, from) + before + after + text.slice(to);
    caret = place;
    await tick();
    box?.focus();
    box?.setSelectionRange(place, place);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey, isComposing } = event;
    if (isComposing || (shiftKey && key !== 'Enter')) return;
    if ((key === 'ArrowDown' || key === 'ArrowUp') && found.length > 0) {
      active = Math.max(0, Math.min(found.length - 1, active + (key === 'ArrowDown' ? 1 : -1)));
      moved = true;
      document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    } else if (active >= 0 && (key === 'Tab' || (key === 'Enter' && (moved || mistake)))) void complete(found[active]);
    else if (key === 'Enter') onsubmit();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div class="box mono">
  <!-- The same text, unseen behind the box, gives the box its height and carries the underline. -->
  <div class="mirror" aria-hidden="true">
    {#if mistake && underlined}{text.slice(0, mistake.from)}<mark>
        {text.slice(mistake.from, mistake.to) || ' '}
      </mark>{text.slice(mistake.to)}{:else}{text}{/if}&ZeroWidthSpace;
  </div>
  <textarea
    class="input"
    rows="1"
    spellcheck="false"
    autocomplete="off"
    aria-label={label}
    aria-autocomplete="list"
    aria-controls={id}
    aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
    {placeholder}
    bind:this={box}
    bind:value={text}
    oninput={readCaret}
    onkeyup={readCaret}
    onclick={readCaret}
    {onkeydown}></textarea>
</div>

<div {id} class="names" role="listbox" tabindex="0" aria-label="Columns and functions">
  {#each found as completion, at (at)}
    <!-- The box takes the keys for the list. -->
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
    <div
      id="{id}-{at}"
      class="floating-item"
      role="option"
      aria-selected={at === active}
      onclick={() => complete(completion)}
    >
      <span class="spacer name">
        {completion.label}
        {#if completion.help}<small>{completion.help}</small>{/if}
      </span>
      {#if at === active}<kbd>Tab</kbd>{:else if !completion.help}<KindIcon kind={kinds.get(completion.label)!} />{/if}
    </div>
  {:else}
    <div class="floating-item muted" role="option" aria-selected="false" aria-disabled="true">No name fits here.</div>
  {/each}
</div>

<style>
  .box {
    position: relative;
    grid-area: expression;
    min-width: 0;
    line-height: 18px;
  }
  .mirror,
  textarea {
    padding: 5px 10px;
    font: inherit;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .mirror {
    border: 1px solid transparent;
    color: transparent;
  }
  textarea {
    position: absolute;
    inset: 0;
    height: 100%;
    overflow: hidden;
    background: none;
    resize: none;
  }
  mark {
    border-bottom: 2px solid var(--danger);
    background: var(--danger-soft);
    color: inherit;
  }
  .names {
    grid-area: names;
    height: 320px;
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: 8px;
  }
  .name {
    min-width: 0;
  }
  [role='option']:not([aria-disabled]):hover,
  [aria-selected='true'] {
    background: var(--hover);
  }
</style>
