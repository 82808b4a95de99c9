import { createHash } from 'node:crypto';
import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { Settings, Stage } from '@shared/settings/definitions';
import { applies } from '@shared/settings/rules';
import { ENGINE_VERSION } from '@shared/version';

/** Two runs with one key for a stage get the same result from it. */
export interface StageKeys {
  prepare: string;
  select: string;
  network: string;
}

function keyOf(stage: Stage, settings: Settings, upstream: unknown): string {
  const names = SETTING_NAMES.filter((name) => SETTINGS[name].stage === stage && applies(settings, name));
  const inputs = JSON.stringify([upstream, names.map((name) => [name, settings[name]])]);
  return createHash('sha256').update(inputs).digest('hex').slice(0, 32);
}

export function stageKeys(fingerprint: string, settings: Settings): StageKeys {
  // Preparation keeps factors whole under interaction weights, and needs fewer rows when there is no split.
  const shape = [settings.weight === 'interaction', settings.estimator];
  const prepare = keyOf('prepare', settings, [ENGINE_VERSION, fingerprint, shape]);
  const select = keyOf('select', settings, prepare);
  return { prepare, select, network: keyOf('network', settings, select) };
}
