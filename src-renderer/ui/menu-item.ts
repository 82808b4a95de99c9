import type { Icon } from './icon';

export interface MenuItem {
  label: string;
  help?: string;
  icon?: Icon;
  shortcut?: string;
  disabled?: boolean;
  danger?: boolean;
  /** A line stands above it. */
  divided?: boolean;
  run: () => unknown;
}
