import { isPerColumn } from '../import-options';
import { listed } from '../words';
import { SETTINGS } from './definitions';
import type { SettingName } from './definitions';

/** `screenVariance` as `--screen-variance`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Lists whose items hold commas of their own, so each item takes a flag to itself. */
export const repeatsFlag = (name: string): boolean =>
  isPerColumn(name) || (Object.hasOwn(SETTINGS, name) && SETTINGS[name as SettingName].control.type === 'expressions');

/** A setting's value as the screens and reports word it. */
export function describeValue(name: SettingName, value: unknown): string {
  const { control } = SETTINGS[name];
  if (Array.isArray(value)) return listed(value as string[]) || (name === 'predictors' ? 'All' : 'None');
  if (value === null) return 'Off';
  if (value === '') return 'None';
  const text = String(value as string | number);
  return 'choices' in control && Object.hasOwn(control.choices, text) ? control.choices[text].label : text;
}

/** A list as one flag value: items separated by commas, with a backslash before an item's own commas and backslashes. */
export function joinList(items: readonly string[]): string {
  return items.map((item) => item.replace(/[\\,]/g, '\\$&')).join(',');
}

export function splitList(text: string): string[] {
  const items = text.match(/(?:\\[\\,]|[^,])+/g) ?? [];
  return items.map((item) => item.replace(/\\([\\,])/g, '$1').trim()).filter(Boolean);
}
