import { LIMITS } from '@shared/limits';
import type { Settings } from '@shared/settings/definitions';
import { splitCount } from '@shared/settings/rules';
import { weightOf } from '@shared/settings/variants';
import * as say from '@shared/wording/run-notes';

/** The arithmetic steps allowed for one network's bootstrap: some minutes on one core. */
const MOST_STEPS = 3e11;
/** The edges of all of a run's networks, which are held at once: the largest network, 100 times. */
const MOST_EDGES = 100 * LIMITS.vertices ** 2;

export function checkSize(vertices: number, covariates: number, rows: number, settings: Settings): void {
  if (vertices > LIMITS.vertices) throw say.tooManyVertices(vertices, settings);
  const mostSplits = Math.floor(MOST_EDGES / vertices ** 2);
  if (splitCount(settings) > mostSplits) throw say.tooManyNetworks(settings.splits, vertices, mostSplits);
  const needed = vertices + covariates + 3;
  if (weightOf(settings).holdsOthersFixed && rows < needed)
    throw say.tooFewRowsToHold(needed, vertices, rows, settings);
}

/** @param drawCost Roughly the arithmetic steps that one resample takes. */
export function checkDraws(drawCost: number, { covariance, bootstrap }: Settings): void {
  const most = Math.floor(MOST_STEPS / drawCost);
  if (covariance === 'bootstrap' && bootstrap > most) throw say.tooManyDraws(bootstrap, most);
}
