import { freeName } from '@shared/project';
import { APPROACHES } from '@shared/settings/approaches';
import type { Approach } from '@shared/settings/approaches';
import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { PresetName, SettingName, Settings } from '@shared/settings/definitions';
import { applies, resolveSettings } from '@shared/settings/rules';
import { describeValue } from '@shared/settings/text';
import { isPooled } from '@shared/settings/variants';
import { counted, listed } from '@shared/words';

const MOST_NAMED = 2;

/** The response's own traits and the choice of columns, which are named only where they differ between runs. */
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

/** The approach that the settings started from. */
function startOf(settings: Settings): Approach {
  if (isPooled(settings)) return 'recommended';
  return chosenOver('paper', settings).length < chosenOver(undefined, settings).length ? 'paper' : 'consensus';
}

const columns = (names: string[]): string =>
  names.length > MOST_NAMED ? counted(names.length, 'column') : listed(names);

/** How a run's columns differ from those of the first run on its response. */
function difference(settings: Settings, earlier: Settings): string[] {
  const { family, compute, predictors, exclude } = settings;
  if (family !== earlier.family) return [describeValue('family', family)];
  const computed = compute.filter((step) => !earlier.compute.includes(step)).map((step) => step.split('=')[0].trim());
  if (computed.length > 0) return [`with ${columns(computed)}`];
  const leftOut = exclude.filter((name) => !earlier.exclude.includes(name));
  if (predictors.length > 0 && predictors.length !== earlier.predictors.length)
    return [counted(predictors.length, 'column')];
  return leftOut.length > 0 ? [`without ${columns(leftOut)}`] : [];
}

/** The response, where the settings started, and what the user changed, such as "WAR · As in the paper, Lasso". */
export function nameRun(settings: Settings, others: readonly { name: string; settings: Settings }[]): string {
  const { response, positive, event } = settings;
  const approach = startOf(settings);
  const chosen = chosenOver(approach === 'consensus' ? undefined : approach, settings);
  const parts = chosen.slice(0, MOST_NAMED).map((name) => describe(name, settings));
  // The approach that a project began with would only lengthen all its names.
  const usual = [...others.map((run) => run.settings), settings].find((one) => startOf(one) !== 'paper');
  if (!usual || approach !== startOf(usual)) parts.unshift(APPROACHES[approach].label);
  if (chosen.length > MOST_NAMED) parts.push(`${chosen.length - MOST_NAMED} more`);
  const subject = positive && !event ? `${response} = ${positive}` : response;
  const first = others.find((run) => run.settings.response === response);
  if (first) parts.push(...difference(settings, first.settings));
  const taken = others.map(({ name }) => name);
  return freeName(parts.length > 0 ? `${subject} · ${parts.join(', ')}` : subject, taken);
}
