import { InputError } from '../errors';
import { change } from '../notes';
import { DEFAULT_SETTINGS, PRESETS, SETTING_NAMES, SETTINGS } from './definitions';
import type { Preparation, PresetName, SettingName, Settings } from './definitions';
import { describeValue } from './text';
import { comparesFactors, estimatorOf, familyOf, isPooled, WEIGHT_TRAITS, weightOf } from './variants';
import type { WeightTraits } from './variants';

/** While `when` holds, `setting` takes only `allowed` values, of which the first is the fallback. */
interface Rule {
  when: (settings: Settings) => boolean;
  setting: SettingName;
  allowed: readonly (string | null)[];
  reason: string;
}

const isPenalized = (settings: Settings): boolean => estimatorOf(settings).keepsFit;
const isSplit = (settings: Settings): boolean => estimatorOf(settings).splits;
const isLinear = (settings: Settings): boolean => familyOf(settings).ratio === null;
const weightsThat = (suits: (traits: WeightTraits) => unknown): string[] =>
  Object.entries(WEIGHT_TRAITS).flatMap(([name, traits]) => (suits(traits) ? name : []));

// A rule comes before those that its fallback can trigger.
const RULES: Rule[] = [
  {
    when: ({ event }) => event !== '',
    setting: 'family',
    allowed: ['cox'],
    reason: 'An event column means that the response is the time to an event.',
  },
  {
    when: (settings) => !isLinear(settings),
    setting: 'estimator',
    allowed: ['split', 'direct'],
    reason: 'The penalised estimator’s theory holds for linear regression only.',
  },
  {
    when: (settings) => !isLinear(settings),
    setting: 'weight',
    allowed: weightsThat(({ isPartial }) => isPartial),
    reason: 'Only partial correlations can be read from a logistic, Poisson or Cox regression.',
  },
  {
    when: (settings) => !isLinear(settings),
    setting: 'covariance',
    allowed: ['plugin'],
    reason: 'A logistic, Poisson or Cox regression has its own robust covariance formula.',
  },
  {
    when: ({ covariates }) => covariates.length > 0,
    setting: 'weight',
    allowed: weightsThat(({ holdsOthersFixed, unit }) => holdsOthersFixed && unit === 'predictor'),
    reason: 'This weight does not come from a regression on the predictors, so it cannot hold the covariates fixed.',
  },
  {
    when: comparesFactors,
    setting: 'estimator',
    allowed: ['direct'],
    reason: 'Interaction weights use all rows and every chosen factor, with no selection.',
  },
  {
    when: comparesFactors,
    setting: 'missing',
    allowed: ['drop'],
    reason: 'Interaction weights are for categories, which have no median.',
  },
  {
    when: comparesFactors,
    setting: 'screenVariance',
    allowed: [null],
    reason: 'Interaction weights are for categories, which have no variance.',
  },
  {
    when: comparesFactors,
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
    when: (settings) => weightOf(settings).range[1] > 1,
    setting: 'combine',
    allowed: ['f2'],
    reason: 'f1 needs strengths between 0 and 1, and a coefficient can be any size.',
  },
  {
    when: (settings) => !weightOf(settings).hasPlugIn,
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
  {
    when: ({ groups }) => groups === 'icc',
    setting: 'grouping',
    allowed: ['sequential'],
    reason: 'The intraclass correlation chooses among the groups of the sequential tests.',
  },
];

const APPLIES: Partial<Record<SettingName, (settings: Settings) => boolean>> = {
  splits: isSplit,
  screenCorrelation: isSplit,
  selectionAlpha: isSplit,
  selectionAdjust: isSplit,
  aggregate: isSplit,
  threshold: (settings) => isSplit(settings) && !isPooled(settings),
  probability: isPooled,
  event: (settings) => familyOf(settings).response === 'time',
  minLevel: (settings) => !comparesFactors(settings),
  adjust: ({ grouping }) => grouping === 'sequential',
  penalty: (settings) => estimatorOf(settings).selects,
  combine: (settings) => !comparesFactors(settings),
  screenVariance: (settings) => !comparesFactors(settings),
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
    RULES.find((rule) => rule.setting === name && rule.when(settings) && !rule.allowed.some((one) => one === value))
      ?.reason ?? null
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
    if (!when(settings) || allowed.some((one) => one === settings[setting])) continue;
    if (changes[setting] !== undefined) {
      const label = `Set “${SETTINGS[setting].label}” to “${describeValue(setting, allowed[0])}”`;
      throw new InputError(reason, change(label, { [setting]: allowed[0] }));
    }
    Object.assign(settings, { [setting]: allowed[0] });
  }
  return settings;
}

/** Full settings from the ones given, over a preset, over the defaults. */
export function resolveSettings(given: Partial<Settings>, preset?: PresetName): Settings {
  return changeSettings({ ...DEFAULT_SETTINGS, ...(preset && PRESETS[preset]) }, given);
}

/** All that preparing a table may know of the settings: its own, and what the weight and the estimator ask of it. */
export function preparationOf(settings: Settings): Preparation {
  const own = SETTING_NAMES.filter((name) => SETTINGS[name].stage === 'prepare');
  const values = own.map((name) => [name, (applies(settings, name) ? settings : DEFAULT_SETTINGS)[name]]);
  const { fewestRows } = estimatorOf(settings);
  return { ...Object.fromEntries(values), keepsFactors: comparesFactors(settings), fewestRows };
}

/** The direct and penalised estimators make one pass over all rows. */
export function splitCount(settings: Settings): number {
  return isSplit(settings) ? settings.splits : 1;
}

/** With under ten rows for each variable, the plug-in covariance of partial correlations is much too small. */
export function tooFewRowsForPlugIn(rows: number, predictors: number): boolean {
  return rows < 10 * (predictors + 1);
}
