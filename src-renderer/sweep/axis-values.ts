import type { SweepAxis } from '@shared/project';
import { ADVANCED } from '@shared/settings/approaches';
import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { SettingName, Settings } from '@shared/settings/definitions';
import { applies, refusal } from '@shared/settings/rules';
import { joinList, splitList } from '@shared/settings/text';
import { comparesFactors } from '@shared/settings/variants';

export type AxisValue = SweepAxis['values'][number];

/** An axis while it is edited. `text` lists its values, so that a half-typed number is never lost. */
export interface AxisDraft {
  setting: SettingName;
  text: string;
}

const MOST_TELLING: SettingName[] = [
  'tau',
  'alpha',
  'response',
  'seed',
  'penalty',
  'weight',
  'groups',
  'probability',
  'threshold',
];

/** One difference in strength makes differences of quite unlike sizes in the three metrics. */
const TOLERANCES: Record<Settings['metric'], number[]> = {
  'mean-degree': [0, 0.01, 0.02, 0.05, 0.1],
  degree: [0, 0.1, 0.2, 0.5, 1],
  clustering: [0, 0.002, 0.005, 0.01, 0.02],
};

const SUGGESTED: Partial<Record<SettingName, AxisValue[]>> = {
  alpha: [0.001, 0.01, 0.05, 0.1, 0.2],
  selectionAlpha: [0.01, 0.05, 0.1, 0.2],
  threshold: [0.3, 0.4, 0.5, 0.6, 0.7],
  probability: [0.5, 0.75, 0.9, 0.95],
  minLevel: [1, 10, 30],
  seed: [1, 2, 3, 4, 5],
  splits: [20, 50, 100, 200],
  bootstrap: [200, 500, 1000],
  groups: ['auto', 'icc', 2, 3, 4],
  screenVariance: [1000, 3000, 10000],
  screenCorrelation: [100, 250, 500],
};

function suggestedValues(base: Settings, name: SettingName): AxisValue[] {
  const { control } = SETTINGS[name];
  const choices = control.type === 'choice' ? Object.keys(control.choices) : [];
  const usual = name === 'tau' ? TOLERANCES[base.metric] : (SUGGESTED[name] ?? choices);
  // A weight for categories needs a table of them, so it is no variant of another weight.
  const needsFactors = (value: AxisValue): boolean =>
    name === 'weight' && comparesFactors({ weight: value as Settings['weight'] });
  const sensible = usual.filter((value) => !needsFactors(value) && !refusal(base, name, value));
  const values = [...new Set([...sensible, base[name] as AxisValue])];
  const rank = (value: AxisValue): number => (typeof value === 'number' ? value : -1);
  return values.sort((a, b) => rank(a) - rank(b));
}

/** The settings that have an effect and room to vary, the most telling first. */
export function sweepableSettings(base: Settings): SettingName[] {
  return [...new Set([...MOST_TELLING, ...SETTING_NAMES])].filter(
    (name) =>
      name === 'response' || (ADVANCED.includes(name) && applies(base, name) && suggestedValues(base, name).length > 1),
  );
}

export function writeValues(values: readonly AxisValue[]): string {
  return values.map((value) => value ?? 'off').join(', ');
}

/** An axis with values worth trying, the base run's own among them. */
export function suggestedAxis(base: Settings, setting: SettingName): AxisDraft {
  return {
    setting,
    text: setting === 'response' ? joinList([base.response]) : writeValues(suggestedValues(base, setting)),
  };
}

/** The values that a draft lists, or what is wrong with it. */
export function readValues({ setting, text }: AxisDraft): { values: AxisValue[]; error: string | null } {
  const { schema, expects, control } = SETTINGS[setting];
  if (control.type === 'column') return { values: splitList(text), error: null };
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const takesDecimals = control.type === 'number' && !control.integer;
  // "0,05" and "1,000" must not pass as two values each.
  if (/\d,0\d/.test(text) || (takesDecimals && /(^|[\s;])\d+,\d+($|[\s;,])/.test(text))) {
    return { values: [], error: 'Write numbers as 0.05 or 1000, with a space after the comma between two values.' };
  }
  const values = words.map((word) => {
    if (word.toLowerCase() === 'off') return null;
    return Number.isNaN(Number(word)) ? word.toLowerCase() : Number(word);
  });
  const wrong = values.findIndex((value) => !schema.safeParse(value).success);
  if (wrong >= 0) return { values: [], error: `“${words[wrong]}” will not do: each value must be ${expects}.` };
  return { values, error: values.length ? null : 'Give at least one value.' };
}
