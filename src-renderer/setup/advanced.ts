import { ADVANCED } from '@shared/settings/approaches';
import { SETTINGS, STAGES } from '@shared/settings/definitions';
import type { SettingName, Settings, Stage } from '@shared/settings/definitions';
import { applies, changeSettings, refusal } from '@shared/settings/rules';
import { describeValue } from '@shared/settings/text';
import { isPooled } from '@shared/settings/variants';

const STAGE_HEADINGS: Record<Stage, { title: string; help: string }> = {
  prepare: { title: 'Prepare', help: 'Which rows and columns go in.' },
  select: { title: 'Select', help: 'Find the predictors that matter.' },
  network: { title: 'Measure', help: 'Place them in a network by their association with the response.' },
  group: { title: 'Group', help: 'Join those that cannot be distinguished.' },
  answer: { title: 'Answer', help: 'Reach one answer, and see how firm it is over many splits.' },
};

const POOLED_SELECTION =
  'The penalty and the selection tests act only in the splits, so they leave the findings as they are.';

/** Aggregation is first read while grouping, but a reader looks for it with the splits. */
const sectionOf = (name: SettingName): Stage => (name === 'aggregate' ? 'answer' : SETTINGS[name].stage);

/** The settings that have an effect, by stage. */
export function advancedSections(settings: Settings): { title: string; help: string; names: SettingName[] }[] {
  return STAGES.map((stage) => ({
    ...STAGE_HEADINGS[stage],
    ...(stage === 'select' && isPooled(settings) && { help: POOLED_SELECTION }),
    names: ADVANCED.filter((name) => sectionOf(name) === stage && applies(settings, name)),
  })).filter(({ names }) => names.length > 0);
}

/** A sentence for each setting that had to move, or could move back. */
export function describeMoves(before: Settings, after: Settings): string[] {
  return ADVANCED.filter((name) => after[name] !== before[name] && applies(after, name)).map((name) => {
    const reason = refusal(after, name, before[name]);
    const value = `“${describeValue(name, after[name])}”`;
    return `${SETTINGS[name].label} is ${reason ? `now ${value}. ${reason}` : `back to ${value}.`}`;
  });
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
