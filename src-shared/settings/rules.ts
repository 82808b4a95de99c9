import { InputError } from '../errors';
import { DEFAULT_SETTINGS, PRESETS, SETTING_NAMES, SETTINGS } from './definitions';
import type { PresetName, SettingName, Settings } from './definitions';
import { flagOf } from './text';
import { WEIGHT_TRAITS } from './weight-traits';

/** While `when` holds, `setting` takes only `allowed` values, of which the first is the fallback. */
interface Rule {
  when: (settings: Settings) => boolean;
  setting: SettingName;
  allowed: readonly unknown[];
  reason: string;
}

const isInteraction = ({ weight }: Settings): boolean => weight === 'interaction';
const isPenalized = ({ estimator }: Settings): boolean => estimator === 'penalized';
const isSplit = ({ estimator }: Settings): boolean => estimator === 'split';

// A rule comes before those that its fallback can trigger.
const RULES: Rule[] = [
  {
    when: isInteraction,
    setting: 'estimator',
    allowed: ['direct'],
    reason: 'Interaction weights use all rows and every chosen factor, with no selection.',
  },
  {
    when: isInteraction,
    setting: 'missing',
    allowed: ['drop'],
    reason: 'Interaction weights are for categories, which have no median.',
  },
  {
    when: isInteraction,
    setting: 'screenVariance',
    allowed: [null],
    reason: 'Interaction weights are for categories, which have no variance.',
  },
  {
    when: isInteraction,
    setting: 'combine',
    allowed: ['f2'],
    reason: 'An interaction share is itself the edge weight, so there is no edge function to choose.',
  },
  {
    when: isPenalized,
    setting: 'weight',
    allowed: ['coefficient'],
    reason: 'The penalised estimator is defined for coefficient weights only.',
  },
  {
    when: isPenalized,
    setting: 'penalty',
    allowed: ['scad', 'mcp'],
    reason: 'The penalised estimator’s theory holds for SCAD and MCP, not for the lasso.',
  },
  {
    when: isPenalized,
    setting: 'covariance',
    allowed: ['plugin'],
    reason: 'The penalised estimator has its own covariance formula.',
  },
  {
    when: ({ weight }) => weight === 'coefficient',
    setting: 'combine',
    allowed: ['f2'],
    reason: 'f1 needs strengths between 0 and 1, and a coefficient can be any size.',
  },
  {
    when: ({ weight }) => !WEIGHT_TRAITS[weight].hasPlugIn,
    setting: 'covariance',
    allowed: ['bootstrap'],
    reason: 'This weight has no plug-in formula, so its covariance comes from the bootstrap.',
  },
  {
    when: (settings) => !isSplit(settings),
    setting: 'screenCorrelation',
    allowed: [null],
    reason: 'Without a split, the correlation screen would choose predictors on the rows that then test them.',
  },
];

const APPLIES: Partial<Record<SettingName, (settings: Settings) => boolean>> = {
  splits: isSplit,
  screenCorrelation: isSplit,
  selectionAlpha: isSplit,
  selectionAdjust: isSplit,
  aggregate: isSplit,
  threshold: isSplit,
  penalty: ({ estimator }) => estimator !== 'direct',
  combine: (settings) => !isInteraction(settings),
  screenVariance: (settings) => !isInteraction(settings),
  bootstrap: ({ covariance }) => covariance === 'bootstrap',
};

/** Whether a setting has any effect, given the others. */
export function applies(settings: Settings, name: SettingName): boolean {
  return APPLIES[name]?.(settings) ?? true;
}

export function isDefault(settings: Settings, name: SettingName): boolean {
  return JSON.stringify(settings[name]) === JSON.stringify(DEFAULT_SETTINGS[name]);
}

/** Why `name` cannot take `value` beside the other settings; null when it can. */
export function refusal(settings: Settings, name: SettingName, value: unknown): string | null {
  return (
    RULES.find((rule) => rule.setting === name && rule.when(settings) && !rule.allowed.includes(value))?.reason ?? null
  );
}

/** Applies `changes`, and moves other settings to what the changes require. Refuses a change that cannot stand. */
export function changeSettings(base: Settings, changes: Partial<Settings>): Settings {
  const settings: Settings = { ...base };
  for (const name of SETTING_NAMES) {
    if (changes[name] === undefined) continue;
    const { schema, label, expects } = SETTINGS[name];
    if (!schema.safeParse(changes[name]).success) throw new InputError(`${label} must be ${expects}.`, name);
    Object.assign(settings, { [name]: changes[name] });
  }
  for (const { when, setting, allowed, reason } of RULES) {
    if (!when(settings) || allowed.includes(settings[setting])) continue;
    if (changes[setting] !== undefined) {
      const remedy =
        allowed[0] === null ? `Leave out ${flagOf(setting)}.` : `Use ${flagOf(setting)} ${allowed.join(' or ')}.`;
      throw new InputError(`${reason} ${remedy}`, setting);
    }
    Object.assign(settings, { [setting]: allowed[0] });
  }
  return settings;
}

/** Full settings from the ones given, over a preset, over the defaults. */
export function resolveSettings(given: Partial<Settings>, preset?: PresetName): Settings {
  return changeSettings({ ...DEFAULT_SETTINGS, ...(preset && PRESETS[preset]) }, given);
}

/** The direct and penalised estimators make one pass over all rows. */
export function splitCount(settings: Settings): number {
  return isSplit(settings) ? settings.splits : 1;
}

/** With under ten rows for each variable, the plug-in covariance of partial correlations is much too small. */
export function tooFewRowsForPlugIn(rows: number, predictors: number): boolean {
  return rows < 10 * (predictors + 1);
}
