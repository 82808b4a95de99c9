import { freeName } from '@shared/project';
import { PRESETS, SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { SettingName, Settings } from '@shared/settings/definitions';
import { applies, resolveSettings } from '@shared/settings/rules';
import { describeValue } from '@shared/settings/text';
import { isPooled } from '@shared/settings/variants';
import { counted } from '@shared/words';

const MOST_NAMED = 2;

/** The response's own traits, which the name of the response already implies, and lists that can be any length. */
const UNNAMED: SettingName[] = [
  'response',
  'family',
  'event',
  'predictors',
  'exclude',
  'asCategorical',
  'asNumeric',
  'compute',
];

function describe(name: SettingName, settings: Settings): string {
  if (name === 'where') return counted(settings.where.length, 'filter');
  if (name === 'covariates') return counted(settings.covariates.length, 'covariate');
  if (name === 'positive') return settings.positive;
  const { label, control } = SETTINGS[name];
  const text = describeValue(name, settings[name]);
  return control.type === 'choice' && name !== 'adjust' && name !== 'selectionAdjust' ? text : `${label} ${text}`;
}

/**
 * The response and the settings that the user chose, such as "WAR · Lasso". A pooled run is measured against the
 * recommended settings, so that those give "WAR · Pooled".
 */
export function nameRun(settings: Settings, taken: readonly string[]): string {
  const preset = isPooled(settings) ? 'recommended' : undefined;
  const isChosen = (name: SettingName): boolean =>
    JSON.stringify(resolveSettings({ ...settings, [name]: undefined }, preset)[name]) !==
    JSON.stringify(settings[name]);
  const chosen = SETTING_NAMES.filter((name) => !UNNAMED.includes(name) && applies(settings, name) && isChosen(name));
  const parts = chosen.slice(0, MOST_NAMED).map((name) => describe(name, settings));
  if (preset) parts.unshift(describeValue('aggregate', PRESETS[preset].aggregate));
  if (chosen.length > MOST_NAMED) parts.push(`${chosen.length - MOST_NAMED} more`);
  return freeName(parts.length > 0 ? `${settings.response} · ${parts.join(', ')}` : settings.response, taken);
}
