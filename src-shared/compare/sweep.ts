import { InputError } from '../errors';
import { LIMITS } from '../limits';
import type { SweepAxis } from '../project';
import { SETTING_NAMES, SETTINGS } from '../settings/definitions';
import type { SettingName, Settings } from '../settings/definitions';
import { applies, changeSettings } from '../settings/rules';
import { describeValue } from '../settings/text';
import { formatCount } from '../words';

export interface SweepPlan {
  /** The last axis changes fastest. */
  runs: { name: string; settings: Settings }[];
  /** Each point of the grid that was left out, with the reason. */
  skipped: string[];
}

type Point = [SettingName, unknown][];

const SYMBOLS: Partial<Record<SettingName, string>> = { tau: 'τ', alpha: 'α', groups: 'K' };

/** "τ = 0.02", "Penalty = MCP". */
export function describeSetting(name: SettingName, value: unknown): string {
  return `${SYMBOLS[name] ?? SETTINGS[name].label} = ${describeValue(name, value)}`;
}

function checkAxes(axes: readonly SweepAxis[]): void {
  if (axes.length < 1 || axes.length > 2) throw new InputError('A sweep varies one or two settings.');
  if (axes[0].setting === axes[1]?.setting) throw new InputError('Choose two different settings to sweep.');
  for (const { setting, values } of axes) {
    const { label } = SETTINGS[setting];
    if (Array.isArray(SETTINGS[setting].default)) throw new InputError(`“${label}” is a list, and cannot be swept.`);
    if (!values.length) throw new InputError(`Give at least one value for ${label}.`, setting);
  }
  const size = axes.reduce((product, axis) => product * axis.values.length, 1);
  if (size > LIMITS.sweepRuns) {
    throw new InputError(
      `This sweep has ${formatCount(size)} runs, and the limit is ${LIMITS.sweepRuns}. Use fewer values.`,
    );
  }
}

/** Gives settings the family that suits their response. */
type FamilyChooser = (settings: Settings) => Settings;

/** No response of a sweep is a predictor or a covariate in any of its runs, so that all have the same candidates. */
function aboutResponse(base: Settings, response: string, swept: string[], chooseFamily: FamilyChooser): Settings {
  const responses = new Set([base.response, ...swept].filter(Boolean));
  const exclude = [...new Set([...base.exclude, ...responses])].filter((name) => name !== response);
  const settings = { ...base, response, exclude, covariates: base.covariates.filter((name) => !responses.has(name)) };
  return response === base.response || base.event ? settings : chooseFamily({ ...settings, positive: '' });
}

/** The settings at a point of the grid, or why there are none. */
function settingsAt(
  base: Settings,
  point: Point,
  axes: readonly SweepAxis[],
  chooseFamily: FamilyChooser,
): Settings | string {
  const changes: Partial<Settings> = Object.fromEntries(point);
  const swept = axes.find(({ setting }) => setting === 'response')?.values.map(String);
  try {
    return changeSettings(swept ? aboutResponse(base, String(changes.response), swept, chooseFamily) : base, changes);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Equal for two runs that differ only in settings without effect. */
function effect(settings: Settings): string {
  return JSON.stringify(SETTING_NAMES.map((name) => (applies(settings, name) ? settings[name] : null)));
}

/** The runs of a grid over one or two settings. Refuses a grid that is too large, or of which nothing is left. */
export function expandSweep(
  base: Settings,
  axes: readonly SweepAxis[],
  chooseFamily: FamilyChooser = (settings) => settings,
): SweepPlan {
  checkAxes(axes);
  const grid = axes.reduce<Point[]>(
    (points, { setting, values }) =>
      points.flatMap((point) => values.map((value): Point => [...point, [setting, value]])),
    [[]],
  );
  const plan: SweepPlan = { runs: [], skipped: [] };
  const planned = new Map<string, string>();
  for (const point of grid) {
    const name = point.map(([setting, value]) => describeSetting(setting, value)).join(', ');
    const settings = settingsAt(base, point, axes, chooseFamily);
    if (typeof settings === 'string') {
      plan.skipped.push(`${name}: ${settings}`);
    } else if (planned.has(effect(settings))) {
      plan.skipped.push(`${name}: It would repeat the run with ${planned.get(effect(settings))}.`);
    } else {
      planned.set(effect(settings), name);
      plan.runs.push({ name, settings });
    }
  }
  if (!plan.runs.length) throw new InputError(`No run of this sweep is possible. ${plan.skipped[0]}`);
  return plan;
}
