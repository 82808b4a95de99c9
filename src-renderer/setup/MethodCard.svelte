<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import {
    APPROACH_NAMES,
    APPROACHES,
    approachOf,
    departures,
    nearestApproach,
    withApproach,
  } from '@shared/settings/approaches';
  import { DEFAULT_SETTINGS, SETTINGS } from '@shared/settings/definitions';
  import type { SettingName, Settings } from '@shared/settings/definitions';
  import { describeValue } from '@shared/settings/text';
  import { estimatorOf } from '@shared/settings/variants';
  import { info } from '@shared/notes';
  import { tick } from 'svelte';
  import { useApp } from '../state/context';
  import { chooseApproach } from '../state/setup-actions';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Notes from '../ui/Notes.svelte';
  import SettingField from '../ui/SettingField.svelte';
  import { advancedSections, describeMoves, restoreDisplaced } from './advanced';

  const app = useApp();
  const { setup } = app;
  const id = $props.id();

  /** The last change that moved other settings with it, and why. */
  let followed = $state.raw<{
    cause: SettingName;
    settings: Settings;
    displaced: Partial<Settings>;
    reasons: string[];
  }>();
  const chosen = $derived(nearestApproach(setup.settings));
  /** An estimator that makes one pass over the rows is none of the three. */
  const ticked = $derived(estimatorOf(setup.settings).splits ? chosen : null);
  const changed = $derived(departures(setup.settings, chosen));
  const usual = $derived(withApproach(DEFAULT_SETTINGS, chosen));

  async function toggle(heading: HTMLElement): Promise<void> {
    setup.advancedOpen = !setup.advancedOpen;
    await tick();
    if (setup.advancedOpen) heading.scrollIntoView({ block: 'start' });
  }

  function change(cause: SettingName, wished: Settings): void {
    const before = setup.settings;
    const { settings, displaced } = restoreDisplaced(
      before,
      wished,
      cause,
      followed?.settings === before ? followed.displaced : {},
    );
    const reasons = describeMoves({ ...before, [cause]: settings[cause] }, settings);
    followed = { cause, settings, displaced, reasons };
    setup.update(settings);
  }
</script>

<Card flush>
  <div class="approaches" role="radiogroup" aria-label="Method">
    {#each APPROACH_NAMES as approach (approach)}
      <label class:chosen={approach === ticked}>
        <input
          type="radio"
          name={id}
          aria-label={APPROACHES[approach].label}
          aria-describedby="{id}-{approach}"
          checked={approach === ticked}
          onchange={() => chooseApproach(app, approach)}
        />
        <strong>{APPROACHES[approach].label}</strong>
        <span id="{id}-{approach}" class="muted small">{APPROACHES[approach].help}</span>
      </label>
    {/each}
  </div>
  <div class="row head">
    <h2>
      <button
        type="button"
        class="row"
        aria-expanded={setup.advancedOpen}
        onclick={(event) => toggle(event.currentTarget)}
      >
        <ChevronRight size={15} />Advanced
      </button>
    </h2>
    <div class="spacer">
      {#if changed.length}
        <ul class="plain-list row changed" aria-label="Changed settings">
          {#each changed as name (name)}
            <li><Badge tone="accent">{SETTINGS[name].label}: {describeValue(name, setup.settings[name])}</Badge></li>
          {/each}
        </ul>
      {/if}
    </div>
    {#if !approachOf(setup.settings)}
      <button type="button" class="link small" onclick={() => chooseApproach(app, chosen)}>Reset the method</button>
    {/if}
  </div>
  {#if setup.advancedOpen}
    {#each advancedSections(setup.settings) as { title, help, names } (title)}
      <section>
        <div class="row title">
          <h3>{title}</h3>
          <p class="muted small">{help}</p>
        </div>
        <div class="fields">
          {#each names as name (name)}
            <div class="stack" data-setting={name}>
              <SettingField {name} {usual} settings={setup.settings} onchange={(settings) => change(name, settings)} />
              {#if followed?.cause === name && followed.settings === setup.settings}
                <Notes notes={followed.reasons.map((reason) => info('setting-followed', reason))} />
              {/if}
            </div>
          {/each}
        </div>
      </section>
    {/each}
  {/if}
</Card>

<style>
  .approaches {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
    gap: var(--space-2);
    padding: var(--space-4) var(--space-4) 0;
  }
  label {
    display: grid;
    grid-template: auto 1fr / auto 1fr;
    gap: 2px var(--space-2);
    padding: var(--space-2) 10px;
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    cursor: pointer;
  }
  label:hover {
    background: var(--hover);
  }
  label.chosen {
    border-color: var(--accent-text);
    background: var(--accent-soft);
  }
  label input {
    margin: 0;
    accent-color: var(--accent);
  }
  label span {
    grid-column: 1 / -1;
    line-height: 1.4;
  }
  .head {
    gap: var(--space-3);
    padding: 6px var(--space-4) 6px var(--space-3);
  }
  h2 {
    font-size: var(--text-md);
  }
  h2 button {
    gap: var(--space-1);
    width: 100%;
    height: var(--control-height);
    border-radius: var(--radius);
    scroll-margin-top: 35px;
  }
  h2 :global(.lucide) {
    color: var(--text-muted);
    transition: rotate 0.12s;
  }
  [aria-expanded='true'] :global(.lucide) {
    rotate: 90deg;
  }
  section {
    padding: var(--space-4);
    border-top: 1px solid var(--border);
  }
  .title {
    align-items: baseline;
    margin-bottom: var(--space-3);
  }
  h3 {
    font-size: 14px;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
    gap: var(--space-4) var(--space-5);
  }
  .changed {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
</style>
