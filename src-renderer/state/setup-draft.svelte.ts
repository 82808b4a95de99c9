import { withRemedy } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import type { SettingName, Settings } from '@shared/settings/definitions';
import { changeSettings } from '@shared/settings/rules';

/** The open dataset's settings, which Data and Set-up edit. Each change is saved as it is made. */
export class SetupDraft {
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  advancedOpen = $state(false);
  /** The setting whose control Set-up is to show and focus. */
  sought = $state<string | null>(null);
  /** Presses Run, while the Set-up screen is open. */
  submit: (() => unknown) | null = null;

  constructor(private readonly save: (settings: Settings) => void) {}

  update(settings: Settings): void {
    this.settings = settings;
    this.save(settings);
  }

  /** Refuses a remedy that cannot stand beside the other settings. */
  apply(remedy: Remedy): void {
    const changed = withRemedy(this.settings, remedy);
    const names = Object.keys(remedy.changes) as SettingName[];
    this.update(changeSettings(this.settings, Object.fromEntries(names.map((name) => [name, changed[name]]))));
  }
}
