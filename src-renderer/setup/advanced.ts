import { PRESETS, SETTING_NAMES, SETTINGS, STAGES } from '@shared/settings/definitions';
import type { SettingName, Settings, Stage } from '@shared/settings/definitions';
import { applies, changeSettings, isDefault, refusal, resolveSettings } from '@shared/settings/rules';

const STAGE_HEADINGS: Record<Stage, { title: string; help: string }> = {
  prepare: { title: 'Prepare', help: 'Which rows and columns go in.' },
  select: { title: 'Select', help: 'Find the predictors that matter.' },
  network: { title: 'Measure', help: 'Place them in a network by their association with the response.' },
  group: { title: 'Group', help: 'Join those that cannot be told apart.' },
  answer: { title: 'Answer', help: 'Reach one answer, and see how firm it is over many splits.' },
};

/** Every setting but those that describe the table, which have cards of their own. */
const ADVANCED = SETTING_NAMES.filter(
  (name) => name !== 'family' && ['choice', 'number', 'count-or-choice'].includes(SETTINGS[name].control.type),
);

/** Aggregation is first read while grouping, but a reader looks for it with the splits. */
const sectionOf = (name: SettingName): Stage => (name === 'aggregate' ? 'answer' : SETTINGS[name].stage);

/** The settings that have an effect, by stage. */
export function advancedSections(settings: Settings): { title: string; help: string; names: SettingName[] }[] {
  return STAGES.map((stage) => ({
    ...STAGE_HEADINGS[stage],
    names: ADVANCED.filter((name) => sectionOf(name) === stage && applies(settings, name)),
  })).filter(({ names }) => names.length > 0);
}

export function changedSettings(settings: Settings): SettingName[] {
  return ADVANCED.filter((name) => applies(settings, name) && !isDefault(settings, name));
}

/**
 * A change can force other settings to move. Their former values are kept in `displaced`, and each comes back as soon
 * as it is allowed again, so that trying a weight and going back leaves the form as it was.
 */
export function restoreDisplaced(
  before: Settings,
  chosen: Settings,
  cause: SettingName,
  earlier: Partial<Settings>,
): { settings: Settings; displaced: Partial<Settings> } {
  let settings = chosen;
  const displaced: Partial<Settings> = {};
  for (const name of ADVANCED.filter((name) => name !== cause)) {
    const wished = name in earlier ? earlier[name] : before[name];
    if (wished === settings[name]) continue;
    const restored = refusal(settings, name, wished) ? null : changeSettings(settings, { [name]: wished });
    if (restored && restored[cause] === chosen[cause]) settings = restored;
    else Object.assign(displaced, { [name]: wished });
  }
  return { settings, displaced };
}

export type Preset = 'defaults' | keyof typeof PRESETS;

/** A preset is a method. These describe the data, or the draw, and it leaves them as they are. */
const KEPT: SettingName[] = ['missing', 'screenVariance', 'screenCorrelation', 'seed'];
const METHOD = ADVANCED.filter((name) => !KEPT.includes(name));

export function withPreset(settings: Settings, preset: Preset): Settings {
  const values = resolveSettings({}, preset === 'defaults' ? undefined : preset);
  return { ...settings, ...Object.fromEntries(METHOD.map((name) => [name, values[name]])) };
}

export function presetOf(settings: Settings): Preset | null {
  const presets = ['defaults', ...Object.keys(PRESETS)] as Preset[];
  const matches = (preset: Preset): boolean => {
    const values = withPreset(settings, preset);
    return METHOD.every((name) => !applies(settings, name) || settings[name] === values[name]);
  };
  return presets.find(matches) ?? null;
}
