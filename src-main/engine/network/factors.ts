import { LIMITS } from '@shared/limits';
import type { SplitNetwork } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { tooManyFactors, tooManyFactorTerms } from '@shared/wording/run-notes';
import { candidateNames } from '../design';
import type { Design } from '../design';
import { standardize } from '../moments';
import type { Random } from '../random';
import { bootstrap, weightedDraws } from './bootstrap';
import type { Measures } from './bootstrap';
import { checkDraws } from './limits';
import { assembleNetwork } from './measure';
import { degreesToMetric, FEWEST_FOR_METRIC, metricRises } from './metrics';
import { factorModel, interactionShares } from './weights/interaction';
import type { FactorModel } from './weights/interaction';

export function checkedFactorModel({ columns: factors }: Design, settings: Settings): FactorModel {
  const rows = factors[0].length;
  const pairs = (factors.length * (factors.length - 1)) / 2;
  if (pairs > LIMITS.factorTerms || pairs * rows > LIMITS.cells) throw tooManyFactors(factors.length);
  const model = factorModel(factors);
  const most = Math.min(LIMITS.factorTerms, rows - 1);
  if (model.termCount > most) throw tooManyFactorTerms(model.termCount, most, rows);
  const products = model.cellTerms.reduce((sum, terms) => sum + terms.length ** 2, 0);
  checkDraws(model.termCount ** 3 + products + 15 * rows, settings);
  return model;
}

/** The network of interaction shares. A factor's estimate and strength are the mean share of its edges. */
export function measureFactors(design: Design, settings: Settings, random: Random): SplitNetwork {
  const names = candidateNames(design);
  const q = names.length;
  const model = checkedFactorModel(design, settings);
  const response = standardize(design.response)!;

  function measures(edges: Float64Array): Measures {
    const degrees = new Float64Array(q);
    edges.forEach((weight, at) => (degrees[at % q] += weight));
    const estimate = degreesToMetric(degrees.slice(), 'mean-degree');
    return { estimate, metric: q < FEWEST_FOR_METRIC ? estimate : degreesToMetric(degrees, settings.metric) };
  }

  const edgeWeights = interactionShares(model, response, new Float64Array(response.length).fill(1))!;
  const { estimate, metric } = measures(edgeWeights);
  const draw = weightedDraws(response.length, random, (counts) => interactionShares(model, response, counts));
  const uncertainty = bootstrap(q, settings.bootstrap, () => {
    const edges = draw();
    return edges && measures(edges);
  });
  return assembleNetwork(
    { names, dropped: [], estimate, strength: estimate, metric, edgeWeights, metricRises: metricRises(q, settings) },
    uncertainty,
  );
}
