import { MediaQuery } from 'svelte/reactivity';

export type ThemeName = 'light' | 'dark';
export type ThemePreference = ThemeName | 'system';

const STORAGE_KEY = 'kindred-theme';
const YEAR_IN_SECONDS = 365 * 24 * 3600;

function remembered(): ThemePreference {
  const saved = /(?:^|; )kindred-theme=(\w+)/.exec(document.cookie)?.[1] ?? localStorage.getItem(STORAGE_KEY);
  return saved === 'light' || saved === 'dark' ? saved : 'system';
}

export class Theme {
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  preference = $state(remembered());

  get current(): ThemeName {
    if (this.preference !== 'system') return this.preference;
    return this.#systemIsDark.current ? 'dark' : 'light';
  }

  prefer(preference: ThemePreference): void {
    this.preference = preference;
    localStorage.setItem(STORAGE_KEY, preference);
    // Local storage belongs to one port, and `kindred serve` takes a new one each time. A cookie spans them.
    document.cookie = `${STORAGE_KEY}=${preference}; path=/; max-age=${YEAR_IN_SECONDS}; samesite=strict`;
  }

  toggle(): void {
    this.prefer(this.current === 'dark' ? 'light' : 'dark');
  }
}
