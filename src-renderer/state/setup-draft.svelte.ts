import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';

/** The open dataset's settings, which Data and Set-up edit. Each change is saved as it is made. */
export class SetupDraft {
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  advancedOpen = $state(false);
  /** Presses Run, while the Set-up screen is open. */
  submit: (() => unknown) | null = null;

  constructor(private readonly save: (settings: Settings) => void) {}

  update(settings: Settings): void {
    this.settings = settings;
    this.save(settings);
  }
}
