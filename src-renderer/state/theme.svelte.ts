import { MediaQuery } from 'svelte/reactivity';

export type ThemeName = 'light' | 'dark';
export type ThemePreference = ThemeName | 'system';

const STORAGE_KEY = 'kindred.theme';

function remembered(): ThemePreference {
  const saved = localStorage.getItem(STORAGE_KEY);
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
  }

  toggle(): void {
    this.prefer(this.current === 'dark' ? 'light' : 'dark');
  }
}
