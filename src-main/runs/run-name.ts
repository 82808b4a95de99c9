import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { SettingName, Settings } from '@shared/settings/definitions';
import { applies, resolveSettings } from '@shared/settings/rules';
import { describeValue } from '@shared/settings/text';

const MOST_NAMED = 2;

function describe(name: SettingName, value: unknown): string {
  const { label, control } = SETTINGS[name];
  const text = describeValue(name, value);
  return control.type === 'choice' && name !== 'adjust' && name !== 'selectionAdjust' ? text : `${label} ${text}`;
}

/** The response and the settings that are neither defaults nor forced, such as "WAR · Lasso", numbered if `taken` has it. */
export function nameRun(settings: Settings, taken: readonly string[]): string {
  const changed = SETTING_NAMES.filter(
    (name) =>
      !SETTINGS[name].control.type.startsWith('column') &&
      applies(settings, name) &&
      resolveSettings({ ...settings, [name]: undefined })[name] !== settings[name],
  );
  const parts = changed.slice(0, MOST_NAMED).map((name) => describe(name, settings[name]));
  if (changed.length > MOST_NAMED) parts.push(`${changed.length - MOST_NAMED} more`);
  const base = parts.length > 0 ? `${settings.response} · ${parts.join(', ')}` : settings.response;
  let name = base;
  for (let copy = 2; taken.includes(name); copy++) name = `${base} (${copy})`;
  return name;
}
