import { DEFAULT_SETTINGS } from '@shared/settings/definitions';

/** As much of a finished run as a comparison reads. Groups are written "a b | c d". */
export function runWith(groups, { settings = {}, rowsUsed = 100, standIns = {}, ...fields } = {}) {
  const lists = Array.isArray(groups) ? groups : groups.split('|').map((group) => group.trim().split(' '));
  return {
    id: 1,
    name: 'Run',
    fingerprint: 'abc',
    engineVersion: '1',
    settings: { ...DEFAULT_SETTINGS, response: 'y', ...settings },
    analysis: {
      rowsUsed,
      predictors: Object.entries(standIns).map(([name, others]) => ({ name, standIns: others })),
      groups: lists.map((members) => ({ members })),
    },
    ...fields,
  };
}
