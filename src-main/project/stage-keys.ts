import { createHash } from 'node:crypto';
import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { Settings, Stage } from '@shared/settings/definitions';
import { applies, preparationOf } from '@shared/settings/rules';
import { ENGINE_VERSION } from '@shared/version';

/** Two runs with one key for a stage get the same result from it. */
export interface StageKeys {
  prepare: string;
  select: string;
  network: string;
}

const hash = (inputs: unknown): string =>
  createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 32);

function keyOf(stage: Stage, settings: Settings, upstream: unknown): string {
  const names = SETTING_NAMES.filter((name) => SETTINGS[name].stage === stage && applies(settings, name));
  return hash([upstream, names.map((name) => [name, settings[name]])]);
}

export function stageKeys(fingerprint: string, settings: Settings): StageKeys {
  const prepare = hash([ENGINE_VERSION, fingerprint, preparationOf(settings)]);
  const select = keyOf('select', settings, prepare);
  return { prepare, select, network: keyOf('network', settings, select) };
}
