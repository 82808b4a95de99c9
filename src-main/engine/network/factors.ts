import type { SplitNetwork } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import type { Design } from '../design';
import { standardize } from '../moments';
import type { Random } from '../random';
import { assembleNetwork } from './assemble';
import { bootstrap, weightedDraws } from './bootstrap';
import type { Measures } from './bootstrap';
import { checkedFactorModel } from './limits';
import { degreesToMetric, FEWEST_FOR_METRIC, metricRises } from './metrics';
import { interactionShares } from './weights/interaction';

/** The network of interaction shares. A factor's estimate and strength are the mean share of its edges. */
export function measureFactors(design: Design, settings: Settings, random: Random): SplitNetwork {
  const { names } = design;
  const q = names.length;
  const model = checkedFactorModel(design.columns, settings);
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
