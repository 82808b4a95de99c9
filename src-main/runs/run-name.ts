import { freeName } from '@shared/project';
import { APPROACHES } from '@shared/settings/approaches';
import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { PresetName, SettingName, Settings } from '@shared/settings/definitions';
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
  'positive',
  'predictors',
  'exclude',
  'asCategorical',
  'asNumeric',
  'compute',
];

function describe(name: SettingName, settings: Settings): string {
  if (name === 'where') return counted(settings.where.length, 'filter');
  if (name === 'covariates') return counted(settings.covariates.length, 'covariate');
  const { label, control } = SETTINGS[name];
  const text = describeValue(name, settings[name]);
  return control.type === 'choice' && name !== 'adjust' && name !== 'selectionAdjust' ? text : `${label} ${text}`;
}

/** The settings that the user chose, if they started from this preset. */
function chosenOver(preset: PresetName | undefined, settings: Settings): SettingName[] {
  const isChosen = (name: SettingName): boolean =>
    JSON.stringify(resolveSettings({ ...settings, [name]: undefined }, preset)[name]) !==
    JSON.stringify(settings[name]);
  return SETTING_NAMES.filter((name) => !UNNAMED.includes(name) && applies(settings, name) && isChosen(name));
}

/** What is recommended may change, so a name says what the run does instead. */
function startOf(settings: Settings): { preset?: PresetName; label?: string } {
  if (isPooled(settings)) return { preset: 'recommended', label: describeValue('aggregate', settings.aggregate) };
  const isPaper = chosenOver('paper', settings).length < chosenOver(undefined, settings).length;
  return isPaper ? { preset: 'paper', label: APPROACHES.paper.label } : {};
}

/** The response, where the settings started, and what the user changed, such as "WAR · Pooled, Lasso". */
export function nameRun(settings: Settings, taken: readonly string[]): string {
  const { response, positive, event } = settings;
  const { preset, label } = startOf(settings);
  const chosen = chosenOver(preset, settings);
  const parts = chosen.slice(0, MOST_NAMED).map((name) => describe(name, settings));
  if (label) parts.unshift(label);
  if (chosen.length > MOST_NAMED) parts.push(`${chosen.length - MOST_NAMED} more`);
  const subject = positive && !event ? `${response} = ${positive}` : response;
  return freeName(parts.length > 0 ? `${subject} · ${parts.join(', ')}` : subject, taken);
}
