<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { PRESETS, SETTINGS } from '@shared/settings/definitions';
  import type { SettingName, Settings } from '@shared/settings/definitions';
  import { applies, refusal } from '@shared/settings/rules';
  import { describeValue } from '@shared/settings/text';
  import { info } from '@shared/notes';
  import { tick } from 'svelte';
  import { useApp } from '../state/context';
  import Badge from '../ui/Badge.svelte';
  import Card from '../ui/Card.svelte';
  import Notes from '../ui/Notes.svelte';
  import Select from '../ui/Select.svelte';
  import SettingField from '../ui/SettingField.svelte';
  import { advancedSections, changedSettings, presetOf, restoreDisplaced, withPreset } from './advanced';
  import type { Preset } from './advanced';

  const describe = (name: SettingName, value: unknown): string =>
    `${SETTINGS[name].label}: ${describeValue(name, value)}`;

  const PRESET_OPTIONS: { value: Preset; label: string; help: string }[] = [
    { value: 'defaults', label: 'Kindred’s defaults', help: 'A good start for most tables.' },
    {
      value: 'paper',
      label: 'As in the paper',
      help: Object.entries(PRESETS.paper)
        .map(([name, value]) => describe(name as SettingName, value))
        .join(' · '),
    },
  ];

  const { setup } = useApp();

  /** The last change that moved other settings with it, and why. */
  let followed = $state.raw<{
    cause: SettingName;
    settings: Settings;
    displaced: Partial<Settings>;
    reasons: string[];
  }>();
  const changed = $derived(changedSettings(setup.settings));

  async function toggle(heading: HTMLElement): Promise<void> {
    setup.advancedOpen = !setup.advancedOpen;
    await tick();
    if (setup.advancedOpen) heading.scrollIntoView({ block: 'start' });
  }

  function change(cause: SettingName, chosen: Settings): void {
    const before = setup.settings;
    const { settings, displaced } = restoreDisplaced(
      before,
      chosen,
      cause,
      followed?.settings === before ? followed.displaced : {},
    );
    const reasons = (Object.keys(settings) as SettingName[])
      .filter((name) => name !== cause && settings[name] !== before[name] && applies(settings, name))
      .map((name) => {
        const reason = refusal(settings, name, before[name]);
        const value = `“${describeValue(name, settings[name])}”`;
        return `${SETTINGS[name].label} is ${reason ? `now ${value}. ${reason}` : `back to ${value}.`}`;
      });
    followed = { cause, settings, displaced, reasons };
    setup.update(settings);
  }
</script>

<Card flush>
  <div class="row head">
    <h2 class="spacer">
      <button
        type="button"
        class="row"
        aria-expanded={setup.advancedOpen}
        onclick={(event) => toggle(event.currentTarget)}
      >
        <ChevronRight size={15} />Advanced
      </button>
    </h2>
    <span class="muted">Preset</span>
    <div class="preset">
      <Select
        label="Preset"
        placeholder="Your own"
        options={PRESET_OPTIONS}
        value={presetOf(setup.settings) ?? ('' as Preset)}
        onchange={(preset) => setup.update(withPreset(setup.settings, preset))}
      />
    </div>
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
            <div class="stack">
              <SettingField {name} settings={setup.settings} onchange={(settings) => change(name, settings)} />
              {#if followed?.cause === name && followed.settings === setup.settings}
                <Notes notes={followed.reasons.map((reason) => info('setting-followed', reason))} />
              {/if}
            </div>
          {/each}
        </div>
      </section>
    {/each}
  {:else if changed.length}
    <ul class="plain-list row changed" aria-label="Changed settings">
      {#each changed as name (name)}<li><Badge tone="accent">{describe(name, setup.settings[name])}</Badge></li>{/each}
    </ul>
  {/if}
</Card>

<style>
  .head {
    padding: 10px var(--space-4) 10px var(--space-3);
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
  .preset {
    width: 170px;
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
    padding: 0 var(--space-4) var(--space-3);
  }
</style>
