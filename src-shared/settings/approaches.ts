import { DEFAULT_SETTINGS, PRESETS, SETTING_NAMES, SETTINGS } from './definitions';
import type { Choice, SettingName, Settings } from './definitions';
import { applies, changeSettings } from './rules';

/** The three plain ways to reach an answer that the screens offer. */
export const APPROACHES = {
  recommended: {
    label: 'Recommended',
    help: 'All rows decide. Each finding comes with a probability and its stand-ins.',
    values: PRESETS.recommended,
  },
  consensus: {
    label: 'Consensus of splits',
    help: 'Keeps only what most random halves of the rows agree on.',
    values: {},
  },
  paper: {
    label: 'As in the paper',
    help: 'The published settings: 20 splits, three groups and a vote.',
    values: PRESETS.paper,
  },
} as const satisfies Record<string, Choice & { values: Partial<Settings> }>;
export type Approach = keyof typeof APPROACHES;
export const APPROACH_NAMES = Object.keys(APPROACHES) as Approach[];

/** The settings that take a choice or a number, apart from the response's type. */
export const ADVANCED = SETTING_NAMES.filter(
  (name) => name !== 'family' && ['choice', 'number', 'count-or-choice'].includes(SETTINGS[name].control.type),
);

/** These describe the data, or the draw, so an approach leaves them as they are. */
const KEPT: SettingName[] = ['missing', 'screenVariance', 'screenCorrelation', 'seed'];
const METHOD = ADVANCED.filter((name) => !KEPT.includes(name));

/** The same question asked by another approach. A value that the response's type forbids gives way. */
export function withApproach(settings: Settings, approach: Approach): Settings {
  const values = { ...DEFAULT_SETTINGS, ...APPROACHES[approach].values };
  return changeSettings({ ...settings, ...Object.fromEntries(METHOD.map((name) => [name, values[name]])) }, {});
}

/** The advanced settings that have an effect, and differ from those that the approach starts with. */
export function departures(settings: Settings, approach: Approach): SettingName[] {
  const usual = {
    ...withApproach(settings, approach),
    ...Object.fromEntries(KEPT.map((name) => [name, DEFAULT_SETTINGS[name]])),
  };
  return ADVANCED.filter((name) => applies(settings, name) && settings[name] !== usual[name]);
}

/** The approach that the settings start from, however they were adjusted. The aggregation tells them apart. */
export function nearestApproach({ aggregate }: Settings): Approach {
  return APPROACH_NAMES.find((approach) => withApproach(DEFAULT_SETTINGS, approach).aggregate === aggregate)!;
}

/** Null once any setting of the method has been adjusted. */
export function approachOf(settings: Settings): Approach | null {
  const approach = nearestApproach(settings);
  return departures(settings, approach).every((name) => KEPT.includes(name)) ? approach : null;
}
